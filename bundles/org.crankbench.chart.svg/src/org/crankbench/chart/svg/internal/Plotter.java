package org.crankbench.chart.svg.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.crankbench.core.chart.Axis;
import org.crankbench.core.chart.Chart;
import org.crankbench.core.chart.Series;
import org.crankbench.model.units.UnitSystem;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;

/** Turns a chart into one of JFreeChart. */
public final class Plotter {
    /** The share of the distance between neighbouring positions that their bars fill. */
    private static final double BAR_FILL = 0.8;

    /** In pixels, like the room that a tick's label needs. */
    private static final double CURVE_TOLERANCE = 0.05;

    private static final double TICK_ROOM_ACROSS = 50;
    private static final double TICK_ROOM_DOWN = 26;
    private static final double AXIS_ROOM = 80;

    private final Chart chart;
    private final Style style;
    private final Scale xScale;
    private final Scale yScale;
    private final int width;
    private final int height;
    private final boolean polar;
    private final List<Series> bars;
    private final DoubleSummaryStatistics xSpan = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ySpan = new DoubleSummaryStatistics();
    private double reach;

    public Plotter(Chart chart, UnitSystem units, Style style, int width, int height) {
        this.chart = chart;
        this.style = style;
        this.width = width;
        this.height = height;
        xScale = Scale.of(chart.x(), units);
        yScale = Scale.of(chart.y(), units);
        polar = chart.kind() == Chart.Kind.POLAR;
        bars = chart.series().stream()
                .filter(series -> series.style() == Series.Style.BARS && !polar)
                .toList();
    }

    public JFreeChart plot(boolean titled) {
        List<double[][]> points = chart.series().stream().map(this::points).toList();
        List<Marks.Mark> marks = marks();
        XYPlot plot = polar ? new PolarPlot(reach > 0 ? reach : 1, style) : cartesian();
        List<double[][]> drawn = IntStream.range(0, points.size())
                .mapToObj(i -> isCurve(chart.series().get(i)) ? thinned(points.get(i), plot) : points.get(i))
                .toList();
        List<double[][]> pixels =
                drawn.stream().map(curve -> pixels(curve, plot)).toList();
        for (int i = 0; i < points.size(); i++) {
            Series series = chart.series().get(i);
            plot.setDataset(i, dataset(series, legendText(i, pixels), drawn.get(i)));
            plot.setRenderer(i, renderer(series, Style.series(i), plot));
        }
        plot.addAnnotation(new Marks(marks, style));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setBackgroundPaint(null);
        plot.setInsets(new RectangleInsets(6, 2, 2, polar ? 2 : 16));

        JFreeChart picture = new JFreeChart(null, style.heading(), plot, false);
        picture.setBackgroundPaint(Color.WHITE);
        if (titled) {
            picture.setTitle(text(chart.title(), style.heading(), RectangleEdge.TOP));
        }
        if (polar) {
            picture.addSubtitle(text(yScale.title() + ". " + chart.x().label(), style.text(), RectangleEdge.BOTTOM));
        }
        if (points.size() > 1
                || points.size() == 1
                        && !chart.series().getFirst().label().equals(chart.y().label())) {
            LegendTitle legend = new LegendTitle(plot);
            legend.setItemFont(style.text());
            legend.setItemPaint(Style.INK);
            legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
            legend.setPosition(RectangleEdge.BOTTOM);
            picture.addSubtitle(legend);
        }
        return picture;
    }

    private static TextTitle text(String words, Font font, RectangleEdge edge) {
        TextTitle title = new TextTitle(words, font);
        title.setPaint(Style.INK);
        title.setPosition(edge);
        return title;
    }

    private XYPlot cartesian() {
        boolean horizontal = chart.kind() == Chart.Kind.HORIZONTAL;
        List<String> names = chart.x().categories();
        double nameRoom =
                horizontal ? names.stream().mapToDouble(style::width).max().orElse(0) : 0;
        double across = (width - AXIS_ROOM - nameRoom) / TICK_ROOM_ACROSS;
        double down = (height - AXIS_ROOM) / TICK_ROOM_DOWN;
        boolean padded = chart.x().scale() != Axis.Scale.CRANK_ANGLE
                && chart.series().stream()
                        .anyMatch(series ->
                                !isCurve(series) || series.crankAngles().isPresent());
        ValueAxis x = styled(xScale.build(xSpan, padded, Math.max(2, horizontal ? down : across)));
        ValueAxis y = styled(yScale.build(ySpan, true, Math.max(2, horizontal ? across : down)));
        XYPlot plot = new XYPlot(null, x, y, null);
        if (horizontal) {
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
            x.setInverted(true);
        } else {
            x.setVerticalTickLabels(
                    names.stream().anyMatch(name -> style.width(name) * names.size() > width - AXIS_ROOM));
        }
        plot.setDomainGridlinesVisible(names.isEmpty());
        plot.setDomainGridlinePaint(Style.GRID);
        plot.setRangeGridlinePaint(Style.GRID);
        plot.setDomainGridlineStroke(Style.HAIRLINE);
        plot.setRangeGridlineStroke(Style.HAIRLINE);
        plot.setRangeZeroBaselineVisible(!yScale.isLogarithmic());
        plot.setRangeZeroBaselinePaint(Style.MUTED);
        plot.setOutlinePaint(Style.MUTED);
        return plot;
    }

    private ValueAxis styled(ValueAxis axis) {
        axis.setLabelFont(style.text());
        axis.setTickLabelFont(style.text());
        axis.setLabelPaint(Style.INK);
        axis.setTickLabelPaint(Style.INK);
        axis.setAxisLineVisible(false);
        return axis;
    }

    private static boolean isCurve(Series series) {
        return series.style() == Series.Style.LINE || series.style() == Series.Style.DASHED;
    }

    private boolean hasSpokes(Series series) {
        return series.style() == Series.Style.SPOKES || series.style() == Series.Style.BARS && polar;
    }

    /** Spokes are one line that returns to the origin after each point. */
    private double[][] points(Series series) {
        int each = hasSpokes(series) ? 2 : 1;
        double[][] points = new double[2][each * series.x().size()];
        for (int i = 0; i < points[0].length; i++) {
            boolean origin = each == 2 && i % 2 == 0;
            double[] point = origin
                    ? place(0, 0)
                    : place(series.x().get(i / each), series.y().get(i / each));
            points[0][i] = point[0];
            points[1][i] = point[1];
        }
        if (bars.contains(series) && points[0].length > 0) {
            double half = barPitch() / 2;
            double shift = (bars.indexOf(series) - (bars.size() - 1) / 2.0) * BAR_FILL * barPitch() / bars.size();
            for (int i = 0; i < points[0].length; i++) {
                include(xSpan, points[0][i] - half);
                include(xSpan, points[0][i] + half);
                points[0][i] += shift;
            }
            include(ySpan, yScale.isLogarithmic() ? Double.NaN : 0);
        }
        return points;
    }

    /** The place of a point in the units shown, which the axes then make room for. */
    private double[] place(double x, double y) {
        double shown = polar ? yScale.unit().fromSi(y) : yScale.show(y);
        double[] point =
                polar ? new double[] {shown * Math.sin(x), shown * Math.cos(x)} : new double[] {xScale.show(x), shown};
        include(xSpan, point[0]);
        include(ySpan, point[1]);
        reach = Math.abs(shown) > reach ? Math.abs(shown) : reach;
        return point;
    }

    private static void include(DoubleSummaryStatistics span, double value) {
        if (!Double.isNaN(value)) {
            span.accept(value);
        }
    }

    private double barPitch() {
        double[] places = bars.stream()
                .flatMapToDouble(series -> Arrays.stream(series.x().toArray()))
                .map(xScale::show)
                .sorted()
                .distinct()
                .toArray();
        return chart.x().scale() == Axis.Scale.CATEGORIES
                ? 1
                : IntStream.range(1, places.length)
                        .mapToDouble(i -> places[i] - places[i - 1])
                        .min()
                        .orElse(1);
    }

    /** In a polar chart a guide is a point on the outer ring, or on the top of its own. */
    private List<Marks.Mark> marks() {
        List<Marks.Mark> marks = new ArrayList<>();
        for (Chart.Guide guide : chart.guides()) {
            if (!polar) {
                double value = (guide.onX() ? xScale : yScale).show(guide.value());
                include(guide.onX() ? xSpan : ySpan, value);
                if (!Double.isNaN(value)) {
                    marks.add(new Marks.Mark(
                            guide.label(), guide.onX() ? value : Double.NaN, guide.onX() ? Double.NaN : value));
                }
            } else {
                double[] point =
                        guide.onX() ? place(guide.value(), yScale.unit().toSi(reach)) : place(0, guide.value());
                marks.add(new Marks.Mark(guide.label(), point[0], point[1]));
            }
        }
        for (Chart.Marker marker : chart.markers()) {
            double[] point = place(marker.x(), marker.y());
            if (!Double.isNaN(point[0] + point[1])) {
                marks.add(new Marks.Mark(marker.label(), point[0], point[1]));
            }
        }
        return marks;
    }

    /** The label of a series, which says so if a later curve covers it wholly. */
    private String legendText(int index, List<double[][]> pixels) {
        Series series = chart.series().get(index);
        for (int later = pixels.size() - 1; later > index && isCurve(series); later--) {
            Series upper = chart.series().get(later);
            if (upper.style() == Series.Style.LINE && Overlap.hides(pixels.get(later), pixels.get(index))) {
                return series.label() + " (under " + upper.label() + ")";
            }
        }
        return series.label();
    }

    private XYDataset dataset(Series series, String label, double[][] points) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(label, points);
        return bars.contains(series) ? new XYBarDataset(data, BAR_FILL * barPitch() / bars.size()) : data;
    }

    /** As if the plot filled the whole picture. */
    private double[][] pixels(double[][] points, XYPlot plot) {
        Rectangle2D area = new Rectangle2D.Double(0, 0, width, height);
        double[] across = Arrays.stream(points[0])
                .map(x -> plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM))
                .toArray();
        double[] down = Arrays.stream(points[1])
                .map(y -> plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT))
                .toArray();
        return new double[][] {across, down};
    }

    private double[][] thinned(double[][] points, XYPlot plot) {
        double[][] pixels = pixels(points, plot);
        int[] kept =
                Thinning.keep(pixels[0], pixels[1], CURVE_TOLERANCE).stream().toArray();
        return Arrays.stream(points)
                .map(row -> Arrays.stream(kept).mapToDouble(i -> row[i]).toArray())
                .toArray(double[][]::new);
    }

    private XYItemRenderer renderer(Series series, Color colour, XYPlot plot) {
        if (bars.contains(series)) {
            XYBarRenderer renderer = new XYBarRenderer();
            renderer.setBarPainter(new StandardXYBarPainter());
            renderer.setShadowVisible(false);
            renderer.setBase(yScale.isLogarithmic() ? plot.getRangeAxis().getLowerBound() : 0);
            renderer.setLegendBar(new Rectangle2D.Double(-4, -4, 8, 8));
            renderer.setSeriesPaint(0, colour);
            return renderer;
        }
        boolean dots = !isCurve(series) || series.x().size() == 1;
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(series.style() != Series.Style.POINTS, dots);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, series.style() == Series.Style.DASHED ? Style.DASHED : Style.CURVE);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        return renderer;
    }
}
