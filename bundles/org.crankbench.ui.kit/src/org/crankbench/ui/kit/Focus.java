package org.crankbench.ui.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;

/** The keyboard focus of controls that Crankbench paints itself. */
public final class Focus {
    private Focus() {}

    /** Lets Tab and Shift+Tab leave a canvas, and keeps all other keys for its own listeners. */
    public static void leaveByTab(Canvas canvas) {
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }
}
