package org.crankbench.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crankbench.ui.testing.Logged;
import org.eclipse.core.runtime.IStatus;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which the workbench logged an error, as it does with whatever a listener throws. */
public final class NoLoggedErrors implements BeforeEachCallback, AfterEachCallback {
    private Logged logged;

    @Override
    public void beforeEach(ExtensionContext context) {
        logged = new Logged();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        logged.close();
        assertEquals(
                List.of(),
                logged.entries().stream()
                        .filter(status -> status.matches(IStatus.ERROR))
                        .toList());
    }
}
