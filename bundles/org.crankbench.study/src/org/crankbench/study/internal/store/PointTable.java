package org.crankbench.study.internal.store;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.crankbench.model.export.Spreadsheets;
import org.crankbench.model.units.Unit;
import org.crankbench.study.internal.design.Plan;
import org.crankbench.study.internal.design.SearchDesign;
import org.crankbench.study.internal.run.Column;
import org.crankbench.study.internal.run.Point;
import org.crankbench.study.internal.run.Points;

/** Writes every point of a study as a row of CSV, in SI but for angles in degrees and speeds in rpm. */
public final class PointTable {

    private final Plan plan;
    private final boolean searches;
    private final List<String> headings = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();
    private int rows;

    private PointTable(Plan plan, List<Column> columns) {
        this.plan = plan;
        searches = plan.design() instanceof SearchDesign;
        headings.addAll(searches ? List.of("point", "search", "answer") : List.of("point", "variant"));
        plan.targets().forEach(target -> addHeading(target.path(), target.unit()));
        columns.forEach(column -> addHeading(column.key(), column.unit()));
        headings.addAll(List.of("verdict", "note"));
    }

    /** Streams the table. The writer is flushed but not closed. */
    public static void write(Plan plan, List<Column> columns, Points points, Writer out) throws IOException {
        PointTable table = new PointTable(plan, columns);
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(table.headings);
            points.forEach(point -> csv.writeRecord(table.row(point)));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        csv.flush();
    }

    private void addHeading(String name, Unit shown) {
        Unit unit = shown.interchange();
        units.add(unit);
        headings.add(Spreadsheets.text(unit.heading(name)));
    }

    private List<String> row(Point point) {
        List<String> row = new ArrayList<>(headings.size());
        int task = point.index() / plan.design().pointsPerTask();
        row.add(Integer.toString(++rows));
        if (searches) {
            row.add(Integer.toString(task + 1));
            row.add(point.describeRole());
        } else {
            row.add(Spreadsheets.text(plan.caseOf(task).name()));
        }
        int next = 0;
        for (double[] numbers : List.of(point.inputs(), point.results())) {
            for (double si : numbers) {
                row.add(number(si, units.get(next++)));
            }
        }
        row.add(point.verdict());
        row.add(Spreadsheets.text(point.note()));
        return row;
    }

    private static String number(double si, Unit unit) {
        if (Double.isNaN(si)) {
            return "";
        }
        return Double.toString(unit.factor() == 1 ? si : unit.toInterchange(si));
    }
}
