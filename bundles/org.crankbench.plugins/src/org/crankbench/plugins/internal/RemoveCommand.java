package org.crankbench.plugins.internal;

import java.io.IOException;
import org.crankbench.cli.ExitStatus;
import org.crankbench.cli.Subcommand;
import org.crankbench.cli.Terminal;
import picocli.CommandLine.Parameters;

/** {@code crankbench plugin remove}. */
public final class RemoveCommand implements Subcommand {
    @Parameters(
            paramLabel = "NAME",
            description =
                    "The name that 'crankbench plugin list' shows or that 'new plugin' was given, or that of one jar.")
    private String name;

    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
        Dropins.ofUser().remove(name).forEach(jar -> terminal.note("Deleted " + jar));
        terminal.note("Removed " + name + ". Models keep its data.");
        return ExitStatus.DONE;
    }
}
