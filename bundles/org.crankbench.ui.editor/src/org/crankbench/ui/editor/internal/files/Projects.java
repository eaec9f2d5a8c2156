package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;

/**
 * Where models lie in the workspace. New ones go into a project. One that lies anywhere else is linked into a second
 * project when it is opened, so that it can carry markers and is listed; nothing is written beside it.
 */
public final class Projects {
    private static final String OWN_PROJECT = "My engines";
    private static final String LINK_PROJECT = "Other files";

    private Projects() {}

    /** The workspace's resource for a file, which need not exist. */
    public static IFile resourceFor(Path path) throws CoreException {
        Path file = Models.canonical(path);
        IProject own = project(OWN_PROJECT);
        Path folder = Models.canonical(own.getLocation().toPath());
        if (file.startsWith(folder) && !file.equals(folder)) {
            own.refreshLocal(IResource.DEPTH_INFINITE, null);
            return own.getFile(IPath.fromPath(folder.relativize(file)));
        }
        Optional<IFile> present = linkTo(file);
        if (present.isPresent()) {
            return present.get();
        }
        IProject links = project(LINK_PROJECT);
        IFile link = links.getFile(
                Models.firstFree(Models.stem(file), Models.SUFFIX, name -> links.findMember(name) != null));
        link.createLink(IPath.fromPath(file), IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    /** Lists a folder's models among the projects. */
    static void linkFolder(Path folder) throws CoreException {
        IProject links = project(LINK_PROJECT);
        String name = Models.firstFree(
                Objects.toString(folder.getFileName(), "Folder"), "", taken -> links.findMember(taken) != null);
        links.getFolder(name).createLink(IPath.fromPath(Models.canonical(folder)), IResource.BACKGROUND_REFRESH, null);
    }

    /** The folder in which new models are made unless the user names another. */
    public static Path ownFolder() throws CoreException {
        return project(OWN_PROJECT).getLocation().toPath();
    }

    /** The resource for an editor's input of any kind. */
    public static IFile resourceFor(IEditorInput input) throws CoreException {
        if (input instanceof IFileEditorInput inWorkspace) {
            // After a crash, the window may remember a project that the workspace has forgotten.
            project(inWorkspace.getFile().getProject().getName());
        }
        return resourceFor(Models.pathOf(input)
                .orElseThrow(
                        () -> new CoreException(Status.error(input.getName() + " is not a file on this computer."))));
    }

    /** Renames a model that is not open, with its backup and any unsaved edits that wait for it. */
    static void rename(IFile file, IFile renamed) throws CoreException, IOException {
        Path from = file.getLocation().toPath();
        Path to = renamed.getLocation().toPath();
        unlink(from);
        file.move(renamed.getFullPath(), true, null);
        Drafts.move(from, to);
        if (Files.exists(Models.backupOf(from))) {
            Files.move(Models.backupOf(from), Models.backupOf(to), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Deletes a model that is not open. Its backup goes too, or a later model of that name would be offered it. */
    static void delete(IFile file) throws CoreException, IOException {
        Path path = file.getLocation().toPath();
        unlink(path);
        file.delete(true, null);
        Files.deleteIfExists(Models.backupOf(path));
    }

    /** A model in a linked folder has a link of its own once it has been opened. */
    private static void unlink(Path file) throws CoreException {
        Optional<IFile> link = linkTo(Models.canonical(file));
        if (link.isPresent()) {
            link.get().delete(IResource.NONE, null);
        }
    }

    private static Optional<IFile> linkTo(Path file) throws CoreException {
        for (IResource member : project(LINK_PROJECT).members()) {
            if (member instanceof IFile link
                    && link.isLinked()
                    && IPath.fromPath(file).equals(link.getLocation())) {
                return Optional.of(link);
            }
        }
        return Optional.empty();
    }

    private static IProject project(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.isOpen()) {
            forgetIfDamaged(project);
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
        }
        return project;
    }

    /**
     * The platform rewrites a project's description in place for each new link, so a crash can cut it short, and the
     * project would never open again. It is then made anew, which loses the list of links and no file.
     */
    private static void forgetIfDamaged(IProject project) throws CoreException {
        IWorkspace workspace = project.getWorkspace();
        IPath description = workspace
                .getRoot()
                .getLocation()
                .append(project.getName())
                .append(IProjectDescription.DESCRIPTION_FILE_NAME);
        if (!project.exists() && !description.toFile().exists()) {
            return;
        }
        try {
            workspace.loadProjectDescription(description);
        } catch (CoreException damaged) {
            ILog.of(Projects.class).warn(description + " is damaged and is written anew.", damaged);
            project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, null);
            try {
                Files.deleteIfExists(description.toPath());
            } catch (IOException failure) {
                throw new CoreException(Status.error(description + " is damaged and cannot be deleted.", failure));
            }
        }
    }
}
