package org.crankbench.ui.editor.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crankbench.model.file.Examples;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Opens what the workbench starts with: models with unsaved edits, those on the command line, or else an example. */
public final class Startup implements IStartup {
    private static final String WORKBENCH = "(application.descriptor=org.crankbench.ui.workbench)";
    private static final String KEY_CONTEXT = "org.crankbench.ui.editor.context";
    private static final String FIRST_EXAMPLE = "skoda-120";

    @Override
    public void earlyStartup() {
        arguments()
                .ifPresent(arguments -> PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                    PlatformUI.getWorkbench().getService(IContextService.class).activateContext(KEY_CONTEXT);
                    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
                    if (windows.length > 0) {
                        open(windows[0].getActivePage(), arguments);
                    }
                }));
    }

    /** @param arguments those that start with a hyphen are not files */
    public static void open(IWorkbenchPage page, List<String> arguments) {
        try {
            boolean firstStart = ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
            List<Path> files = new ArrayList<>(Drafts.models());
            arguments.stream()
                    .filter(argument -> !argument.startsWith("-"))
                    .map(Path::of)
                    .forEach(files::add);
            files.forEach(file -> Models.openOrTell(page, file));
            if (page.getEditorReferences().length == 0) {
                openSomething(page, firstStart);
            }
        } catch (IOException | CoreException failure) {
            Models.tell(failure);
        }
    }

    private static void openSomething(IWorkbenchPage page, boolean firstStart) throws IOException, CoreException {
        Path copy = Projects.ownFolder().resolve(Examples.file(FIRST_EXAMPLE).getFileName());
        if (Files.exists(copy)) {
            Models.open(page, copy);
        } else if (firstStart && Examples.names().contains(FIRST_EXAMPLE)) {
            Models.openExample(page, FIRST_EXAMPLE);
        }
    }

    /** Nothing if the workbench is embedded in another application, such as a test harness. */
    private static Optional<List<String>> arguments() {
        BundleContext bundle = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        try {
            return bundle.getServiceReferences(IApplicationContext.class, WORKBENCH).stream()
                    .map(bundle::getService)
                    .map(context ->
                            List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)))
                    .findFirst();
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(WORKBENCH, impossible);
        }
    }
}
