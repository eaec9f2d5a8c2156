package org.crankbench.ui.editor.internal.wizards;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crankbench.model.Engine;
import org.crankbench.model.file.EngineFile;
import org.crankbench.ui.editor.internal.files.Models;
import org.crankbench.ui.editor.internal.files.Projects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Makes a model from a layout or an example, saves it and opens it. */
public final class NewEngineWizard extends Wizard {
    private final IWorkbenchPage workbenchPage;
    private final NewEnginePage page;

    NewEngineWizard(IWorkbenchPage workbenchPage, Path folder) {
        this.workbenchPage = workbenchPage;
        page = new NewEnginePage(folder);
        addPage(page);
        setWindowTitle("New Engine");
    }

    public static void open(IWorkbenchWindow window) {
        try {
            Wizards.open(window.getShell(), new NewEngineWizard(window.getActivePage(), Projects.ownFolder()));
        } catch (CoreException failure) {
            Models.tell(failure);
        }
    }

    @Override
    public boolean performFinish() {
        try {
            Path file = page.file();
            Engine engine = page.engine();
            Files.createDirectories(file.getParent());
            EngineFile.save(engine, file);
            Models.open(workbenchPage, file);
            return true;
        } catch (FileSystemException failure) {
            page.setErrorMessage("The folder " + failure.getFile() + " cannot be made.");
            return false;
        } catch (IOException | CoreException | IllegalArgumentException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
    }
}
