package org.crankbench.launcher;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The main class of the product. It runs on the plain class path, beside the framework's jar.
 *
 * <p>It stands in for the Equinox launcher and p2's dropins, so that the arguments reach the application untouched,
 * the installation is never written to, and any number of processes can start at once.
 */
public final class Launcher {
    private static final int BAD_INPUT = 2;
    private static final int FAULT = 3;

    /** What an Eclipse application returns to be started again. */
    private static final int RESTART = 23;

    private static final String START_SCRIPT = "crankbench.launcher";

    private Launcher() {}

    /** Runs a command, or the workbench, and exits with its status. */
    public static void main(String[] arguments) {
        String nativeLauncher = System.getProperty("jpackage.app-path");
        if (nativeLauncher != null) {
            System.setProperty(START_SCRIPT, nativeLauncher);
        }
        int status;
        try {
            status = run(Mode.of(arguments), arguments);
            if (status == RESTART) {
                status = restart();
            }
        } catch (Home.NotWritableException refusal) {
            System.err.println("crankbench: " + refusal.getMessage());
            status = BAD_INPUT;
        } catch (Exception | Error failure) {
            System.err.println("crankbench: internal error: " + failure);
            failure.printStackTrace();
            status = FAULT;
        }
        System.exit(status);
    }

    private static int run(Mode mode, String[] arguments) throws Exception {
        if (mode == Mode.WORKBENCH && lacksDisplay()) {
            System.err.println("crankbench: the workbench needs a display, and DISPLAY is not set."
                    + " Commands need none: see crankbench --help");
            return BAD_INPUT;
        }
        Path jar = Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (Home home = Home.open()) {
            var installation = new Installation(jar.getParent().getParent(), home.dropins());
            System.getProperties()
                    .putIfAbsent("crankbench.examples", installation.examples().toString());
            System.setProperty("crankbench.installation", installation.folder().toString());
            System.setProperty("crankbench.dropins", home.dropins().toString());
            System.setProperty("crankbench.home", home.folder().toString());
            return new Framework(installation, home, mode).run(arguments);
        }
    }

    private static boolean lacksDisplay() {
        return System.getProperty("os.name").equals("Linux")
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }

    /** Starts the workbench anew, without arguments: it restores its own editors. */
    private static int restart() throws IOException, InterruptedException {
        var process = new ProcessBuilder(System.getProperty(START_SCRIPT)).inheritIO();
        // Left in place, this would tell the launcher of a jpackage image that it has already done its work.
        process.environment().remove("_JPACKAGE_LAUNCHER");
        return process.start().waitFor();
    }
}
