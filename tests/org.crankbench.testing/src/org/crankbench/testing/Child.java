package org.crankbench.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A process that writes to temporary files, so that it never waits for a reader. */
public record Child(Process process, Path out, Path err) {
    private static final int PATIENCE_MINUTES = 10;

    public static Child start(ProcessBuilder builder) throws IOException {
        Path out = temporaryFile();
        Path err = temporaryFile();
        return new Child(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    /** Runs a command that must succeed, and returns its standard output. */
    public static String outputOf(String input, String... command) throws IOException, InterruptedException {
        Path in = Files.writeString(temporaryFile(), input);
        return start(new ProcessBuilder(command).redirectInput(in.toFile()))
                .expect(0)
                .output();
    }

    /** Waits for the end, which must come with this status. */
    public Child expect(int status) throws IOException, InterruptedException {
        try {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new AssertionError("The process hangs: " + errors());
            }
        } finally {
            kill();
        }
        if (process.exitValue() != status) {
            throw new AssertionError("Expected status " + status + " but was " + process.exitValue() + ": " + errors());
        }
        return this;
    }

    /** Gives it no chance to tidy up, and waits until it is gone. */
    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    public String output() throws IOException {
        return Files.readString(out);
    }

    public String errors() throws IOException {
        return Files.readString(err);
    }

    private static Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("crankbench-child", ".txt");
        file.toFile().deleteOnExit();
        return file;
    }
}
