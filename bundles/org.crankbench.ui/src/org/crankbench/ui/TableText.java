package org.crankbench.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.core.result.Table;
import org.crankbench.model.units.Numbers;
import org.crankbench.model.units.Unit;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.model.units.Units;
import org.crankbench.ui.kit.Exports;

/** The cells of a table as text in one system of units. */
record TableText(Table table, UnitSystem units) {
    static final TableText EMPTY = new TableText(Table.of("", "").build(), UnitSystem.METRIC);

    List<String> headings() {
        return table.columns().stream()
                .map(column -> units.display(column.unit().orElse(Units.NONE)).heading(column.label()))
                .toList();
    }

    boolean isNumeric(int column) {
        return table.rows().stream().anyMatch(row -> row.get(column) instanceof Table.Measure);
    }

    List<String> forReading(int row) {
        return row(row, Numbers::format);
    }

    List<List<String>> forExport() {
        return Stream.concat(
                        Stream.of(headings()),
                        IntStream.range(0, table.rows().size()).mapToObj(row -> row(row, Exports::number)))
                .toList();
    }

    private List<String> row(int row, DoubleFunction<String> format) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(column -> switch (table.rows().get(row).get(column)) {
                    case Table.Text words -> words.text();
                    case Table.Measure measure -> {
                        Optional<Unit> shared = table.columns().get(column).unit();
                        Unit unit = units.display(shared.orElse(measure.unit()));
                        String number = format.apply(unit.fromSi(measure.value()));
                        yield shared.isPresent() ? number : unit.label(number);
                    }
                })
                .toList();
    }
}
