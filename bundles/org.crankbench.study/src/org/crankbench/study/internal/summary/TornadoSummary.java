package org.crankbench.study.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crankbench.core.chart.Axis;
import org.crankbench.core.chart.Chart;
import org.crankbench.core.chart.Series;
import org.crankbench.core.result.Table;
import org.crankbench.model.units.Units;
import org.crankbench.study.internal.design.Plan;
import org.crankbench.study.internal.design.Target;
import org.crankbench.study.internal.design.TornadoDesign;
import org.crankbench.study.internal.run.Column;
import org.crankbench.study.internal.run.Point;
import org.crankbench.study.internal.run.Points;

/** For each output, the parameters ranked by how far they move it. */
final class TornadoSummary extends Summary {
    private final TornadoDesign design;
    private final List<Point> runs = new ArrayList<>();

    TornadoSummary(Plan plan, TornadoDesign design, List<Column> columns, Points points) {
        super(plan, columns, points);
        this.design = design;
    }

    @Override
    void take(Point point) {
        runs.add(point);
    }

    @Override
    void write() {
        List<Integer> moved = IntStream.range(0, columns.size())
                .filter(column -> IntStream.range(0, parameters()).anyMatch(parameter -> swing(column, parameter) > 0))
                .boxed()
                .toList();
        charted(moved).forEach(column -> sheet.chart(() -> tornado(column)));
        List<String> unmoved = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            if (moved.contains(column) || runs.stream().anyMatch(run -> Double.isNaN(run.results()[column]))) {
                sheet.table(() -> ranking(column));
            } else {
                unmoved.add(title(columns.get(column)));
            }
        }
        if (!unmoved.isEmpty()) {
            sheet.inform("None of the parameters moves: " + String.join("; ", unmoved) + ".");
        }
        sheet.source(
                "One parameter at a time, so interactions are not seen. The elasticity is the relative change of the"
                        + " output over that of the parameter, by central differences.");
    }

    private double result(int column, int parameter, boolean raised) {
        return runs.get(TornadoDesign.lowered(parameter) + (raised ? 1 : 0)).results()[column];
    }

    private double centre(int column) {
        return runs.getFirst().results()[column];
    }

    /** The width of a parameter's bars. */
    private double swing(int column, int parameter) {
        Statistics seen = new Statistics(0);
        for (double value :
                new double[] {centre(column), result(column, parameter, false), result(column, parameter, true)}) {
            seen.add(value, runs.getFirst());
        }
        return seen.varies() ? seen.greatest - seen.least : 0;
    }

    private List<Integer> ranked(int column) {
        return IntStream.range(0, parameters())
                .boxed()
                .sorted(Comparator.comparingDouble(parameter -> -swing(column, parameter)))
                .toList();
    }

    private String name(int parameter) {
        Target target = targets.get(parameter);
        return target.label() + " ± "
                + Column.differences(target.unit())
                        .format(design.swings().get(parameter).change());
    }

    private Chart tornado(int index) {
        Column column = columns.get(index);
        List<Integer> ranked = ranked(index);
        String from =
                Double.isNaN(centre(index)) ? "" : " from " + column.unit().format(centre(index));
        Chart.Builder chart = Chart.of(
                column.key(),
                title(column),
                Chart.Kind.HORIZONTAL,
                Axis.categories("Parameter", ranked.stream().map(this::name).toList()),
                Axis.linear("Change" + from, Column.differences(column.unit())));
        for (boolean raised : new boolean[] {false, true}) {
            Curve bars = new Curve();
            for (int i = 0; i < ranked.size(); i++) {
                bars.add(i, result(index, ranked.get(i), raised) - centre(index));
            }
            bars.drawIn(chart, raised ? "Parameter raised" : "Parameter lowered", Series.Style.BARS);
        }
        return chart.build();
    }

    private Table ranking(int index) {
        Column column = columns.get(index);
        Table.Builder table = Table.of(column.key(), title(column))
                .column("Parameter")
                .column("Lowered", column.unit())
                .column("As it is", column.unit())
                .column("Raised", column.unit())
                .column("Elasticity", Units.NONE);
        for (int parameter : ranked(index)) {
            TornadoDesign.Swing swing = design.swings().get(parameter);
            double low = result(index, parameter, false);
            double high = result(index, parameter, true);
            double elasticity = (high - low) / (2 * swing.change()) * swing.centre() / centre(index);
            table.row(List.of(
                    text(name(parameter)),
                    cell(low, column.unit()),
                    cell(centre(index), column.unit()),
                    cell(high, column.unit()),
                    swing.centre() == 0 ? BLANK : cell(elasticity, Units.NONE)));
        }
        return table.build();
    }
}
