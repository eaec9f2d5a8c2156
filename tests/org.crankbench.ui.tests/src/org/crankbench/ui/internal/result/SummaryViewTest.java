package org.crankbench.ui.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crankbench.core.result.Check;
import org.crankbench.core.run.AnalysisDescriptor;
import org.crankbench.ui.Sessions;
import org.crankbench.ui.internal.live.Analyses;
import org.crankbench.ui.testing.OpenModel;
import org.crankbench.ui.testing.Screen;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;

class SummaryViewTest {
    @Test
    void listsEveryCheckWorstFirstAndWhatWasNotChecked() throws PartInitException {
        try (OpenModel model = OpenModel.example("skoda-120")) {
            Screen.page().showView(SummaryView.ID);
            Control summary = Views.content(SummaryView.ID, null);
            model.edit("geometry.bore=88mm").settle();
            List<Check> shown = Views.rows(summary)
                    .filter(CheckRow.class::isInstance)
                    .map(row -> ((CheckRow) row).check())
                    .toList();
            assertEquals(
                    model.session().outcomes().stream()
                            .mapToInt(outcome -> outcome.result().checks().size())
                            .sum(),
                    shown.size());
            assertEquals(Check.Verdict.FAIL, shown.getFirst().verdict());
            for (int i = 1; i < shown.size(); i++) {
                int order = shown.get(i - 1).verdict().compareTo(shown.get(i).verdict());
                assertTrue(order > 0
                        || order == 0
                                && shown.get(i - 1).utilisation()
                                        >= shown.get(i).utilisation());
            }
            assertTrue(Views.text(summary).contains("Faulty|has a fault"));
            assertTrue(Views.text(summary).contains("Slow probe|not run"));

            Views.press(summary, "Probed bore");
            assertTrue(Analyses.isVisible("test-bore"));
            Views.awaitText(Views.content(AnalysisViews.ID, "test-bore"), "Limit: The test");
        }
    }

    @Test
    void namesAPlugInThatTheLauncherLeftOut() throws PartInitException {
        String property = "crankbench.pluginsLeftOut";
        String problem = "The plug-in gears.jar is left out: it needs com.example.teeth";
        System.setProperty(property, problem);
        try (OpenModel model = OpenModel.example("skoda-120")) {
            Screen.page().showView(SummaryView.ID);
            model.settle();
            Views.awaitText(Views.content(SummaryView.ID, null), problem);
        } finally {
            System.clearProperty(property);
        }
    }

    @Test
    void theIndexFollowsEditsAndForgetsAClosedModel() {
        Control index = Views.content(IndexView.ID, null);
        try (OpenModel model = OpenModel.example("skoda-120")) {
            assertTrue(Views.text(index).contains("Bore probe|worst 90 %"));
            model.edit("geometry.bore=0").settle();
            assertTrue(Views.text(index).contains("Bore probe|cannot run"));
        }
        assertTrue(Sessions.active().isPresent() || !Views.text(index).contains("cannot run"));
    }

    @Test
    void theIndexOpensAnyAnalysis() {
        try (OpenModel model = OpenModel.example("skoda-120")) {
            Control index = Views.content(IndexView.ID, null);
            for (AnalysisDescriptor analysis :
                    model.session().runner().catalog().analyses()) {
                Views.press(index, analysis.name());
                assertEquals(analysis.id(), Analyses.visibleFirst().getFirst());
            }
        }
    }
}
