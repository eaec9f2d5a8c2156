package org.crankbench.ui.chart.internal;

import java.util.List;
import java.util.Optional;
import org.crankbench.core.chart.Axis;
import org.crankbench.ui.chart.render.Span;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Lays a scene out on a pane of one size, and paints what surrounds the plot: legend, ticks and axis titles. */
public final class Frame {
    private static final int GAP = 6;
    private static final int MARGIN = 8;
    private static final int LEAST_PLOT_SIZE = 10;
    private static final int LINES_PER_TICK_UP = 2;
    private static final int LINES_PER_TICK_ACROSS = 4;
    private static final int MOST_RINGS = 5;

    /** Room above and below the outermost ticks, as a share of the range, so that curves along them are drawn whole. */
    private static final double HEADROOM = 0.015;

    private final Scene scene;
    private final Legend legend;
    private final Rectangle area;
    private final Viewport whole;
    private final Viewport view;
    private List<Ticks.Tick> ticksAcross = List.of();
    private List<Ticks.Tick> ticksUp = List.of();

    public Frame(Scene scene, Optional<Zoom> zoom, Point size, Pen pen) {
        this.scene = scene;
        int line = pen.use(Face.SMALL).height();
        legend = new Legend(scene, size, pen);
        int top = legend.height() + GAP;
        if (scene.isPolar()) {
            area = atLeast(MARGIN, top, size.x - legend.width() - 2 * MARGIN, size.y - top - line - GAP);
            whole = wholeCircle(line);
            view = zoom.map(chosen -> chosen.in(scene, area.width, area.height).square())
                    .orElse(whole);
            return;
        }
        int height = Math.max(LEAST_PLOT_SIZE, size.y - top - 2 * line - 2 * GAP);
        int mostUp = Math.max(2, height / (line * (scene.up().is(Axis.Scale.CATEGORIES) ? 1 : LINES_PER_TICK_UP)));
        Span wholeUp =
                scene.isHorizontal() ? mirror(wholeX(mostUp)) : padded(scene.y().enclose(scene.extentOfY(), mostUp));
        Span up = zoom.map(chosen -> chosen.in(scene, 1, 1).y()).orElse(wholeUp);
        ticksUp = scene.isHorizontal()
                ? scene.x().ticks(mirror(up), mostUp).stream()
                        .map(tick -> new Ticks.Tick(-tick.at(), tick.label()))
                        .toList()
                : scene.y().ticks(up, mostUp + 1);
        int labels =
                ticksUp.stream().mapToInt(tick -> pen.width(tick.label())).max().orElse(0);
        int left = MARGIN + line + 2 * GAP + Math.min(Math.max(labels, pen.width("−000")), size.x / 3);
        area = atLeast(left, top, size.x - left - legend.width() - MARGIN - line, height);
        int mostAcross =
                Math.max(2, area.width / (line * (scene.across().is(Axis.Scale.LINEAR) ? LINES_PER_TICK_ACROSS : 3)));
        Span wholeAcross = scene.isHorizontal() ? scene.y().enclose(scene.extentOfY(), mostAcross) : wholeX(mostAcross);
        whole = new Viewport(wholeAcross, wholeUp, area.width, area.height);
        view = zoom.map(chosen -> chosen.in(scene, area.width, area.height)).orElse(whole);
        ticksAcross = scene.across().ticks(view.x(), mostAcross);
    }

    static Span mirror(Span span) {
        return new Span(-span.greatest(), -span.least());
    }

    public Scene scene() {
        return scene;
    }

    /** The bounds of the plot in the pane. */
    public Rectangle area() {
        return area;
    }

    public Viewport view() {
        return view;
    }

    /** What would be in view without zoom. */
    Viewport whole() {
        return whole;
    }

    public Legend legend() {
        return legend;
    }

    List<Ticks.Tick> ticksAcross() {
        return ticksAcross;
    }

    /** Of a polar chart: the radii of its rings. */
    List<Ticks.Tick> ticksUp() {
        return ticksUp;
    }

    public void paint(Pen pen) {
        legend.paint(pen);
        int line = pen.use(Face.SMALL, Ink.FAINT).height();
        int bottom = area.y + area.height;
        if (scene.isPolar()) {
            String caption = scene.y().title() + " · " + scene.x().axis().label();
            pen.centred(pen.fit(caption, area.width), area.x + area.width / 2, bottom + GAP / 2);
            return;
        }
        int room = area.width / Math.max(1, ticksAcross.size());
        for (Ticks.Tick tick : ticksAcross) {
            String label = scene.across().is(Axis.Scale.CATEGORIES) ? pen.fit(tick.label(), room - GAP) : tick.label();
            pen.centred(label, area.x + view.pixelX(tick.at()), bottom + GAP / 2);
        }
        for (Ticks.Tick tick : ticksUp) {
            pen.right(
                    pen.fit(tick.label(), area.x - MARGIN - line - GAP),
                    area.x - GAP,
                    area.y + view.pixelY(tick.at()) - line / 2);
        }
        pen.centred(pen.fit(scene.across().title(), area.width), area.x + area.width / 2, bottom + line + GAP);
        paintUpright(pen, pen.fit(scene.up().title(), area.height + 2 * line));
    }

    private void paintUpright(Pen pen, String title) {
        GC gc = pen.gc();
        Transform before = new Transform(gc.getDevice());
        Transform turned = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(turned);
        turned.translate(MARGIN, area.y + area.height / 2);
        turned.rotate(-90);
        gc.setTransform(turned);
        pen.centred(title, 0, 0);
        gc.setTransform(before);
        before.dispose();
        turned.dispose();
    }

    /** Curves over x fill the width; loops, points and lone values get round ends. */
    private Span wholeX(int ticks) {
        Span data = scene.extentOfX();
        boolean fills = data.length() > 0 && !scene.x().is(Axis.Scale.CATEGORIES) && scene.runsAlongX();
        return fills ? data : scene.x().enclose(data, ticks);
    }

    private Viewport wholeCircle(int line) {
        Span data = scene.extentOfY();
        double largest = Math.max(-data.least(), data.greatest());
        Span radii = new Span(0, largest > 0 ? largest : 1);
        int pixels = Math.max(LEAST_PLOT_SIZE, Math.min(area.width / 2 - 2 * line, area.height / 2 - line) - 3);
        double step = Ticks.step(radii, Math.clamp(pixels / line - 1, 2, MOST_RINGS));
        Span rounded = Ticks.outwards(radii, step);
        ticksUp = Ticks.linear(new Span(step, rounded.greatest()), step);
        double reach = rounded.greatest() / pixels * Math.min(area.width, area.height) / 2;
        return new Viewport(new Span(-reach, reach), new Span(-reach, reach), area.width, area.height).square();
    }

    private static Span padded(Span span) {
        return new Span(span.least() - HEADROOM * span.length(), span.greatest() + HEADROOM * span.length());
    }

    private static Rectangle atLeast(int x, int y, int width, int height) {
        return new Rectangle(x, y, Math.max(LEAST_PLOT_SIZE, width), Math.max(LEAST_PLOT_SIZE, height));
    }
}
