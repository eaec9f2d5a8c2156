package org.crankbench.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The installed product that this process runs, as its launcher describes it in system properties. */
final class Product {
    private static final String INSTALLATION = "crankbench.installation";

    private Product() {}

    static Path folder(String property) throws IOException {
        String folder = System.getProperty(property);
        if (folder == null) {
            throw new IOException("This needs the installed product: start it with the crankbench script.");
        }
        return Path.of(folder);
    }

    /** Whether one of the product's own bundles has this name. */
    static boolean contains(String bundle) throws IOException {
        return System.getProperty(INSTALLATION) != null
                && Folders.jars(folder(INSTALLATION).resolve("plugins")).stream()
                        .anyMatch(jar -> jar.getFileName().toString().startsWith(bundle + "_"));
    }

    private static Path installation() throws IOException {
        return folder(INSTALLATION);
    }

    /** The jars of the product, and those in its own dropins folder. */
    static List<Path> jars() throws IOException {
        List<Path> jars = new ArrayList<>(Folders.jars(installation().resolve("plugins")));
        jars.addAll(Folders.jars(installation().resolve("dropins")));
        return jars;
    }

    /** Another process of this product, with the same heap and tuning, which runs an application in a home of its own. */
    static ProcessBuilder process(String application, Path home, List<String> arguments) throws IOException {
        String classPath = Folders.jars(installation().resolve("plugins")).stream()
                .filter(jar -> jar.getFileName().toString().matches("org\\.(crankbench\\.launcher|eclipse\\.osgi)_.*"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-X"))
                .forEach(command::add);
        command.addAll(List.of(
                "-ea",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-Declipse.application=" + application,
                "-cp",
                classPath,
                "org.crankbench.launcher.Launcher"));
        command.addAll(arguments);
        var process = new ProcessBuilder(command);
        process.environment().put("CRANKBENCH_HOME", home.toAbsolutePath().toString());
        return process;
    }
}
