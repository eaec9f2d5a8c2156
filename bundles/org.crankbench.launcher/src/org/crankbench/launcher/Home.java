package org.crankbench.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The user's folder for workspaces, plug-ins and caches, of which each process claims parts for itself. */
final class Home implements AutoCloseable {
    private final Path folder;
    private final List<FileChannel> locks = new ArrayList<>();
    private Path standIn;

    /** The home cannot be written. The message is for the user. */
    static final class NotWritableException extends IOException {
        private static final long serialVersionUID = 1L;

        NotWritableException(Path folder, IOException cause) {
            super("cannot write to " + folder + ". Point CRANKBENCH_HOME at a folder that you can write to.", cause);
        }
    }

    private Home(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    /** {@code CRANKBENCH_HOME}, or else {@code ~/.crankbench}. */
    static Home open() {
        String chosen = System.getenv().getOrDefault("CRANKBENCH_HOME", "");
        String user = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return new Home(chosen.isEmpty() ? Path.of(user, ".crankbench") : Path.of(chosen));
    }

    Path folder() {
        return folder;
    }

    Path dropins() {
        return folder.resolve("dropins");
    }

    /** The first of the folders {@code name}, {@code name-2}, ... that no other process holds; ours until closed. */
    Path claim(String name) throws NotWritableException {
        try {
            return lockFirstFree(name);
        } catch (IOException failure) {
            throw new NotWritableException(folder, failure);
        }
    }

    private Path lockFirstFree(String name) throws IOException {
        for (int number = 1; ; number++) {
            Path candidate = folder.resolve(number == 1 ? name : name + "-" + number);
            Files.createDirectories(candidate.getParent());
            FileChannel lock =
                    FileChannel.open(Path.of(candidate + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locks.add(lock);
            if (lock.tryLock() != null) {
                return Files.createDirectories(candidate);
            }
        }
    }

    /** Like {@link #claim}, but where the home cannot be written, a temporary folder that goes when this is closed. */
    Path claimCache(String name) throws IOException {
        try {
            return claim("cache/" + name);
        } catch (NotWritableException readOnly) {
            standIn = Files.createTempDirectory("crankbench");
            return standIn;
        }
    }

    @Override
    public void close() throws IOException {
        for (FileChannel lock : locks) {
            lock.close();
        }
        if (standIn != null) {
            delete(standIn);
        }
    }

    /** Deletes a folder with all that is in it. */
    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
