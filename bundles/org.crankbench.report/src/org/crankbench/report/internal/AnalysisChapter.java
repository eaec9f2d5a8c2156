package org.crankbench.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crankbench.core.formula.Expression;
import org.crankbench.core.result.Check;
import org.crankbench.core.result.Message;
import org.crankbench.core.result.Result;
import org.crankbench.core.result.Table;
import org.crankbench.core.result.Value;
import org.crankbench.core.result.Working;
import org.crankbench.core.run.Outcome;
import org.crankbench.model.units.Numbers;
import org.crankbench.model.units.Unit;

/** Writes all that one analysis found. */
record AnalysisChapter(Markup out, Subject subject, FigureRows figures, Outcome outcome) {
    /** A longer table is cut off on paper; the workbook has all of it. */
    private static final int MOST_ROWS = 200;

    /** A wider table is split, and its first column repeated. */
    private static final int MOST_COLUMNS = 10;

    /** A table of no more rows is not split between pages. */
    private static final int SHORT_TABLE = 20;

    /** A formula and its numbers share a line if together they have no more letters than this. */
    private static final int ONE_LINE = 72;

    void write() {
        Result result = outcome.result();
        out.optional("p", "muted", outcome.analysis().description());
        for (Message message : result.messages()) {
            boolean warning = message.severity() == Message.Severity.WARNING;
            out.open("p", warning ? "message warning" : "message")
                    .element("b", "", Wording.words(message.severity()) + ": ")
                    .text(message.text())
                    .close();
        }
        checks(result.checks());
        paragraphs("Methods and sources", result.sources());
        values(result.values());
        figures.charts(result.charts(), () -> out.element("h3", "", "Charts"));
        result.tables().forEach(this::table);
        paragraphs(
                "Changes offered, not applied",
                result.proposals().stream()
                        .map(proposal -> Wording.sentences(proposal.label(), proposal.description()))
                        .toList());
    }

    private void paragraphs(String title, List<String> texts) {
        if (!texts.isEmpty()) {
            out.open("div", "together").element("h3", "", title);
            texts.stream().distinct().forEach(text -> out.element("p", "", text));
            out.close();
        }
    }

    private void checks(List<Check> checks) {
        if (!checks.isEmpty()) {
            out.element("h3", "", "Checks");
            CheckTable table = new CheckTable(out, subject);
            table.open();
            for (Check check : checks) {
                table.row(
                        check,
                        Wording.sentences(check.where(), check.source().isBlank() ? "" : "Limit: " + check.source()));
            }
            table.close();
        }
    }

    /** A heading and the first value under it stay on one page. */
    private void values(List<Value> values) {
        int[] widths = {26, 60, 14};
        int next = 0;
        while (next < values.size()) {
            String section = values.get(next).section();
            out.open("div", "together")
                    .element("h3", "", section.isEmpty() ? "Values" : section)
                    .table("values", widths);
            value(values.get(next++));
            out.close().close().close().table("values", widths);
            while (next < values.size() && values.get(next).section().equals(section)) {
                value(values.get(next++));
            }
            out.close().close();
        }
    }

    private void value(Value value) {
        out.open("tr").element("td", "", value.label()).open("td").open("div", "math");
        out.open("div", "step first");
        Typesetter.symbol(out, value.symbol());
        value.working().ifPresent(this::working);
        if (value.working().isEmpty() && !value.note().isEmpty()) {
            out.text("\u2003").element("span", "note", value.note());
        }
        out.close().close();
        if (value.working().isPresent()) {
            out.optional("div", "note", value.note());
        }
        out.close().open("td", "number result");
        Typesetter.number(out, value.term().format(subject.units()));
        out.close().close();
    }

    private void working(Working working) {
        out.text(" = ");
        Typesetter.symbols(out, working);
        if (working.terms().isEmpty() || working.formula().expression() instanceof Expression.Symbol) {
            return;
        }
        if (working.formula().print().length()
                        + working.substituted(subject.units()).length()
                > ONE_LINE) {
            out.close().open("div", "step");
        }
        out.text(" =\u00a0");
        Typesetter.numbers(out, working, subject.units());
    }

    private void table(Table table) {
        int size = table.columns().size();
        int parts = Math.max(1, Math.ceilDiv(size - 1, MOST_COLUMNS - 1));
        int each = Math.max(1, Math.ceilDiv(size - 1, parts));
        for (int part = 0; part < parts && size > 0; part++) {
            int[] columns = IntStream.concat(
                            IntStream.of(0), IntStream.range(1 + part * each, Math.min(size, 1 + (part + 1) * each)))
                    .toArray();
            out.open("div", table.rows().size() <= SHORT_TABLE ? "together" : "")
                    .element("h3", "", table.title() + (part > 0 ? " (continued)" : ""));
            tablePart(table, columns);
            out.close();
        }
        if (table.rows().size() > MOST_ROWS) {
            out.element(
                    "p",
                    "note",
                    "The first " + MOST_ROWS + " of " + table.rows().size() + " rows. An xlsx or CSV report has all.");
        }
    }

    private void tablePart(Table table, int[] columns) {
        out.open("table", "dense").open("thead").open("tr");
        for (int index : columns) {
            Table.Column column = table.columns().get(index);
            boolean numbers = table.rows().stream().anyMatch(row -> row.get(index) instanceof Table.Measure);
            out.open("th", numbers ? "number" : "").text(column.label());
            column.unit()
                    .ifPresent(unit -> out.optional(
                            "div", "unit", subject.units().display(unit).symbol()));
            out.close();
        }
        out.close().close().open("tbody");
        for (List<Table.Cell> row :
                table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()))) {
            out.open("tr");
            for (int index : columns) {
                cell(row.get(index), table.columns().get(index));
            }
            out.close();
        }
        out.close().close();
    }

    private void cell(Table.Cell cell, Table.Column column) {
        switch (cell) {
            case Table.Text text -> out.element("td", column.unit().isPresent() ? "number wrap" : "", text.text());
            case Table.Measure measure -> {
                Unit unit = subject.units().display(measure.unit());
                boolean inHeading = column.unit().equals(Optional.of(measure.unit()));
                out.open("td", "number");
                Typesetter.number(
                        out, inHeading ? Numbers.format(unit.fromSi(measure.value())) : unit.format(measure.value()));
                out.close();
            }
        }
    }
}
