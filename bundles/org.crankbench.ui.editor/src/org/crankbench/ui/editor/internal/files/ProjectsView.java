package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.crankbench.ui.editor.internal.Look;
import org.crankbench.ui.editor.internal.wizards.NewEngineWizard;
import org.crankbench.ui.kit.Exports;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** Lists the user's models, the files and folders opened from elsewhere, and the bundled examples. */
public final class ProjectsView extends ViewPart {
    private final IResourceChangeListener changes = this::resourcesChanged;
    private TreeViewer viewer;

    @Override
    public void createPartControl(Composite parent) {
        viewer = new TreeViewer(Look.painted(new Tree(parent, SWT.SINGLE), Ink.PAPER, Ink.TEXT));
        viewer.setContentProvider(new ProjectEntries());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new ProjectEntries.EntryLabels()));
        viewer.setAutoExpandLevel(2);
        viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
        viewer.addDoubleClickListener(event ->
                open(event.getSelection() instanceof IStructuredSelection chosen ? chosen.getFirstElement() : null));
        Menus.attach(viewer.getTree(), this::fillMenu);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(changes, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
        refresh();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(changes);
        super.dispose();
    }

    private void open(Object entry) {
        if (entry instanceof ProjectEntries.Example example) {
            Models.openExample(getSite().getPage(), example.name());
        } else if (entry instanceof IFile file) {
            Models.openOrTell(getSite().getPage(), file.getLocation().toPath());
        } else if (entry != null) {
            viewer.setExpandedState(entry, !viewer.getExpandedState(entry));
        }
    }

    private void fillMenu(Menu menu) {
        Object entry = viewer.getStructuredSelection().getFirstElement();
        if (entry instanceof IFile || entry instanceof ProjectEntries.Example) {
            Menus.item(menu, entry instanceof IFile ? "Open" : "Open a Copy", () -> open(entry));
        }
        if (entry instanceof IResource resource) {
            Path location = resource.getLocation().toPath();
            Menus.item(menu, "Copy Location", () -> Exports.copyText(menu.getDisplay(), location.toString()));
            if (resource.isLinked()) {
                Menus.item(menu, "Remove from This List", () -> unlink(resource));
            } else if (resource instanceof IFile file) {
                Menus.item(menu, "Rename...", () -> rename(file));
                Menus.item(menu, "Delete File...", () -> delete(file));
            }
            Menus.separator(menu);
        }
        Menus.item(menu, "New Engine...", () -> NewEngineWizard.open(getSite().getWorkbenchWindow()));
        Menus.item(menu, "Open File...", () -> OpenHandler.ask(getSite().getWorkbenchWindow()));
        Menus.item(menu, "Add Folder...", this::addFolder);
    }

    private void addFolder() {
        DirectoryDialog dialog = new DirectoryDialog(getSite().getShell());
        dialog.setText("Add a Folder of Models");
        Optional.ofNullable(dialog.open()).ifPresent(folder -> change(() -> Projects.linkFolder(Path.of(folder))));
    }

    private void unlink(IResource link) {
        if (closeEditors(link)) {
            change(() -> link.delete(IResource.NONE, null));
        }
    }

    /** Asks about unsaved edits; false if the user cancels. */
    private static boolean closeEditors(IResource resource) {
        return Models.editorsOf(resource.getLocation().toPath()).stream()
                .allMatch(editor -> editor.getPage().closeEditors(new IEditorReference[] {editor}, true));
    }

    private void rename(IFile file) {
        IInputValidator check = name -> {
            IStatus status = ResourcesPlugin.getWorkspace().validateName(name, IResource.FILE);
            if (!status.isOK()) {
                return status.getMessage();
            }
            return Models.withSuffix(name).equals(file.getName())
                            || file.getParent().findMember(Models.withSuffix(name)) == null
                    ? null
                    : "A file of this name exists.";
        };
        InputDialog dialog = new InputDialog(
                getSite().getShell(),
                "Rename",
                "New name:",
                Models.stem(file.getLocation().toPath()),
                check);
        if (dialog.open() != Window.OK || Models.withSuffix(dialog.getValue()).equals(file.getName())) {
            return;
        }
        boolean wasOpen = !Models.editorsOf(file.getLocation().toPath()).isEmpty();
        if (closeEditors(file)) {
            IFile target = file.getParent().getFile(IPath.fromOSString(Models.withSuffix(dialog.getValue())));
            change(() -> Projects.rename(file, target));
            if (wasOpen) {
                open(target.exists() ? target : file);
            }
        }
    }

    private void delete(IFile file) {
        if (MessageDialog.openConfirm(
                        getSite().getShell(),
                        "Delete File",
                        "Delete " + file.getLocation().toOSString() + " and its backup from the disk?")
                && closeEditors(file)) {
            change(() -> Projects.delete(file));
        }
    }

    private interface Change {
        void run() throws CoreException, IOException;
    }

    private static void change(Change change) {
        try {
            change.run();
        } catch (CoreException | IOException failure) {
            Models.tell(failure);
        }
    }

    private static void refresh() {
        Job.createSystem("Looking for models", (ICoreRunnable) monitor ->
                        ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor))
                .schedule();
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (addsOrRemoves(event.getDelta())) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!viewer.getTree().isDisposed()) {
                    viewer.refresh();
                    Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                            .forEach(project -> viewer.setExpandedState(project, true));
                }
            });
        }
    }

    private static boolean addsOrRemoves(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(ProjectsView::addsOrRemoves);
    }
}
