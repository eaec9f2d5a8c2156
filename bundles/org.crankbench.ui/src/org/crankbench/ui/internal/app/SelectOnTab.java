package org.crankbench.ui.internal.app;

import org.crankbench.ui.kit.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/**
 * Selects the text of a one-line field that is reached by Tab or by its mnemonic, so that typing replaces it. On GTK, SWT
 * leaves it unselected, and 5 typed into a field that holds 1 gives 51. A click or a return to the window selects nothing.
 */
final class SelectOnTab {
    private boolean traversing;

    private SelectOnTab() {}

    /** For all windows and dialogs. */
    static void install(Display display) {
        SelectOnTab rule = new SelectOnTab();
        display.addFilter(SWT.Traverse, rule::traverse);
        display.addFilter(SWT.FocusIn, rule::arrive);
        display.addFilter(SWT.KeyUp, event -> rule.traversing = false);
    }

    private void traverse(Event event) {
        traversing = Focus.isTab(event) || event.detail == SWT.TRAVERSE_MNEMONIC;
    }

    private void arrive(Event event) {
        if (traversing && event.widget instanceof Text text && (text.getStyle() & SWT.SINGLE) != 0) {
            text.selectAll();
        }
        traversing = false;
    }
}
