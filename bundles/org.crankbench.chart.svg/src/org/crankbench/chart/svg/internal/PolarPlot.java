package org.crankbench.chart.svg.internal;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;

/** A square plot with rings and spokes behind it, on which every style of series can be drawn. Angles run clockwise from the top. */
final class PolarPlot extends XYPlot {
    private static final long serialVersionUID = 1L;
    private static final int RINGS = 5;
    private static final int SPOKE_DEGREES = 30;

    /** The half width of the plot over the radius of the outer ring, which leaves room for the angles. */
    private static final double ROOM = 1.24;

    /** A curve that ends on a ring but for rounding needs no further ring. */
    private static final double ROUNDING = 1e-9;

    private static final double LABEL_RADIUS = 1.11;
    private static final float HALF_TEXT_HEIGHT = 4;

    private final transient Style style;
    private final double step;
    private final int rings;

    PolarPlot(double reach, Style style) {
        this.style = style;
        step = Scale.step(reach, RINGS);
        rings = (int) Math.ceil(reach / step - ROUNDING);
        setDomainAxis(hidden(ROOM * rings * step));
        setRangeAxis(hidden(ROOM * rings * step));
        setDomainGridlinesVisible(false);
        setRangeGridlinesVisible(false);
        setOutlineVisible(false);
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        double side = Math.min(area.getWidth(), area.getHeight());
        Rectangle2D square =
                new Rectangle2D.Double(area.getCenterX() - side / 2, area.getCenterY() - side / 2, side, side);
        super.draw(graphics, square, anchor, parent, info);
    }

    @Override
    public void drawBackground(Graphics2D graphics, Rectangle2D area) {
        double x = area.getCenterX();
        double y = area.getCenterY();
        double outer = area.getWidth() / 2 / ROOM;
        graphics.setFont(style.text());
        graphics.setStroke(Style.HAIRLINE);
        for (int degrees = 0; degrees < 360; degrees += SPOKE_DEGREES) {
            double across = outer * Math.sin(Math.toRadians(degrees));
            double up = outer * Math.cos(Math.toRadians(degrees));
            graphics.setPaint(Style.GRID);
            graphics.draw(new Line2D.Double(x, y, x + across, y - up));
            label(graphics, degrees + "°", x + LABEL_RADIUS * across, y - LABEL_RADIUS * up);
        }
        for (int ring = 1; ring <= rings; ring++) {
            double radius = outer * ring / rings;
            graphics.setPaint(ring == rings ? Style.MUTED : Style.GRID);
            graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
            double between = Math.toRadians(-1.5 * SPOKE_DEGREES);
            label(graphics, Scale.label(ring * step), x + radius * Math.sin(between), y - radius * Math.cos(between));
        }
    }

    private void label(Graphics2D graphics, String text, double x, double y) {
        graphics.setPaint(Style.MUTED);
        graphics.drawString(text, (float) (x - style.width(text) / 2), (float) y + HALF_TEXT_HEIGHT);
    }

    private static NumberAxis hidden(double reach) {
        NumberAxis axis = new NumberAxis();
        axis.setRange(-reach, reach);
        axis.setVisible(false);
        return axis;
    }
}
