package org.crankbench.ui.editor.internal;

import static org.crankbench.ui.editor.internal.Desk.*;
import static org.crankbench.ui.editor.internal.Desk.smallModel;
import static org.crankbench.ui.testing.Screen.page;
import static org.eclipse.ui.IWorkbenchCommandConstants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crankbench.model.file.EngineFile;
import org.crankbench.model.file.Examples;
import org.crankbench.ui.editor.internal.files.Models;
import org.crankbench.ui.editor.internal.files.Startup;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

@ExtendWith(NoLoggedErrors.class)
class NothingLostTest {
    private static final String BORE = "geometry.bore";

    @TempDir
    private Path folder;

    private Path file;
    private String original;

    @BeforeEach
    void writeModel() throws IOException {
        original = smallModel(72);
        file = Files.writeString(folder.resolve("twin.engine"), original);
    }

    @AfterEach
    void close() {
        closeAll();
    }

    private static double bore(EngineEditor editor) {
        return editor.engine().getGeometry().getBore();
    }

    /** Longer than the original, so that the change shows on a file system with a coarse clock too. */
    private void writeBore(int millimetres) throws IOException {
        Files.writeString(file, smallModel(millimetres) + "\n");
    }

    private static Map<Path, String> draftFiles() throws IOException {
        Path state = Platform.getStateLocation(FrameworkUtil.getBundle(EngineEditor.class))
                .toPath();
        Map<Path, String> files = new HashMap<>();
        try (Stream<Path> all = Files.walk(state)) {
            for (Path found : all.filter(path -> path.toString().matches(".*\\.(draft|txt)"))
                    .toList()) {
                files.put(found, Files.readString(found));
            }
        }
        return files;
    }

    /** Leaves the disk as a kill would. The real kill is in releng/test-desktop. */
    private void editAndCrash(String bore) throws Exception {
        enter(open(file), BORE, bore);
        await(
                "the draft is written",
                () -> draftFiles().values().stream().anyMatch(text -> text.contains("bore=\"" + bore + " mm\"")));
        Map<Path, String> left = draftFiles();
        closeAll();
        for (Map.Entry<Path, String> entry : left.entrySet()) {
            if (!Files.exists(entry.getKey())) {
                Files.createDirectories(entry.getKey().getParent());
                Files.writeString(entry.getKey(), entry.getValue());
            }
        }
    }

    @Test
    void editsAreOfferedBackAfterACrash() throws Exception {
        editAndCrash("83");
        Startup.open(page(), List.of());
        EngineEditor editor = (EngineEditor) page().getActiveEditor();
        assertEquals(0.072, bore(editor));
        press("Restore");
        assertEquals(0.083, bore(editor));
        assertEquals(original, Files.readString(file));
        command(FILE_SAVE);
        assertEquals(0.083, EngineFile.load(file).getGeometry().getBore());
        assertEquals(Map.of(), draftFiles());
    }

    @Test
    void anUnansweredOfferOutlivesASecondCrash() throws Exception {
        editAndCrash("83");
        editAndCrash("84");
        EngineEditor editor = open(file);
        press("Restore");
        double first = bore(editor);
        press("Restore");
        assertEquals(Set.of(0.083, 0.084), Set.of(first, bore(editor)));
    }

    @Test
    void anOfferCanStillBeAnsweredAfterSaveAs() throws Exception {
        editAndCrash("83");
        assertTrue(open(file).saveAs(folder.resolve("other.engine")));
        press("Discard");
        assertFalse(says("cannot be"));
        assertEquals(Map.of(), draftFiles());
    }

    @Test
    void editsThatWereGivenUpAreNotOffered() throws Exception {
        enter(open(file), BORE, "83");
        await("the draft is written", () -> draftFiles().size() == 2);
        closeAll();
        assertEquals(Map.of(), draftFiles());
    }

    @Test
    void aChangeOnDiskIsLoadedWhileNothingIsUnsaved() throws Exception {
        EngineEditor editor = open(file);
        writeBore(75);
        await("the model is reloaded", () -> bore(editor) == 0.075);
        assertEquals("75", field(BORE, Text.class).getText());
        assertFalse(editor.isDirty());
    }

    @Test
    void aChangeOnDiskWaitsForADecisionWhileEditsAreUnsaved() throws Exception {
        EngineEditor editor = open(file);
        enter(editor, BORE, "80");
        writeBore(75);
        await("the change is noticed", () -> says("changed by another program"));
        assertEquals(0.08, bore(editor));
        press("Load theirs");
        assertEquals(0.075, bore(editor));
        command(EDIT_UNDO);
        assertEquals(0.08, bore(editor));
        assertTrue(editor.isDirty());
    }

    @Test
    void savingAsksBeforeItOverwritesAnotherChange() throws Exception {
        EngineEditor editor = open(file);
        enter(editor, BORE, "80");
        writeBore(75);
        Display.getCurrent().asyncExec(() -> press("Cancel"));
        editor.doSave(new NullProgressMonitor());
        assertEquals(0.075, EngineFile.load(file).getGeometry().getBore());
        assertTrue(editor.isDirty());
    }

    @Test
    void aDeletedFileCanBeSavedAgain() throws Exception {
        EngineEditor editor = open(file);
        Files.delete(file);
        await("the loss is noticed", editor::isDirty);
        command(FILE_SAVE);
        assertEquals(0.072, EngineFile.load(file).getGeometry().getBore());
    }

    @Test
    void aFailedSaveLeavesTheFileWholeAndTheEditsInTheEditor() throws Exception {
        EngineEditor editor = open(file);
        enter(editor, BORE, "80");
        assertTrue(file.toFile().setReadOnly());
        IProgressMonitor monitor = new NullProgressMonitor();
        editor.doSave(monitor);
        assertTrue(says("read-only") && monitor.isCanceled() && editor.isDirty());
        assertEquals(original, Files.readString(file));

        Path other = folder.resolve("other.engine");
        assertTrue(editor.saveAs(other));
        assertEquals(0.08, EngineFile.load(other).getGeometry().getBore());
        assertEquals("other.engine", editor.getPartName());
        assertFalse(says("read-only") || editor.isDirty());
    }

    @Test
    void anUnreadableFileShowsItsMessageAndOpensOnceMended() throws Exception {
        Files.writeString(file, original.replace("bore=\"72 mm\"", "bore=\"7z mm\""));
        EngineEditor editor = open(file);
        assertTrue(says("bore of <geometry>"));
        assertFalse(editor.isDirty());
        editor.doSave(new NullProgressMonitor());
        assertTrue(Files.readString(file).contains("7z mm"));
        writeBore(75);
        await("the model opens", () -> editor.editing().isPresent());
        assertEquals("75", field(BORE, Text.class).getText());
    }

    @Test
    void aFileSpoiltWhileOpenDoesNotSpoilTheModel() throws Exception {
        EngineEditor editor = open(file);
        Files.writeString(file, "<engine");
        await("the damage is noticed", editor::isDirty);
        assertEquals(0.072, bore(editor));
        Files.writeString(file, original);
        await("the repair is noticed", () -> !editor.isDirty());
    }

    @Test
    void aBundledExampleIsNeverWritten() throws Exception {
        EngineEditor editor = open(file);
        assertTrue(Models.isBundled(Examples.file("skoda-120")));
        String before = Files.readString(Examples.file("flat-six"));
        assertFalse(editor.saveAs(Examples.file("flat-six")));
        assertEquals(before, Files.readString(Examples.file("flat-six")));
    }

    @Test
    void aFileHasOneEditorHoweverItIsOpened() throws Exception {
        EngineEditor editor = open(file);
        assertSame(editor, open(folder.resolve(".").resolve(file.getFileName())));
        assertSame(editor, IDE.openEditor(page(), file.toUri(), EngineEditor.ID, true));
        assertNotSame(
                editor,
                open(Files.copy(
                        file, Files.createDirectory(folder.resolve("other")).resolve(file.getFileName()))));
    }
}
