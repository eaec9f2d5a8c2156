package org.crankbench.crankshaft.internal;

import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__JOURNAL_FILLET_RADIUS;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__PIN_DIAMETER;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__PIN_FILLET_RADIUS;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__REQUIRED_FATIGUE_SAFETY;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__REQUIRED_YIELD_SAFETY;
import static org.crankbench.model.units.Units.MEGAPASCAL;
import static org.crankbench.model.units.Units.NONE;
import static org.crankbench.model.units.Units.PERCENT;
import static org.crankbench.model.units.Units.RPM;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.chart.Axis;
import org.crankbench.core.chart.Chart;
import org.crankbench.core.chart.Samples;
import org.crankbench.core.chart.Series;
import org.crankbench.core.result.Table;
import org.crankbench.core.result.Value;
import org.crankbench.crankshaft.Zone;

/**
 * Writes stress, safety and unreliability against speed, and the checks. Fatigue counts within the running range; yield
 * counts up to the overspeed. The analysed speed counts for both.
 *
 * @param sweep in ascending order of speed
 * @param greatestSpeed the end of the running range, in rad/s
 */
record SpeedSheet(Part shaft, Assessment analysed, List<Assessment> sweep, double greatestSpeed, Worksheet sheet) {
    /** The far tails of a normal distribution mean nothing, so the chart ends here. */
    private static final double LEAST_UNRELIABILITY = 1e-12;

    void write() {
        sheet.section("Over all speeds");
        analysed.rule().ifPresent(this::fatigue);
        StressCycle highest = all().map(Assessment::highest)
                .max(Comparator.comparingDouble(StressCycle::peak))
                .orElseThrow();
        sheet.value("greatestPeakStress", "Greatest peak stress", "σ_top", MEGAPASCAL)
                .note(highest.where() + ".")
                .is(highest.peak());
        if (analysed.yieldStrength().isPresent()) {
            Value safety = sheet.value("leastYieldSafety", "Least yield safety", "S_ymin", NONE)
                    .compute("R_e / σ_top");
            sheet.check("yieldSafety", "Yield safety of the notches", safety)
                    .where(highest.where())
                    .field(fieldOf(highest))
                    .atLeast(shaft.number(CRANKSHAFT__REQUIRED_YIELD_SAFETY), "The crankshaft's required yield safety");
        }
        if (sweep.size() > 1) {
            sheet.table(this::table);
            sheet.chart(this::stressChart);
            analysed.rule().ifPresent(rule -> {
                sheet.leadingChart(this::safetyChart);
                sheet.chart(() -> unreliabilityChart(rule));
            });
        }
    }

    private Stream<Assessment> all() {
        return Stream.concat(Stream.of(analysed), sweep.stream());
    }

    private void fatigue(FatigueRule rule) {
        List<Assessment> running = all().filter(one -> one == analysed || one.speed() <= greatestSpeed)
                .toList();
        StressCycle worst = running.stream()
                .map(Assessment::worst)
                .max(Comparator.comparingDouble(cycle -> cycle.utilisation(rule)))
                .orElseThrow();
        Value safety = sheet.value("leastFatigueSafety", "Least fatigue safety", "S_fmin", NONE)
                .note(worst.where() + ".")
                .is(analysed.fatigueSafety(worst));
        sheet.value("worstSpeed", "Speed of the least fatigue safety", "n_w", RPM)
                .note("Among "
                        + running.stream()
                                .mapToDouble(Assessment::speed)
                                .distinct()
                                .count() + " speeds.")
                .is(worst.speed());
        sheet.value("greatestUnreliability", "Unreliability there", "P_fmax", PERCENT)
                .note("For that notch alone.")
                .is(worst.unreliability(rule));
        sheet.check("fatigueSafety", "Fatigue safety over the running range", safety)
                .where(worst.where())
                .field(fieldOf(worst))
                .atLeast(
                        shaft.number(CRANKSHAFT__REQUIRED_FATIGUE_SAFETY),
                        shaft.has(CRANKSHAFT__REQUIRED_FATIGUE_SAFETY)
                                ? "The crankshaft's required fatigue safety"
                                : "After IACS UR M53; not for class approval");
    }

    private String fieldOf(StressCycle cycle) {
        return shaft.path(
                switch (cycle.notch().zone()) {
                    case FRONT_JOURNAL_FILLET, REAR_JOURNAL_FILLET -> CRANKSHAFT__JOURNAL_FILLET_RADIUS;
                    case FRONT_PIN_FILLET, REAR_PIN_FILLET -> CRANKSHAFT__PIN_FILLET_RADIUS;
                    case OIL_BORE -> CRANKSHAFT__PIN_DIAMETER;
                });
    }

    private Samples against(ToDoubleFunction<Assessment> quantity) {
        return Samples.of(sweep.size(), i -> quantity.applyAsDouble(sweep.get(i)));
    }

    private Chart.Builder chart(String id, String title, Axis axis) {
        return Chart.of(id, title, Axis.linear("Speed", RPM), axis);
    }

    private Chart stressChart() {
        Samples speeds = against(Assessment::speed);
        return chart("stressAgainstSpeed", "Notch stress against speed", Axis.linear("Combined stress", MEGAPASCAL))
                .line("Greatest peak", speeds, against(one -> one.highest().peak()))
                .line(
                        "Amplitude in the worst notch",
                        speeds,
                        against(one -> one.worst().amplitude()))
                .build();
    }

    private Chart safetyChart() {
        Chart.Builder chart =
                chart("safetyAgainstSpeed", "Fatigue safety against speed, worst throw", Axis.linear("Safety", NONE));
        Samples speeds = against(Assessment::speed);
        for (Zone zone : Zone.values()) {
            Predicate<Notch> inZone = notch -> notch.zone() == zone;
            if (analysed.worst(inZone).isPresent()) {
                chart.line(
                        zone.label(),
                        speeds,
                        against(one -> one.fatigueSafety(one.worst(inZone).orElseThrow())));
            }
        }
        if (analysed.yieldStrength().isPresent()) {
            chart.add("Yield safety", speeds, against(one -> one.yieldSafety(one.highest())), Series.Style.DASHED);
        }
        return chart.guideAtY("Required in fatigue", shaft.number(CRANKSHAFT__REQUIRED_FATIGUE_SAFETY))
                .build();
    }

    private Chart unreliabilityChart(FatigueRule rule) {
        return chart(
                        "unreliabilityAgainstSpeed",
                        "Unreliability against speed",
                        Axis.logarithmic("Unreliability", PERCENT))
                .line(
                        "Worst notch, drawn no lower than " + PERCENT.format(LEAST_UNRELIABILITY),
                        against(Assessment::speed),
                        against(one -> Math.max(one.worst().unreliability(rule), LEAST_UNRELIABILITY)))
                .build();
    }

    private Table table() {
        Table.Builder table = Table.of("againstSpeed", "Against speed")
                .column("Speed", RPM)
                .column("Worst notch")
                .column("Amplitude", MEGAPASCAL)
                .column("Greatest peak", MEGAPASCAL);
        analysed.rule().ifPresent(rule -> table.column("Fatigue safety", NONE).column("Unreliability", PERCENT));
        analysed.yieldStrength().ifPresent(strength -> table.column("Yield safety", NONE));
        for (Assessment one : sweep) {
            StressCycle worst = one.worst();
            DoubleStream.Builder numbers = DoubleStream.builder()
                    .add(worst.amplitude())
                    .add(one.highest().peak());
            one.rule().ifPresent(rule -> numbers.add(one.fatigueSafety(worst)).add(worst.unreliability(rule)));
            one.yieldStrength().ifPresent(strength -> numbers.add(one.yieldSafety(one.highest())));
            table.row(
                    List.of(
                            new Table.Measure(one.speed(), RPM),
                            new Table.Text(worst.notch().title())),
                    numbers.build().toArray());
        }
        return table.build();
    }
}
