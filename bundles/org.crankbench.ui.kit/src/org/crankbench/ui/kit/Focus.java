package org.crankbench.ui.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Moving the keyboard focus by Tab. */
public final class Focus {
    private Focus() {}

    /** Lets Tab and Shift+Tab leave a canvas, and keeps all other keys for its own listeners. */
    public static void leaveByTab(Canvas canvas) {
        canvas.addListener(SWT.Traverse, event -> event.doit = isTab(event));
    }

    /** Whether a traversal is by Tab or Shift+Tab. */
    public static boolean isTab(Event traversal) {
        return traversal.detail == SWT.TRAVERSE_TAB_NEXT || traversal.detail == SWT.TRAVERSE_TAB_PREVIOUS;
    }
}
