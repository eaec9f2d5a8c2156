package org.crankbench.ui.chart.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crankbench.core.chart.Axis;
import org.crankbench.core.chart.Samples;
import org.crankbench.core.chart.Series;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.ui.kit.Exports;

/** The numbers of a chart as rows for a spreadsheet, in the units on display. */
public final class ChartData {
    private ChartData() {}

    private record Column(String heading, Samples samples, Ruler ruler) {
        String cell(int row) {
            if (row >= samples.size()) {
                return "";
            }
            double si = samples.get(row);
            return ruler.category(si)
                    .orElseGet(() -> Exports.number(ruler.unit().fromSi(si)));
        }
    }

    /** A heading and all points of what is shown. Neighbouring series with the same x share its column. */
    public static List<List<String>> rows(Scene scene) {
        List<Column> columns = new ArrayList<>();
        Samples lastAngles = null;
        Samples lastX = null;
        for (Series series : scene.asShown().series()) {
            if (series.crankAngles().isPresent() && !series.crankAngles().get().equals(lastAngles)) {
                lastAngles = series.crankAngles().get();
                Ruler crank = Ruler.of(Axis.crankAngle(), UnitSystem.METRIC);
                columns.add(new Column(crank.title(), lastAngles, crank));
            }
            if (!series.x().equals(lastX)) {
                lastX = series.x();
                columns.add(new Column(scene.x().title(), lastX, scene.x()));
            }
            columns.add(new Column(scene.y().unit().heading(series.label()), series.y(), scene.y()));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::heading).toList());
        IntStream.range(
                        0,
                        columns.stream()
                                .mapToInt(column -> column.samples().size())
                                .max()
                                .orElse(0))
                .forEach(row -> rows.add(
                        columns.stream().map(column -> column.cell(row)).toList()));
        return rows;
    }
}
