package org.crankbench.ui.internal.app;

import java.util.Arrays;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Ink;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Makes the workbench's own widgets follow the light or dark theme. What Crankbench paints follows by {@link Ink}. */
final class Theme {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    /** Half of the sum of red, green and blue in white. */
    private static final int MID_GREY = 383;

    private Theme() {}

    static void apply() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IThemeEngine engine = workbench.getService(IThemeEngine.class);
        String wanted = Appearance.isDark() ? DARK : LIGHT;
        if (engine == null
                || engine.getActiveTheme() != null
                        && engine.getActiveTheme().getId().equals(wanted)) {
            return;
        }
        engine.setTheme(wanted, true);
        Arrays.stream(workbench.getWorkbenchWindows()).forEach(window -> inkToolBars(window.getShell()));
        if (!Appearance.isDark()) {
            Arrays.stream(workbench.getDisplay().getShells()).forEach(Theme::lighten);
        }
    }

    private static void inkToolBars(Control control) {
        if (control instanceof CTabFolder) {
            return;
        }
        control.setForeground(Ink.TEXT.color());
        if (control instanceof Text) {
            control.setBackground(Ink.PAPER.color());
        } else if (control instanceof ToolBar bar) {
            Arrays.stream(bar.getItems()).forEach(item -> item.setForeground(Ink.TEXT.color()));
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(Theme::inkToolBars);
        }
    }

    /**
     * The light theme states few colours, and the system's are still the dark ones when it is applied, so widgets would keep
     * those. A view's own light colours stay.
     */
    static void lighten(Control control) {
        if (isLight(control.getForeground())) {
            control.setForeground(Ink.TEXT.color());
        }
        if (!isLight(control.getBackground())) {
            control.setBackground((control instanceof Table || control instanceof Tree || control instanceof Text
                            ? Ink.PAPER
                            : Ink.BAND)
                    .color());
        }
        if (control instanceof Table table) {
            table.setHeaderBackground(Ink.PAPER.color());
            table.setHeaderForeground(Ink.FAINT.color());
        } else if (control instanceof Tree tree) {
            tree.setHeaderBackground(Ink.PAPER.color());
            tree.setHeaderForeground(Ink.FAINT.color());
        } else if (control instanceof Link link) {
            link.setLinkForeground(Ink.ACCENT.color());
        } else if (control instanceof ToolBar bar) {
            Arrays.stream(bar.getItems()).forEach(item -> item.setForeground(Ink.TEXT.color()));
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(Theme::lighten);
        }
    }

    private static boolean isLight(Color color) {
        return color.getRed() + color.getGreen() + color.getBlue() > MID_GREY;
    }
}
