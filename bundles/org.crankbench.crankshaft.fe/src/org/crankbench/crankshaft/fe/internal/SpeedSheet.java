package org.crankbench.crankshaft.fe.internal;

import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__MATERIAL;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__REQUIRED_FATIGUE_SAFETY;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__REQUIRED_YIELD_SAFETY;
import static org.crankbench.model.EnginePackage.Literals.MATERIAL__YIELD_STRENGTH;
import static org.crankbench.model.units.Units.MEGAPASCAL;
import static org.crankbench.model.units.Units.NONE;
import static org.crankbench.model.units.Units.PERCENT;
import static org.crankbench.model.units.Units.RPM;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.chart.Axis;
import org.crankbench.core.chart.Chart;
import org.crankbench.core.chart.Samples;
import org.crankbench.core.result.Table;
import org.crankbench.core.result.Value;

/**
 * Writes fatigue and yield over the running range.
 *
 * @param sweep for each speed, ascending, the hot spots of all throws
 * @param planeSafeties for each speed, the least safety on a critical plane
 * @param greatestSpeed of the running range; above it only yield counts, as the engine does not stay there
 */
record SpeedSheet(
        Part shaft,
        Criterion criterion,
        List<List<HotSpot>> sweep,
        Samples planeSafeties,
        double greatestSpeed,
        Worksheet sheet) {
    private static final String REQUIRED = "Required by the model";

    void write() {
        HotSpot worst = HotSpot.worst(all().filter(spot -> spot.speed() <= greatestSpeed));
        criterion.warnings(worst).forEach(warning -> sheet.warn(warning, shaft.path(CRANKSHAFT__MATERIAL)));
        sheet.section("Over the running range");
        sheet.value("greatestEquivalentStress", "Greatest reversed stress, amplitude", "σ_eqmax", MEGAPASCAL)
                .note(worst.where() + "; node " + worst.nodeNumber() + ".")
                .is(worst.rating().equivalent());
        sheet.define("σ_w", worst.rating().strength(), MEGAPASCAL);
        Value safety = sheet.value("leastFatigueSafety", "Least fatigue safety", "S_fmin", NONE)
                .compute("σ_w / σ_eqmax");
        sheet.value("worstSpeed", "Speed of the least fatigue safety", "n_w", RPM)
                .note("Among " + sweep.size() + " speeds.")
                .is(worst.speed());
        sheet.value("greatestUnreliability", "Unreliability there", "P_fmax", PERCENT)
                .note("For that node alone.")
                .is(criterion.unreliability(worst.rating()));
        sheet.check("fatigueSafety", "Fatigue safety over the running range", safety)
                .where(worst.where())
                .atLeast(shaft.number(CRANKSHAFT__REQUIRED_FATIGUE_SAFETY), REQUIRED);
        writeCriticalPlane();
        writeYield();
        sheet.table(this::table);
        if (sweep.size() > 1) {
            sheet.chart(() -> byZone(
                            "stressAgainstSpeed",
                            "Reversed stress of the hot spots",
                            Axis.linear("Amplitude", MEGAPASCAL),
                            spot -> spot.rating().equivalent(),
                            DoubleStream::max)
                    .build());
            sheet.chart(() -> byZone(
                            "peakAgainstSpeed",
                            "Peak von Mises stress",
                            Axis.linear("Peak", MEGAPASCAL),
                            HotSpot::peakStress,
                            DoubleStream::max)
                    .build());
            sheet.chart(() -> byZone(
                            "safetyAgainstSpeed",
                            "Fatigue safety of the hot spots",
                            Axis.linear("Safety", NONE),
                            spot -> spot.rating().safety(),
                            DoubleStream::min)
                    .guideAtY("Required", shaft.number(CRANKSHAFT__REQUIRED_FATIGUE_SAFETY))
                    .build());
        }
    }

    private void writeCriticalPlane() {
        int worst = IntStream.range(0, sweep.size())
                .filter(i -> sweep.get(i).getFirst().speed() <= greatestSpeed)
                .boxed()
                .min(Comparator.comparingDouble(planeSafeties::get))
                .orElseThrow();
        String where = "At " + RPM.format(sweep.get(worst).getFirst().speed());
        Value safety = sheet.value("leastCriticalPlaneSafety", "Least safety on a critical plane", "S_Fmin", NONE)
                .note(where + ".")
                .is(planeSafeties.get(worst));
        sheet.check("criticalPlaneSafety", "Fatigue safety on the critical plane", safety)
                .where(where)
                .atLeast(shaft.number(CRANKSHAFT__REQUIRED_FATIGUE_SAFETY), REQUIRED);
    }

    private void writeYield() {
        HotSpot highest =
                all().max(Comparator.comparingDouble(HotSpot::peakStress)).orElseThrow();
        sheet.value("greatestPeakStress", "Greatest von Mises stress, peak", "σ_top", MEGAPASCAL)
                .note(highest.where() + ".")
                .is(highest.peakStress());
        Part material = shaft.part(CRANKSHAFT__MATERIAL);
        if (material.has(MATERIAL__YIELD_STRENGTH)) {
            sheet.input(material, MATERIAL__YIELD_STRENGTH);
            sheet.check(
                            "yieldSafety",
                            "Yield safety",
                            sheet.value("leastYieldSafety", "Least yield safety", "S_ymin", NONE)
                                    .compute("R_e / σ_top"))
                    .where(highest.where())
                    .atLeast(shaft.number(CRANKSHAFT__REQUIRED_YIELD_SAFETY), REQUIRED);
        }
    }

    private Stream<HotSpot> all() {
        return sweep.stream().flatMap(List::stream);
    }

    private Table table() {
        Table.Builder table = Table.of("speeds", "Worst hot spot against speed")
                .column("Throw")
                .column("Zone")
                .column("Speed", RPM)
                .column("Reversed amplitude", MEGAPASCAL)
                .column("Peak anywhere", MEGAPASCAL)
                .column("Safety", NONE)
                .column("By Findley", NONE)
                .column("Unreliability", PERCENT);
        for (int i = 0; i < sweep.size(); i++) {
            List<HotSpot> spots = sweep.get(i);
            HotSpot worst = HotSpot.worst(spots.stream());
            table.row(
                    List.of(
                            new Table.Text(Integer.toString(worst.crankThrow().index() + 1)),
                            new Table.Text(worst.region().label())),
                    worst.speed(),
                    worst.rating().equivalent(),
                    spots.stream().mapToDouble(HotSpot::peakStress).max().orElseThrow(),
                    worst.rating().safety(),
                    planeSafeties.get(i),
                    criterion.unreliability(worst.rating()));
        }
        return table.build();
    }

    /** A line for each zone, of whichever throw is worst there. */
    private Chart.Builder byZone(
            String id,
            String title,
            Axis axis,
            ToDoubleFunction<HotSpot> value,
            Function<DoubleStream, OptionalDouble> worst) {
        Chart.Builder chart = Chart.of(id, title, Axis.linear("Speed", RPM), axis);
        Samples speeds = Samples.of(sweep.size(), i -> sweep.get(i).getFirst().speed());
        all().map(spot -> spot.region().label())
                .distinct()
                .forEach(label -> chart.line(
                        label,
                        speeds,
                        Samples.of(
                                sweep.size(),
                                i -> worst.apply(sweep.get(i).stream()
                                                .filter(spot ->
                                                        spot.region().label().equals(label))
                                                .mapToDouble(value))
                                        .orElseThrow())));
        return chart;
    }
}
