package org.crankbench.ui.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;

/** What the platform logs while this is open. Faults in painting and in listeners are logged, not thrown. */
public final class Logged implements AutoCloseable {
    private final List<IStatus> entries = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> entries.add(status);

    public Logged() {
        Platform.addLogListener(listener);
    }

    public List<IStatus> entries() {
        return List.copyOf(entries);
    }

    @Override
    public void close() {
        Platform.removeLogListener(listener);
    }
}
