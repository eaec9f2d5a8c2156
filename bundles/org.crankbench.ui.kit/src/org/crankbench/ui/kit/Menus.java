package org.crankbench.ui.kit;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Builds pop-up menus. Labels may be a user's words, so an ampersand in them is no mnemonic. */
public final class Menus {
    private Menus() {}

    /** A context menu of the control that is filled anew each time it opens. */
    public static Menu attach(Control control, Consumer<Menu> filler) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            filler.accept(menu);
        });
        control.setMenu(menu);
        return menu;
    }

    public static MenuItem item(Menu menu, String label, Runnable action) {
        return add(menu, SWT.PUSH, label, action);
    }

    /** One of several alternatives. */
    public static void choice(Menu menu, String label, boolean chosen, Runnable action) {
        add(menu, SWT.RADIO, label, action).setSelection(chosen);
    }

    public static void separator(Menu menu) {
        new MenuItem(menu, SWT.SEPARATOR);
    }

    private static MenuItem add(Menu menu, int style, String label, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(LegacyActionTools.escapeMnemonics(label));
        item.addListener(SWT.Selection, event -> {
            if (style == SWT.PUSH || item.getSelection()) {
                action.run();
            }
        });
        return item;
    }
}
