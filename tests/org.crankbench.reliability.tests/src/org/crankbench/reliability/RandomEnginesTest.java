package org.crankbench.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.crankbench.core.run.Outcome;
import org.crankbench.core.run.ReportFormat;
import org.crankbench.model.units.UnitSystem;
import org.junit.jupiter.api.Test;

/** Random valid engines through every live analysis. The properties crankbench.firstSeed and crankbench.seeds widen it. */
class RandomEnginesTest {
    private static final long FIRST_SEED = Long.getLong("crankbench.firstSeed", 0);
    private static final int SEEDS = Integer.getInteger("crankbench.seeds", 100);
    private static final int REPORT_EVERY = 50;
    private static final int PDF_EVERY = 1000;

    @Test
    void noEngineCausesAFault() {
        Set<String> kinds = new HashSet<>();
        Map<String, Integer> results = new ConcurrentSkipListMap<>();
        Consumer<Outcome> tally = outcome -> {
            if (!outcome.analysis().onDemand()) {
                results.merge(outcome.analysis().id(), outcome.isOk() ? 1 : 0, Integer::sum);
            }
        };
        for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            RandomEngine engine = RandomEngine.of(seed);
            List<ReportFormat> reports = reports(seed);
            UnitSystem units = UnitSystem.values()[(int) (seed / REPORT_EVERY % UnitSystem.values().length)];
            for (Fault fault : Fault.of(engine.snapshot(), reports, units, tally)) {
                if (kinds.add(fault.kind())) {
                    System.err.println("Seed " + seed + ": " + fault.kind() + ": " + fault.detail());
                    System.err.println("    "
                            + engine.shrink(simpler -> Fault.of(simpler, reports, units, outcome -> {}).stream()
                                    .anyMatch(other -> other.kind().equals(fault.kind()))));
                }
            }
        }
        System.out.println("Results from " + SEEDS + " engines: " + results);
        assertFalse(results.containsValue(0), "An analysis refused every engine: " + results);
        assertEquals(Set.of(), kinds, "Standard error has the fewest edits that cause each fault");
    }

    /** A report takes as long as many engines, and a PDF as long as many reports. VTK needs finite elements. */
    private static List<ReportFormat> reports(long seed) {
        return ReportFormat.installed().stream()
                .filter(format -> !format.extension().startsWith("vt"))
                .filter(format -> (seed + 1) % (format.extension().equals("pdf") ? PDF_EVERY : REPORT_EVERY) == 0)
                .toList();
    }
}
