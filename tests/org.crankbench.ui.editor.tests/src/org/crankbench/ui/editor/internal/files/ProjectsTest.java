package org.crankbench.ui.editor.internal.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workspace as a crash can leave it. The platform logs the damage that it finds. */
class ProjectsTest {
    @TempDir
    private Path folder;

    @Test
    void aProjectWhoseDescriptionWasCutShortIsMadeAnew() throws Exception {
        Path model = folder.resolve("twin.engine");
        IProject links = Projects.resourceFor(model).getProject();
        links.close(null);
        Files.writeString(links.getLocation().toPath().resolve(".project"), "");
        assertTrue(Projects.resourceFor(model).isLinked());
    }

    @Test
    void anEditorIsRestoredThoughTheWorkspaceHasForgottenItsProject() throws Exception {
        IFile link = Projects.resourceFor(Files.createFile(folder.resolve("twin.engine")));
        link.getProject().delete(IResource.NEVER_DELETE_PROJECT_CONTENT, null);
        assertTrue(Projects.resourceFor(new FileEditorInput(link)).isLinked());
    }
}
