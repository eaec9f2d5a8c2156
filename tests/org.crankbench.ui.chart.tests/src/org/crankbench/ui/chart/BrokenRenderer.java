package org.crankbench.ui.chart;

import java.util.function.Consumer;
import org.crankbench.ui.chart.render.ChartRenderer;
import org.crankbench.ui.chart.render.PlotSurface;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Stands in for a plug-in's renderer that fails halfway. */
public final class BrokenRenderer implements ChartRenderer {
    @Override
    public PlotSurface create(Composite parent, Consumer<GC> behind, Consumer<GC> inFront) {
        new Canvas(parent, SWT.NONE).setSize(parent.getSize());
        throw new UnsupportedOperationException("no graphics card");
    }
}
