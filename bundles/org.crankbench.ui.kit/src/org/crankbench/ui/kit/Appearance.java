package org.crankbench.ui.kit;

import org.crankbench.model.units.UnitSystem;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** The user's choice of display units and of a light or dark theme. It is kept between runs. */
public final class Appearance {
    private static final String NODE = "org.crankbench.ui.kit";
    private static final String UNITS = "units";
    private static final String DARK = "dark";
    private static final Signal CHANGED = new Signal();

    private static UnitSystem units =
            UnitSystem.US.name().equals(preferences().get(UNITS, "")) ? UnitSystem.US : UnitSystem.METRIC;
    private static boolean dark = preferences().getBoolean(DARK, false);

    private Appearance() {}

    /** Sent when the units or the theme have changed. */
    public static Signal changed() {
        return CHANGED;
    }

    public static UnitSystem units() {
        return units;
    }

    public static void setUnits(UnitSystem chosen) {
        if (units != chosen) {
            units = chosen;
            store(UNITS, chosen.name());
        }
    }

    public static boolean isDark() {
        return dark;
    }

    public static void setDark(boolean chosen) {
        if (dark != chosen) {
            dark = chosen;
            store(DARK, Boolean.toString(chosen));
        }
    }

    private static void store(String key, String value) {
        Preferences.store(NODE, key, value);
        CHANGED.send();
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }
}
