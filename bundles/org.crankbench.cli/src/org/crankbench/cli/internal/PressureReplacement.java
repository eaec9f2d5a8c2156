package org.crankbench.cli.internal;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.crankbench.cli.Terminal;
import org.crankbench.io.pressure.PressureFileException;
import org.crankbench.io.pressure.PressureFiles;
import org.crankbench.io.pressure.PressureOptions;
import org.crankbench.io.pressure.PressureTrace;
import org.crankbench.io.pressure.TraceImport;
import org.crankbench.model.Engine;

/** Carries out {@code --pressure}. */
public final class PressureReplacement {
    private PressureReplacement() {}

    /** Reads the file as a cycle of this engine, prints what was detected, and makes it the engine's pressure source. */
    public static void apply(Engine engine, Path file, TraceOptions given, Terminal terminal)
            throws PressureFileException {
        PressureTrace content = PressureFiles.read(file, withStrokesOf(engine, given.toOptions()));
        TraceImport imported = new TraceImport(file, content);
        terminal.note("Pressure from " + imported.source());
        content.detection().findings().forEach(finding -> terminal.note("  " + finding));
        content.warnings().forEach(terminal::warn);
        TraceImport.replaceSource(engine, imported.toTrace());
    }

    private static PressureOptions withStrokesOf(Engine engine, PressureOptions options) {
        OptionalInt strokes = TraceImport.strokesOf(engine);
        if (strokes.isEmpty()) {
            return options;
        }
        if (options.strokes().isPresent() && !options.strokes().equals(strokes)) {
            throw new IllegalArgumentException("--strokes " + options.strokes().getAsInt()
                    + " contradicts the model, whose geometry.strokes is " + strokes.getAsInt() + ".");
        }
        return options.withStrokes(strokes.getAsInt());
    }
}
