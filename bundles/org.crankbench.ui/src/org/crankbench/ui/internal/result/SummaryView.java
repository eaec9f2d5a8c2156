package org.crankbench.ui.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crankbench.core.run.AnalysisDescriptor;
import org.crankbench.model.validation.Problem;
import org.crankbench.ui.EngineSession;
import org.crankbench.ui.internal.live.Analyses;
import org.crankbench.ui.internal.sheet.HeadingRow;
import org.crankbench.ui.internal.sheet.MessageRow;
import org.crankbench.ui.internal.sheet.Row;
import org.crankbench.ui.internal.sheet.Sheet;
import org.crankbench.ui.internal.sheet.Sign;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Every check of every analysis, worst first, and what has not been checked. */
public final class SummaryView extends StandingView {
    public static final String ID = "org.crankbench.ui.summary";

    private Sheet sheet;

    @Override
    protected Control createContent(Composite parent) {
        sheet = new Sheet(parent);
        return sheet;
    }

    @Override
    protected List<AnalysisDescriptor> analyses() {
        return Analyses.catalog().analyses();
    }

    @Override
    protected Object extras(EngineSession session) {
        return errors(session).map(Problem::message).toList();
    }

    @Override
    protected void showNoModel() {
        sheet.show(Notices.NO_MODEL);
    }

    @Override
    protected void show(EngineSession session, List<Standing> standings) {
        List<CheckRow> checks = standings.stream()
                .filter(standing -> !standing.isOutdated())
                .flatMap(standing -> standing.result().stream())
                .flatMap(outcome ->
                        outcome.result().checks().stream().map(check -> new CheckRow(session, outcome, check, true)))
                .sorted(CheckRow.WORST_FIRST)
                .toList();
        List<Standing> unchecked = standings.stream()
                .filter(standing -> standing.isOutdated() || standing.result().isEmpty())
                .toList();
        List<Row> rows = new ArrayList<>();
        rows.add(new TallyRow(checks.stream().map(row -> row.check().verdict()).toList(), unchecked.size()));
        Analyses.problems().forEach(problem -> rows.add(new MessageRow(Sign.WARN, problem, Optional.empty())));
        errors(session)
                .forEach(problem -> rows.add(new MessageRow(
                        Sign.FAIL,
                        problem.location().label() + ": " + problem.text(),
                        Optional.of(
                                () -> session.host().reveal(problem.location().path())))));
        rows.addAll(checks);
        if (!unchecked.isEmpty()) {
            rows.add(new HeadingRow("Not checked"));
            unchecked.forEach(standing -> rows.add(new AnalysisRow(standing, false)));
        }
        sheet.show(rows);
    }

    private static Stream<Problem> errors(EngineSession session) {
        return session.snapshot().problems().stream().filter(Problem::isError);
    }
}
