package org.crankbench.ui.internal.app;

import java.util.Arrays;
import java.util.Map;
import org.crankbench.ui.kit.Appearance;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/** Starts and ends the workbench, and lends it the few parts of the Eclipse IDE that projects and problems need. */
final class Advisor extends WorkbenchAdvisor {
    private static final String IDE_BUNDLE = "org.eclipse.ui.ide";

    /** The IDE's views look these up, but only the IDE's own application declares them. */
    private static final Map<String, String> IDE_IMAGES = Map.of(
            IDE.SharedImages.IMG_OBJ_PROJECT,
            "obj16/prj_obj.svg",
            IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
            "obj16/cprj_obj.svg",
            IDE.SharedImages.IMG_OPEN_MARKER,
            "elcl16/gotoobj_tsk.svg",
            "IMG_OBJS_ERROR_PATH",
            "obj16/error_tsk.svg",
            "IMG_OBJS_WARNING_PATH",
            "obj16/warn_tsk.svg",
            "IMG_OBJS_INFO_PATH",
            "obj16/info_tsk.svg",
            "IMG_ETOOL_PROBLEM_CATEGORY",
            "etool16/problem_category.svg",
            "IMG_ETOOL_PROBLEMS_VIEW",
            "eview16/problems_view.svg",
            "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
            "eview16/problems_view_error.svg",
            "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
            "eview16/problems_view_warning.svg");

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        SelectOnTab.install(configurer.getWorkbench().getDisplay());
        IDE.registerAdapters();
        IDE_IMAGES.forEach((key, file) -> ResourceLocator.imageDescriptorFromBundle(IDE_BUNDLE, "icons/full/" + file)
                .ifPresent(image -> configurer.declareImage(key, image, true)));
    }

    @Override
    public void preStartup() {
        PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
        Arrays.stream(pages.getRootSubNodes())
                .filter(page -> page.getId().startsWith("org.eclipse."))
                .forEach(pages::remove);
    }

    @Override
    public void postStartup() {
        Appearance.changed().add(Theme::apply);
        Theme.apply();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return EnginePerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            ILog.of(Advisor.class).log(failure.getStatus());
        }
    }
}
