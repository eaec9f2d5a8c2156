package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crankbench.model.file.EngineFile;
import org.crankbench.model.file.Examples;
import org.crankbench.ui.editor.internal.EngineEditor;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** Opens models wherever they lie, and names their files. */
public final class Models {
    static final String SUFFIX = "." + EngineFile.EXTENSION;

    private Models() {}

    /** Opens a file anywhere, or brings its editor to the front. */
    public static EngineEditor open(IWorkbenchPage page, Path file) throws CoreException {
        IEditorPart editor = page.openEditor(new FileEditorInput(Projects.resourceFor(file)), EngineEditor.ID);
        if (editor instanceof EngineEditor opened) {
            return opened;
        }
        throw new CoreException(Status.error(file + " could not be opened; the log has the cause."));
    }

    /** As {@link #open}, telling the user of a failure. */
    static void openOrTell(IWorkbenchPage page, Path file) {
        try {
            open(page, file);
        } catch (CoreException failure) {
            tell(failure);
        }
    }

    /** Opens a new copy of a bundled example. */
    static void openExample(IWorkbenchPage page, String name) {
        try {
            open(
                    page,
                    Files.write(
                            freeFile(Projects.ownFolder(), name),
                            Files.readAllBytes(Examples.file(name)),
                            StandardOpenOption.CREATE_NEW));
        } catch (IOException | CoreException failure) {
            tell(failure);
        }
    }

    public static void tell(Exception failure) {
        ILog.of(Models.class).error(failure.getMessage(), failure);
        MessageDialog.openError(Display.getCurrent().getActiveShell(), "Crankbench", failure.getMessage());
    }

    public static Optional<Path> pathOf(IEditorInput input) {
        return switch (input) {
            case IFileEditorInput file ->
                Optional.ofNullable(file.getFile().getLocation()).map(IPath::toPath);
            case IURIEditorInput other
            when "file".equals(other.getURI().getScheme()) -> Optional.of(Path.of(other.getURI()));
            default -> Optional.empty();
        };
    }

    /** The editors, in any window, that belong to a file. */
    static List<IEditorReference> editorsOf(Path file) {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .filter(editor -> new SameFile().matches(editor, file))
                .toList();
    }

    /** {@code NAME.engine} in a folder, with a number if that is taken. */
    public static Path freeFile(Path folder, String stem) {
        return folder.resolve(firstFree(stem, SUFFIX, name -> Files.exists(folder.resolve(name))));
    }

    /** Whether a file is one of the product's examples, which are never changed. */
    public static boolean isBundled(Path file) {
        return canonical(Examples.file(stem(file))).equals(canonical(file));
    }

    /** Asks for a file to save to. For a bundled example it proposes a copy among the user's own models. */
    public static Optional<Path> askWhereToSave(Shell shell, Path current) {
        FileDialog dialog = dialog(shell, SWT.SAVE, "Save As");
        Path proposed = current;
        if (isBundled(current)) {
            dialog.setText("Save a Copy of the Example");
            try {
                proposed = freeFile(Projects.ownFolder(), stem(current));
            } catch (CoreException failure) {
                tell(failure);
            }
        }
        dialog.setFilterPath(proposed.getParent().toString());
        dialog.setFileName(proposed.getFileName().toString());
        return Optional.ofNullable(dialog.open())
                .map(name -> Path.of(withSuffix(name)))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(shell, "Save As", file.getFileName() + " exists. Replace it?"));
    }

    static FileDialog dialog(Shell shell, int style, String title) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterNames("Engine models", "All files");
        dialog.setFilterExtensions("*" + SUFFIX, "*");
        return dialog;
    }

    /** A file's name as typed, with the extension of models. */
    public static String withSuffix(String name) {
        return name.endsWith(SUFFIX) ? name : name + SUFFIX;
    }

    /** Where {@link EngineFile#save} keeps the version before the last save. */
    static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".bak");
    }

    /** The name without folder and extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }

    /** One spelling for each file, whether or not it exists. */
    static Path canonical(Path file) {
        try {
            return file.toFile().getCanonicalFile().toPath();
        } catch (IOException unresolvable) {
            return file.toAbsolutePath().normalize();
        }
    }

    static String firstFree(String stem, String suffix, Predicate<String> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + (number == 1 ? "" : "-" + number) + suffix)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }
}
