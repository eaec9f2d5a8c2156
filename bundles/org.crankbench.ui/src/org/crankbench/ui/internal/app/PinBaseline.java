package org.crankbench.ui.internal.app;

import org.crankbench.ui.EngineSession;
import org.eclipse.swt.widgets.Shell;

/** Pins the results as they are, or as they will be once the calculation has caught up. */
final class PinBaseline extends SessionHandler {
    @Override
    protected void act(EngineSession session, Shell shell) {
        session.pinBaseline();
    }
}
