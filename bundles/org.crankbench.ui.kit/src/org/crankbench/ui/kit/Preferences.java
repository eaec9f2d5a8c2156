package org.crankbench.ui.kit;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** Keeps the user's choices between runs. */
public final class Preferences {
    private Preferences() {}

    /** Writes a choice to the workspace at once, as nothing else would when the workbench ends. */
    public static void store(String node, String key, String value) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(node);
        preferences.put(key, value);
        try {
            preferences.flush();
        } catch (BackingStoreException failure) {
            ILog.of(Preferences.class).warn("The preference " + node + "/" + key + " could not be saved.", failure);
        }
    }
}
