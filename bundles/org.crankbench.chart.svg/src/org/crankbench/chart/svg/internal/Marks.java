package org.crankbench.chart.svg.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Draws guides and markers over the curves. A label that finds no free place is left out, rather than hide another. */
final class Marks extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private static final double DOT = 5;
    private static final double GAP = 4;
    private static final double LINE = 13;
    private static final double DESCENT = 3;
    private static final int MOST_LINES_AWAY = 4;
    private static final Color VEIL = new Color(255, 255, 255, 200);

    /** A labelled point; or a line, if one coordinate is not a number. In the units shown. */
    record Mark(String label, double x, double y) {}

    private final transient List<Mark> marks;
    private final transient Style style;

    Marks(List<Mark> marks, Style style) {
        this.marks = marks;
        this.style = style;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis xAxis,
            ValueAxis yAxis,
            int index,
            PlotRenderingInfo info) {
        List<Rectangle2D> taken = new ArrayList<>();
        List<Point2D> anchors = new ArrayList<>();
        for (Mark mark : marks) {
            double alongX = xAxis.valueToJava2D(mark.x(), area, plot.getDomainAxisEdge());
            double alongY = yAxis.valueToJava2D(mark.y(), area, plot.getRangeAxisEdge());
            boolean upright = plot.getOrientation() == PlotOrientation.VERTICAL;
            anchors.add(draw(graphics, area, upright ? alongX : alongY, upright ? alongY : alongX, taken));
        }
        graphics.setFont(style.text());
        for (int i = 0; i < marks.size(); i++) {
            String label = marks.get(i).label();
            Point2D anchor = anchors.get(i);
            Optional<Rectangle2D> place = label.isBlank()
                    ? Optional.empty()
                    : place(style.width(label), anchor, guidesBeside(i, anchors), area, taken);
            if (place.isPresent()) {
                Rectangle2D box = place.get();
                taken.add(box);
                graphics.setPaint(VEIL);
                graphics.fill(box);
                graphics.setPaint(Style.INK);
                graphics.drawString(label, (float) box.getX(), (float) (box.getMaxY() - DESCENT));
                leader(graphics, anchor, box);
            }
        }
    }

    /** For a guide, the anchors of the guides that run beside it; for a marker, none. */
    private List<Point2D> guidesBeside(int index, List<Point2D> anchors) {
        Mark own = marks.get(index);
        return IntStream.range(0, marks.size())
                .filter(i -> Double.isNaN(own.x()) && Double.isNaN(marks.get(i).x())
                        || Double.isNaN(own.y()) && Double.isNaN(marks.get(i).y()))
                .mapToObj(anchors::get)
                .toList();
    }

    private static void leader(Graphics2D graphics, Point2D anchor, Rectangle2D box) {
        if (Math.abs(box.getCenterY() - anchor.getY()) > LINE) {
            graphics.setStroke(Style.HAIRLINE);
            graphics.draw(new Line2D.Double(
                    anchor.getX(),
                    anchor.getY(),
                    Math.clamp(anchor.getX(), box.getMinX(), box.getMaxX()),
                    box.getCenterY()));
        }
    }

    /** Draws a line or a dot, and gives the point that its label belongs to. */
    private static Point2D draw(Graphics2D graphics, Rectangle2D area, double x, double y, List<Rectangle2D> taken) {
        graphics.setPaint(Style.INK);
        graphics.setStroke(Style.GUIDE);
        if (Double.isNaN(x)) {
            graphics.draw(new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
            return new Point2D.Double(area.getMaxX(), y);
        }
        if (Double.isNaN(y)) {
            graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
            return new Point2D.Double(x, area.getMinY());
        }
        Ellipse2D dot = new Ellipse2D.Double(x - DOT / 2, y - DOT / 2, DOT, DOT);
        graphics.fill(dot);
        taken.add(dot.getBounds2D());
        return new Point2D.Double(x, y);
    }

    /** A label goes above and to the right, unless another guide is there, to which it would seem to belong. */
    private static Optional<Rectangle2D> place(
            double width, Point2D anchor, List<Point2D> guides, Rectangle2D area, List<Rectangle2D> taken) {
        double right = anchor.getX() + GAP;
        double left = anchor.getX() - GAP - width;
        boolean leftFirst =
                guides.stream().anyMatch(other -> other.getX() > anchor.getX() && other.getX() < right + width);
        boolean belowFirst =
                guides.stream().anyMatch(other -> other.getY() < anchor.getY() && other.getY() > anchor.getY() - LINE);
        for (int away = 0; away < MOST_LINES_AWAY; away++) {
            double above = anchor.getY() - 1 - (away + 1) * LINE;
            double below = anchor.getY() + 1 + away * LINE;
            for (double y : belowFirst ? List.of(below, above) : List.of(above, below)) {
                for (double x : leftFirst ? List.of(left, right) : List.of(right, left)) {
                    Rectangle2D box = new Rectangle2D.Double(x, y, width, LINE);
                    if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                        return Optional.of(box);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
