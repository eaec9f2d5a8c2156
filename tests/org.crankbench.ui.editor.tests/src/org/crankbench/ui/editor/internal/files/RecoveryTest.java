package org.crankbench.ui.editor.internal.files;

import static org.crankbench.ui.editor.internal.Desk.button;
import static org.crankbench.ui.editor.internal.Desk.closeAll;
import static org.crankbench.ui.editor.internal.Desk.open;
import static org.crankbench.ui.editor.internal.Desk.press;
import static org.crankbench.ui.editor.internal.Desk.smallModel;
import static org.crankbench.ui.testing.Screen.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.crankbench.model.file.EngineFile;
import org.crankbench.ui.editor.internal.EngineEditor;
import org.crankbench.ui.editor.internal.NoLoggedErrors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Makes, file by file, the states in which a crash can leave the disk. The real kill is in releng/test-desktop. */
@ExtendWith(NoLoggedErrors.class)
class RecoveryTest {
    private static final String DRAFTS = ".metadata/.plugins/org.crankbench.ui.editor/drafts";
    private static final String TEMPORARY = ".unsaved.draft.4711-c0ffee.tmp";
    private static final String HOME = "crankbench.home";

    private final Path workspace = Platform.getLocation().toPath();
    private final String formerHome = System.getProperty(HOME);

    @TempDir
    private Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.toRealPath().resolve("twin.engine"), smallModel(72));
    }

    @AfterEach
    void tidy() throws IOException {
        closeAll();
        System.getProperties().compute(HOME, (key, value) -> formerHome);
        for (DraftFolder left : DraftFolder.allIn(workspace.resolve(DRAFTS))) {
            left.delete();
        }
    }

    private static Path leave(Path workspace, Path model, String name, String content) throws IOException {
        Path drafts = Files.createDirectories(workspace.resolve(DRAFTS).resolve("left"));
        Files.writeString(drafts.resolve("origin.txt"), model.toString());
        return Files.writeString(drafts.resolve(name), content);
    }

    private static double restoredBore() {
        press("Restore");
        return ((EngineEditor) page().getActiveEditor()).engine().getGeometry().getBore();
    }

    @Test
    void aWholeDraftThatWasNotRenamedYetIsOffered() throws IOException {
        leave(workspace, model, TEMPORARY, smallModel(83));
        Startup.open(page(), List.of());
        assertEquals(0.083, restoredBore());
    }

    @Test
    void aDraftThatWasCutShortLeavesTheOneBeforeIt() throws IOException {
        leave(workspace, model, "unsaved.draft", smallModel(83));
        leave(workspace, model, TEMPORARY, smallModel(84).substring(0, 60));
        Startup.open(page(), List.of());
        assertEquals(0.083, restoredBore());
        assertTrue(button("Restore").isEmpty());
    }

    @Test
    void theDraftsOfAnotherWorkspaceAreOfferedOnceNobodyRunsThere() throws IOException {
        System.setProperty(HOME, folder.toString());
        Path draft = leave(folder.resolve("workspace-2"), model, "any.draft", smallModel(83));
        try (FileChannel running = FileChannel.open(
                folder.resolve("workspace-2.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            running.lock();
            assertEquals(List.of(), Drafts.models());
            assertTrue(Files.exists(draft));
        }
        Startup.open(page(), List.of());
        assertEquals(0.083, restoredBore());
    }

    @Test
    void aDamagedFolderOfDraftsHidesNoOther() throws IOException {
        leave(workspace, model, "any.draft", smallModel(83));
        Path damaged = Files.createDirectory(workspace.resolve(DRAFTS).resolve("damaged"));
        Files.write(damaged.resolve("origin.txt"), new byte[16]);
        Files.writeString(damaged.resolve("any.draft"), "");
        assertEquals(List.of(model), Drafts.models());
    }

    @Test
    void aDraftIsFoundUnderAnotherSpellingOfItsModel() throws Exception {
        leave(workspace, model.resolveSibling(".").resolve("twin.engine"), "any.draft", smallModel(83));
        open(model);
        assertEquals(0.083, restoredBore());
    }

    @Test
    void aDraftThatCouldNotBeWrittenDoesNotCountAsKept() throws IOException {
        List<IOException> failures = new ArrayList<>();
        DraftWriter writer = new DraftWriter(model, failures::add);
        Path obstacle = writer.folder().path();
        Files.createDirectories(obstacle.getParent());
        Files.createFile(obstacle);
        writer.keep(EngineFile.load(model));
        assertFalse(writer.flush() || writer.flush() || failures.isEmpty());
        Files.delete(obstacle);
        assertTrue(writer.flush());
        assertEquals(List.of(model), Drafts.models());
    }

    @Test
    void backupAndDraftsFollowARenamedModelAndTheBackupGoesWithADeletedOne() throws Exception {
        Path old = Projects.ownFolder().resolve("old.engine");
        Path renamed = old.resolveSibling("new.engine");
        EngineFile.save(EngineFile.load(model), Files.writeString(old, smallModel(70)));
        leave(workspace, old, "any.draft", smallModel(83));
        IFile file = Projects.resourceFor(old);
        IFile target = file.getParent().getFile(IPath.fromOSString("new.engine"));

        Projects.rename(file, target);
        assertFalse(Files.exists(Models.backupOf(old)));
        assertEquals(smallModel(70), Files.readString(Models.backupOf(renamed)));
        assertEquals(List.of(renamed.toRealPath()), Drafts.models());

        Projects.delete(target);
        assertFalse(Files.exists(renamed) || Files.exists(Models.backupOf(renamed)));
    }
}
