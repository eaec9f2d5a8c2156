package org.crankbench.ui.chart.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.crankbench.core.chart.Axis;
import org.crankbench.core.chart.Chart;
import org.crankbench.core.chart.Samples;
import org.crankbench.core.chart.Series;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.ui.chart.render.Span;

/** A chart and its baseline, laid out in plot coordinates: across to the right, and up. It knows nothing of pixels. */
public final class Scene {
    /** The share of the room between two neighbours that their bars fill. */
    private static final double BAR_FILL = 0.72;

    private final Chart chart;
    private final Ruler x;
    private final Ruler y;
    private final Set<String> hidden;
    private final List<Trace> traces = new ArrayList<>();
    private final double barPitch;

    /** A place in plot coordinates. */
    record Spot(double x, double y) {}

    /** @param hidden the labels of the series that the user has switched off */
    public Scene(Chart chart, Optional<Chart> baseline, UnitSystem units, Set<String> hidden) {
        this.chart = chart;
        this.hidden = Set.copyOf(hidden);
        x = Ruler.of(chart.x(), units);
        y = Ruler.of(chart.y(), units);
        baseline.filter(this::isComparable)
                .ifPresent(pinned -> pinned.series().forEach(series -> add(series, indexOf(series.label()), true)));
        for (int i = 0; i < chart.series().size(); i++) {
            add(chart.series().get(i), i, false);
        }
        barPitch = leastBarGap();
    }

    public Chart chart() {
        return chart;
    }

    /** The chart without its hidden series, and with those of the baseline added, their lines dashed. */
    public Chart asShown() {
        List<Series> series = traces.stream()
                .sorted(Comparator.comparing(Trace::isBaseline))
                .map(trace -> trace.isBaseline() ? asBaseline(trace.series()) : trace.series())
                .toList();
        return new Chart(
                chart.id(), chart.title(), chart.kind(), chart.x(), chart.y(), series, chart.markers(), chart.guides());
    }

    private static Series asBaseline(Series series) {
        Series.Style style = series.style() == Series.Style.LINE ? Series.Style.DASHED : series.style();
        return new Series(series.label() + ", baseline", series.x(), series.y(), style, series.crankAngles());
    }

    Ruler x() {
        return x;
    }

    Ruler y() {
        return y;
    }

    Ruler across() {
        return isHorizontal() ? y : x;
    }

    Ruler up() {
        return isHorizontal() ? x : y;
    }

    boolean isPolar() {
        return chart.kind() == Chart.Kind.POLAR;
    }

    boolean isHorizontal() {
        return chart.kind() == Chart.Kind.HORIZONTAL;
    }

    boolean isHidden(Series series) {
        return hidden.contains(series.label());
    }

    /** Those that are switched on, the baseline's first. */
    List<Trace> traces() {
        return traces;
    }

    boolean hasBaseline() {
        return traces.stream().anyMatch(Trace::isBaseline);
    }

    /** Whether all that is shown has one y for each x, as loops and scattered points do not. */
    boolean runsAlongX() {
        return traces.stream()
                .noneMatch(trace -> trace.series().crankAngles().isPresent() || trace.is(Series.Style.POINTS));
    }

    /** Whether the shared crank cursor has a place in this chart. */
    public boolean followsCrank() {
        return x.is(Axis.Scale.CRANK_ANGLE)
                || chart.series().stream()
                        .anyMatch(series -> series.crankAngles().isPresent());
    }

    /** Where a point of the chart lies. Categories of a horizontal chart run downwards, so theirs are negative. */
    Spot place(double siX, double siY) {
        return switch (chart.kind()) {
            case CARTESIAN -> new Spot(x.toPlot(siX), y.toPlot(siY));
            case HORIZONTAL -> new Spot(y.toPlot(siY), -x.toPlot(siX));
            case POLAR ->
                new Spot(y.unit().fromSi(siY) * Math.sin(siX), y.unit().fromSi(siY) * Math.cos(siX));
        };
    }

    /** The width of all the bars that stand at one place. */
    double barGroupWidth() {
        return barPitch * BAR_FILL;
    }

    /** The extent of all that is shown along the chart's own x, in the coordinates of its ruler. */
    Span extentOfX() {
        Span data = extent(x, true);
        return hasBars() ? new Span(data.least() - barPitch, data.greatest() + barPitch) : data;
    }

    Span extentOfY() {
        Span data = extent(y, false);
        boolean fromZero = (hasBars() || isPolar()) && !y.is(Axis.Scale.LOGARITHMIC);
        return fromZero ? new Span(Math.min(0, data.least()), Math.max(0, data.greatest())) : data;
    }

    private boolean hasBars() {
        return traces.stream().anyMatch(trace -> trace.is(Series.Style.BARS));
    }

    private Span extent(Ruler ruler, boolean ofX) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleConsumer include = si -> {
            double plot = ruler.toPlot(si);
            if (Double.isFinite(plot)) {
                all.accept(plot);
            }
        };
        for (Trace trace : traces) {
            Samples samples = ofX ? trace.series().x() : trace.series().y();
            for (int i = 0; i < samples.size(); i++) {
                include.accept(samples.get(i));
            }
        }
        chart.markers().forEach(marker -> include.accept(ofX ? marker.x() : marker.y()));
        chart.guides().stream().filter(guide -> guide.onX() == ofX).forEach(guide -> include.accept(guide.value()));
        return all.getCount() == 0 ? new Span(0, 1) : new Span(all.getMin(), all.getMax());
    }

    private boolean isComparable(Chart pinned) {
        return pinned.kind() == chart.kind()
                && pinned.x().unit().quantity().equals(chart.x().unit().quantity())
                && pinned.y().unit().quantity().equals(chart.y().unit().quantity())
                && pinned.x().categories().equals(chart.x().categories());
    }

    /** A series that only the baseline has takes the next free colour. */
    private int indexOf(String label) {
        int index = chart.series().stream().map(Series::label).toList().indexOf(label);
        return index < 0 ? chart.series().size() : index;
    }

    private void add(Series series, int index, boolean isBaseline) {
        if (!isHidden(series) && series.x().size() > 0) {
            double[] across = new double[series.x().size()];
            double[] up = new double[across.length];
            for (int i = 0; i < across.length; i++) {
                Spot spot = place(series.x().get(i), series.y().get(i));
                across[i] = spot.x();
                up[i] = spot.y();
            }
            traces.add(new Trace(series, index, isBaseline, across, up));
        }
    }

    private double leastBarGap() {
        double[] places = traces.stream()
                .filter(trace -> trace.is(Series.Style.BARS) && !trace.isBaseline())
                .flatMapToDouble(trace -> Arrays.stream(isHorizontal() ? trace.y() : trace.x()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .min()
                .orElse(1);
    }
}
