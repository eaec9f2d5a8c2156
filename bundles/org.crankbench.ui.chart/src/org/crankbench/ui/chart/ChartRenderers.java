package org.crankbench.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.crankbench.ui.chart.render.ChartRenderer;
import org.crankbench.ui.chart.render.PlotSurface;
import org.crankbench.ui.kit.Preferences;
import org.crankbench.ui.kit.Signal;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The installed chart renderers, and the user's choice among them. */
public final class ChartRenderers {
    private static final String NODE = "org.crankbench.ui.chart";
    private static final String KEY = "renderer";
    private static final Signal CHANGED = new Signal();

    private ChartRenderers() {}

    /** A renderer as it was declared. */
    public record Choice(String id, String name) {}

    /** The highest priority comes first. */
    public static List<Choice> installed() {
        return byPriority().stream()
                .map(element -> new Choice(element.getAttribute("id"), element.getAttribute("name")))
                .toList();
    }

    /** The identifier of the chosen renderer; empty if the one of the highest priority is to be used. */
    public static String chosen() {
        return Platform.getPreferencesService().getString(NODE, KEY, "", null);
    }

    /** Chooses a renderer. Open charts change to it at once. */
    public static void choose(String id) {
        if (!id.equals(chosen())) {
            Preferences.store(NODE, KEY, id);
            CHANGED.send();
        }
    }

    static Signal changed() {
        return CHANGED;
    }

    /** A surface of the chosen renderer or, if that is absent or broken, of the next best. */
    static PlotSurface createSurface(Composite parent, Consumer<GC> behind, Consumer<GC> inFront) {
        List<IConfigurationElement> candidates = new ArrayList<>(byPriority());
        candidates.sort(Comparator.comparing(element -> !chosen().equals(element.getAttribute("id"))));
        List<Control> before = List.of(parent.getChildren());
        for (IConfigurationElement element : candidates) {
            try {
                ChartRenderer renderer = (ChartRenderer) element.createExecutableExtension("class");
                return Objects.requireNonNull(renderer.create(parent, behind, inFront), "It created no surface");
            } catch (CoreException | RuntimeException | LinkageError broken) {
                ILog.of(ChartRenderers.class)
                        .error("The chart renderer " + element.getAttribute("id") + " has a fault.", broken);
                Arrays.stream(parent.getChildren())
                        .filter(child -> !before.contains(child))
                        .forEach(Control::dispose);
            }
        }
        throw new IllegalStateException("No working chart renderer is installed.");
    }

    private static List<IConfigurationElement> byPriority() {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(NODE + ".renderers"))
                .sorted(Comparator.comparingInt(ChartRenderers::priority).reversed())
                .toList();
    }

    private static int priority(IConfigurationElement element) {
        String text = String.valueOf(element.getAttribute("priority"));
        return text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : 0;
    }
}
