package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * Finds the unsaved edits that earlier runs left. They stay until the user has decided on them.
 *
 * <p>Drafts lie in the workspace, and a start need not get the workspace that crashed: the launcher hands out the first
 * one that is free. So those of the user's other workspaces are taken over, unless a workbench is running there.
 */
final class Drafts {
    /** Set by the launcher to the folder of the workspaces. It locks {@code NAME.lock} while it runs in {@code NAME}. */
    private static final String HOME = "crankbench.home";

    private static final String LOCK_SUFFIX = ".lock";

    private Drafts() {}

    /** A place for drafts, which does not exist yet. */
    static DraftFolder newFolder() {
        return new DraftFolder(root().resolve(UUID.randomUUID().toString()));
    }

    /** The models that were being edited when a run ended. */
    static List<Path> models() throws IOException {
        takeOver(folder -> true);
        return DraftFolder.allIn(root()).stream()
                .flatMap(folder -> folder.model().stream())
                .distinct()
                .toList();
    }

    /** @param own the folder that the model's editor writes to now */
    static Optional<Path> newest(Path model, DraftFolder own) throws IOException {
        List<Path> drafts = new ArrayList<>();
        for (DraftFolder folder : foldersOf(model)) {
            if (!folder.equals(own)) {
                drafts.addAll(folder.recover());
            }
        }
        return drafts.stream()
                .max(Comparator.comparingLong(draft -> draft.toFile().lastModified()));
    }

    /** Lets drafts follow a model that was renamed. */
    static void move(Path model, Path renamed) throws IOException {
        for (DraftFolder folder : foldersOf(model)) {
            folder.setModel(renamed);
        }
    }

    private static List<DraftFolder> foldersOf(Path model) throws IOException {
        Optional<Path> wanted = Optional.of(Models.canonical(model));
        Predicate<DraftFolder> ofModel = folder -> folder.model().equals(wanted);
        takeOver(ofModel);
        return DraftFolder.allIn(root()).stream().filter(ofModel).toList();
    }

    private static void takeOver(Predicate<DraftFolder> wanted) throws IOException {
        String home = System.getProperty(HOME);
        if (home == null || !Files.isDirectory(Path.of(home))) {
            return;
        }
        try (DirectoryStream<Path> locks = Files.newDirectoryStream(Path.of(home), "?*" + LOCK_SUFFIX)) {
            for (Path lock : locks) {
                try {
                    takeOver(lock, wanted);
                } catch (IOException failure) {
                    ILog.of(Drafts.class).warn("Unsaved edits cannot be fetched from beside " + lock + ".", failure);
                }
            }
        }
    }

    private static void takeOver(Path lock, Predicate<DraftFolder> wanted) throws IOException {
        String name = lock.getFileName().toString();
        Path workspace = lock.resolveSibling(name.substring(0, name.length() - LOCK_SUFFIX.length()));
        Path own = Platform.getLocation().toPath();
        Path theirs = workspace.resolve(own.relativize(root()));
        // Our own lock file is never opened: closing any channel to it would release the launcher's lock.
        if (DraftFolder.allIn(theirs).stream().noneMatch(wanted) || Files.isSameFile(workspace, own)) {
            return;
        }
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
            if (claim(channel)) {
                Files.createDirectories(root());
                for (DraftFolder folder : DraftFolder.allIn(theirs)) {
                    if (wanted.test(folder)) {
                        Files.move(folder.path(), newFolder().path());
                    }
                }
            }
        }
    }

    /** Locks a file until the channel is closed; false if somebody holds it. */
    private static boolean claim(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static Path root() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Drafts.class))
                .toPath()
                .resolve("drafts");
    }
}
