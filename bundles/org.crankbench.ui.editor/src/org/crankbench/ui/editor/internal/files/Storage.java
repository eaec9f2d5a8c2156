package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crankbench.model.Engine;
import org.crankbench.model.edit.EngineDocument;
import org.crankbench.model.file.EngineFile;
import org.crankbench.model.file.EngineFileException;
import org.crankbench.ui.editor.internal.Banners;
import org.crankbench.ui.editor.internal.Banners.Answer;
import org.crankbench.ui.editor.internal.Banners.Topic;
import org.crankbench.ui.kit.Ink;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Keeps a document and its file together so that nothing is lost: loading, saving, drafts, and changes by others. */
public final class Storage {
    /** More than any model may have; the loader then names the limit. */
    private static final int MOST_BYTES_READ = 17 << 20;

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH);

    private final EngineDocument document;
    private final Banners banners;
    private final Display display;
    private final Owner owner;
    private Path file;
    private DraftWriter draftWriter;
    private FileWatch watch;

    /** The file as it was last read, written or knowingly overruled; empty if it was absent. */
    private byte[] known = {};

    /** Whether the user chose another content than the file's, so that even undoing every edit leaves it unsaved. */
    private boolean diverged;

    /** Whether the file has been deleted or spoilt. That may pass, as while another program replaces it. */
    private boolean lost;

    private boolean loaded;
    private boolean closed;

    /** The editor. */
    public interface Owner {
        /** The document holds a model now. */
        void readable();

        /** The file cannot be read, and the document has never held a model. */
        void unreadable(String message);

        void dirtyChanged();

        void saveAs();
    }

    public Storage(Path file, EngineDocument document, Banners banners, Display display, Owner owner) {
        this.document = document;
        this.banners = banners;
        this.display = display;
        this.owner = owner;
        attach(file);
        document.onChange(this::keepDraft);
    }

    public Path file() {
        return file;
    }

    public boolean isDirty() {
        return lost || diverged || document.isDirty();
    }

    public void open() {
        load("Open");
        offerDraft();
    }

    /** Goes back to the file, as a step that can be undone. */
    public void revert() {
        load("Revert");
    }

    /** Saves, after asking if that would overwrite somebody else's change. Returns whether it did. */
    public boolean save() {
        byte[] now = onDisk();
        if (now.length > 0 && !Arrays.equals(now, known)) {
            String question = file.getFileName() + " has been changed by another program. Overwrite that change?";
            if (MessageDialog.open(
                            MessageDialog.WARNING,
                            display.getActiveShell(),
                            "Save",
                            question,
                            SWT.NONE,
                            "Overwrite",
                            "Cancel")
                    != 0) {
                return false;
            }
        }
        return write(file);
    }

    public boolean saveAs(Path chosen) {
        Path target = Models.canonical(chosen);
        if (Models.isBundled(target)) {
            return refuse(target.getFileName() + " is a bundled example, which stays as it is. Choose another file.");
        }
        if (!target.equals(Models.canonical(file)) && !Models.editorsOf(target).isEmpty()) {
            return refuse(
                    target.getFileName() + " is open in another editor. Close that first, or choose another file.");
        }
        if (!write(target)) {
            return false;
        }
        watch.stop();
        attach(target);
        return true;
    }

    public boolean hasBackup() {
        return Files.isRegularFile(Models.backupOf(file));
    }

    public void loadBackup() {
        try {
            take("Load Backup", EngineFile.load(Models.backupOf(file)), false);
        } catch (EngineFileException failure) {
            complain(Topic.DISK, failure.getMessage());
        }
    }

    public String textOnDisk() {
        return new String(known, StandardCharsets.UTF_8);
    }

    /** The editor is closed in good order, so whatever is unsaved was given up by the user. */
    public void close() {
        closed = true;
        watch.stop();
        draftWriter.drop();
    }

    private void attach(Path target) {
        file = target;
        draftWriter = new DraftWriter(
                target,
                failure -> later(() ->
                        complain(Topic.SAVE, "Unsaved edits cannot be kept against a crash: " + failure.getMessage())));
        watch = new FileWatch(target, () -> later(this::fileTouched));
    }

    private void later(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    action.run();
                }
            });
        }
    }

    private void load(String label) {
        byte[] content = onDisk();
        try {
            take(label, content.length == 0 ? EngineFile.load(file) : EngineFile.read(content, file.toString()), true);
            known = content;
            banners.hide(Topic.DISK);
        } catch (EngineFileException failure) {
            if (loaded) {
                setLost(true);
                complain(Topic.DISK, "The model stays as it is here, for " + failure.getMessage());
            } else {
                known = content;
                owner.unreadable(failure.getMessage());
            }
        }
    }

    /** @param saved whether this is what the file holds */
    private void take(String label, Engine content, boolean saved) {
        document.replaceContent(label, content);
        if (!loaded) {
            document.forgetHistory();
            diverged = !saved;
            loaded = true;
        }
        if (saved) {
            markSaved();
        }
        keepDraft();
        owner.readable();
        owner.dirtyChanged();
    }

    private boolean write(Path target) {
        if (!loaded) {
            return false;
        }
        try {
            EngineFile.save(document.engine(), target);
        } catch (EngineFileException failure) {
            return refuse(failure.getMessage());
        }
        known = EngineFile.write(document.engine());
        markSaved();
        banners.hide(Topic.SAVE);
        banners.hide(Topic.DISK);
        return true;
    }

    private void markSaved() {
        diverged = false;
        lost = false;
        document.markSaved();
        draftWriter.drop();
        owner.dirtyChanged();
    }

    private boolean refuse(String message) {
        banners.show(
                Topic.SAVE,
                Ink.FAIL,
                message,
                List.of(new Answer("Save As...", owner::saveAs), Answer.dismiss("Close")));
        return false;
    }

    private void complain(Topic topic, String message) {
        banners.show(topic, Ink.FAIL, message, List.of(Answer.dismiss("Close")));
    }

    private void fileTouched() {
        byte[] now = onDisk();
        if (Arrays.equals(now, known)) {
            banners.hide(Topic.DISK);
            setLost(false);
        } else if (!loaded) {
            load("Open");
        } else if (!Files.exists(file)) {
            setLost(true);
            banners.show(
                    Topic.DISK,
                    Ink.WARN,
                    file.getFileName() + " has been deleted or moved. Saving writes it again.",
                    List.of(Answer.dismiss("Close")));
        } else if (diverged || document.isDirty()) {
            banners.show(
                    Topic.DISK,
                    Ink.WARN,
                    file.getFileName() + " has been changed by another program, and you have unsaved edits.",
                    List.of(new Answer("&Load theirs", () -> load("Reload")), new Answer("&Keep mine", () -> {
                        known = now;
                        diverged = true;
                        setLost(false);
                    })));
        } else {
            load("Reload");
        }
    }

    private void setLost(boolean now) {
        lost = now;
        keepDraft();
        owner.dirtyChanged();
    }

    private void keepDraft() {
        if (loaded && isDirty()) {
            draftWriter.keep(document.engine());
        } else {
            draftWriter.drop();
        }
    }

    private void offerDraft() {
        try {
            Optional<Path> draft = Drafts.newest(file, draftWriter.folder());
            if (draft.isPresent() && Arrays.equals(Files.readAllBytes(draft.get()), known)) {
                discard(draft.get());
            } else if (draft.isPresent()) {
                offer(draft.get());
            }
        } catch (IOException failure) {
            complain(Topic.RECOVERY, "Unsaved edits of an earlier run cannot be read: " + failure.getMessage());
        }
    }

    private void offer(Path draft) throws IOException {
        FileTime made = Files.getLastModifiedTime(draft);
        String text = "Crankbench ended with unsaved edits to this model, made on "
                + WHEN.format(made.toInstant().atZone(ZoneId.systemDefault())) + "."
                + (file.toFile().lastModified() > made.toMillis() ? " The file has changed since." : "");
        banners.show(
                Topic.RECOVERY,
                Ink.ACCENT,
                text,
                List.of(new Answer("&Restore", () -> restore(draft)), new Answer("Discard", () -> discard(draft))));
    }

    private void restore(Path draft) {
        try {
            take("Restore Unsaved Edits", EngineFile.load(draft), false);
            if (draftWriter.flush()) {
                discard(draft);
            }
        } catch (EngineFileException failure) {
            complain(Topic.RECOVERY, failure.getMessage());
        }
    }

    private void discard(Path draft) {
        try {
            DraftFolder.discard(draft);
            offerDraft();
        } catch (IOException failure) {
            complain(Topic.RECOVERY, "Unsaved edits of an earlier run cannot be deleted: " + failure.getMessage());
        }
    }

    /** Empty if the file cannot be read; {@link EngineFile#load} then gives the cause. */
    private byte[] onDisk() {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MOST_BYTES_READ);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
