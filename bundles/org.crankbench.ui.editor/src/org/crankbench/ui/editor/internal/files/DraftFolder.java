package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crankbench.model.file.AtomicFiles;
import org.crankbench.model.file.EngineFile;
import org.crankbench.model.file.EngineFileException;
import org.eclipse.core.runtime.ILog;

/**
 * Unsaved edits on the disk: {@code origin.txt} holds the path of a model, and each {@code *.draft} a whole state of it.
 * An editor writes one draft into a folder of its own, but a folder with several is read too.
 */
record DraftFolder(Path path) {
    private static final String ORIGIN = "origin.txt";
    private static final String SUFFIX = ".draft";
    private static final String DRAFT = "unsaved" + SUFFIX;

    static List<DraftFolder> allIn(Path root) throws IOException {
        return list(root).stream().map(DraftFolder::new).toList();
    }

    /** The model, in its canonical spelling. A folder that does not tell must not keep others from being offered. */
    Optional<Path> model() {
        Path origin = path.resolve(ORIGIN);
        try {
            return Files.exists(origin)
                    ? Optional.of(Files.readString(origin))
                            .map(Path::of)
                            .filter(Path::isAbsolute)
                            .map(Models::canonical)
                    : Optional.empty();
        } catch (IOException | InvalidPathException unreadable) {
            ILog.of(DraftFolder.class)
                    .warn(origin + " names no model, so the drafts beside it are not offered.", unreadable);
            return Optional.empty();
        }
    }

    void setModel(Path model) throws IOException {
        AtomicFiles.replace(path.resolve(ORIGIN), model.toString().getBytes(StandardCharsets.UTF_8));
    }

    void write(Path model, byte[] content) throws IOException {
        if (!Files.exists(path.resolve(ORIGIN))) {
            Files.createDirectories(path);
            setModel(model);
        }
        AtomicFiles.replace(path.resolve(DRAFT), content);
    }

    /**
     * The drafts of a folder that nobody writes to any more. A write waits for the disk before it renames its temporary
     * file, so a crash may have left the newest state in one; if that is whole, it becomes the draft. A folder that
     * turns out to have none is deleted.
     */
    List<Path> recover() throws IOException {
        for (Path file : list(path)) {
            if (!isDraft(file) && !file.endsWith(ORIGIN) && isWhole(file)) {
                Files.move(file, path.resolve(DRAFT), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        deleteIfSpent();
        return drafts();
    }

    /** Deletes a draft, and with the last one its folder. */
    static void discard(Path draft) throws IOException {
        Files.deleteIfExists(draft);
        new DraftFolder(draft.getParent()).deleteIfSpent();
    }

    void delete() throws IOException {
        for (Path file : list(path)) {
            Files.delete(file);
        }
        if (Files.isDirectory(path)) {
            Files.delete(path);
        }
    }

    private void deleteIfSpent() throws IOException {
        if (drafts().isEmpty()) {
            delete();
        }
    }

    private List<Path> drafts() throws IOException {
        return list(path).stream().filter(DraftFolder::isDraft).toList();
    }

    private static boolean isDraft(Path file) {
        return file.toString().endsWith(SUFFIX);
    }

    private static boolean isWhole(Path file) {
        try {
            EngineFile.load(file);
            return true;
        } catch (EngineFileException cutShort) {
            return false;
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
