package org.crankbench.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crankbench.core.Progress;
import org.crankbench.core.run.Catalog;
import org.crankbench.model.file.AtomicFiles;

/**
 * Runs studies for which the user has named no folder. Their journals lie in the user's Crankbench folder, where the
 * workbench and the command line both find them, so that an unfinished study goes on where it stopped.
 */
public final class StudyCache {
    /** Marks a folder whose results have reached the user. Running such a study again starts afresh. */
    private static final String FINISHED = "finished";

    private static final Duration KEEP_FINISHED = Duration.ofDays(7);

    private final Path root;

    /** What a run gave, and how many of its points an earlier run had done. */
    public record Run(StudyResults results, long resumed) {}

    public StudyCache(Path root) {
        this.root = root;
    }

    /** The cache in the user's Crankbench folder, which the launcher names. */
    public static StudyCache ofUser() {
        String home = System.getProperty("crankbench.home", System.getProperty("user.home") + "/.crankbench");
        return new StudyCache(Path.of(home, "studies"));
    }

    /** Whether a run of exactly this study was begun and not finished. */
    public boolean isUnfinished(StudyDefinition definition) {
        Path folder = folder(definition);
        return Files.isDirectory(folder) && !Files.exists(folder.resolve(FINISHED));
    }

    /**
     * Runs or resumes a study. It counts as unfinished until {@link #markFinished} or {@link #forget}, so that no point is lost
     * if its results cannot be written. Its table can be read until the study is begun afresh or forgotten.
     */
    public Run run(StudyDefinition definition, Catalog catalog, int threads, Progress progress) throws IOException {
        if (!isUnfinished(definition)) {
            definition.checkOutputs(catalog, progress);
            forget(definition);
        }
        forgetOld();
        StudyFolder folder = StudyFolder.prepare(folder(definition), definition);
        long resumed = folder.run(catalog, Shard.WHOLE, threads, progress);
        return new Run(folder.results(List.of()), resumed);
    }

    /** Says that the results of a run have reached the user. The points stay for a while, for the table. */
    public void markFinished(StudyDefinition definition) throws IOException {
        AtomicFiles.replace(folder(definition).resolve(FINISHED), new byte[0]);
    }

    /** Deletes the points of a study, finished or not. */
    public void forget(StudyDefinition definition) throws IOException {
        delete(folder(definition));
    }

    private Path folder(StudyDefinition definition) {
        String identity = definition.fingerprint()
                + definition.model().folder().toAbsolutePath().normalize();
        return root.resolve(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString());
    }

    private void forgetOld() throws IOException {
        if (!Files.isDirectory(root)) {
            return;
        }
        long oldest = System.currentTimeMillis() - KEEP_FINISHED.toMillis();
        try (Stream<Path> folders = Files.list(root)) {
            for (Path folder : folders.toList()) {
                long finished = folder.resolve(FINISHED).toFile().lastModified();
                if (finished > 0 && finished < oldest) {
                    delete(folder);
                }
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            StudyFolder.discard(folder);
            try (Stream<Path> rest = Files.list(folder)) {
                for (Path file : rest.toList()) {
                    Files.deleteIfExists(file);
                }
            }
            Files.deleteIfExists(folder);
        }
    }
}
