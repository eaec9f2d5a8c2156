package org.crankbench.crankshaft.fe.internal;

import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__ADDITIONAL_STRESS;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__FINITE_ELEMENTS;
import static org.crankbench.model.EnginePackage.Literals.ENGINE__CRANKSHAFT;
import static org.crankbench.model.EnginePackage.Literals.FINITE_ELEMENTS__CRANK_THROW;
import static org.crankbench.model.EnginePackage.Literals.FINITE_ELEMENTS__TORSIONAL_STRENGTH_RATIO;
import static org.crankbench.model.units.Units.RPM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.core.AnalysisContext;
import org.crankbench.core.AnalysisException;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.chart.Samples;
import org.crankbench.crankshaft.CrankshaftModel;
import org.crankbench.crankshaft.FatigueLimits;
import org.crankbench.crankshaft.ShaftLoads;
import org.crankbench.crankshaft.fe.internal.fatigue.Findley;
import org.crankbench.kinematics.SpeedRange;

/** The loads and limits of one run, and the fatigue of any unit cases under them. */
record FatigueRun(AnalysisContext context, CrankshaftModel model, ShaftLoads loads, Criterion criterion) {
    /** Speeds that differ by a smaller share are one. */
    private static final double SAME_SPEED = 1e-9;
    /** So many of the worst hot spots at each speed are searched for their critical plane. */
    private static final int SPOTS_SEARCHED = 5;

    /** @throws AnalysisException if the model lacks what loads or limits need */
    static FatigueRun read(AnalysisContext context) {
        Part engine = context.engine();
        CrankshaftModel model = context.optional(CrankshaftModel.ANALYSIS, CrankshaftModel.class)
                .orElseThrow(() -> AnalysisException.missing(
                        "The analysis Crankshaft gives no loads for this model; it names the cause.", List.of()));
        return new FatigueRun(
                context,
                model,
                model.at(context.speed()),
                new Criterion(
                        FatigueLimits.read(engine, model.dimensions()),
                        engine.part(ENGINE__CRANKSHAFT).number(CRANKSHAFT__ADDITIONAL_STRESS),
                        new Findley(1
                                / engine.part(ENGINE__CRANKSHAFT)
                                        .part(CRANKSHAFT__FINITE_ELEMENTS)
                                        .number(FINITE_ELEMENTS__TORSIONAL_STRENGTH_RATIO))));
    }

    /** The throws to analyse, from 0. */
    List<Integer> throwIndices() {
        Part chosen = context.engine()
                .part(ENGINE__CRANKSHAFT)
                .part(CRANKSHAFT__FINITE_ELEMENTS)
                .part(FINITE_ELEMENTS__CRANK_THROW);
        return chosen.exists()
                ? List.of(chosen.index())
                : IntStream.range(0, model.arrangement().crankThrows().size())
                        .boxed()
                        .toList();
    }

    /** The equivalent amplitude of a throw's worst node at the analysed speed. */
    double hotSpotStress(SolvedThrow solved) {
        return HotSpot.worst(HotSpot.find(List.of(solved.cases()), loads, criterion, context.progress()).stream())
                .rating()
                .equivalent();
    }

    /** Writes the analysed speed and the sweep, and returns the stresses of the worst throw. */
    StressField write(List<ThrowCases> crankThrows, Worksheet sheet) {
        Part shaft = context.engine().part(ENGINE__CRANKSHAFT);
        context.progress().report("Superposing the unit cases", FeAnalysis.SOLVING_SHARE);
        List<ShaftLoads> running = Stream.concat(
                        Stream.of(loads),
                        model.speeds().stream()
                                .filter(speed -> Math.abs(speed / loads.speed() - 1) > SAME_SPEED)
                                .map(model::at))
                .sorted(Comparator.comparingDouble(ShaftLoads::speed))
                .toList();
        List<List<HotSpot>> sweep = running.parallelStream()
                .map(atSpeed -> HotSpot.find(crankThrows, atSpeed, criterion, context.progress()))
                .toList();
        int analysed = running.indexOf(loads);
        double greatestSpeed =
                Math.max(loads.speed(), SpeedRange.read(context.engine()).greatest());
        StressField field = field(sweep.get(analysed), loads);

        writeDoubtsOfLoads(running, sheet);
        sheet.source(
                "Superposition, sorted principal stresses and von Mises amplitude: J. Vondráček, master's thesis, Czech Technical University in Prague, 2023.");
        CriticalPlane plane = new FatigueSheet(shaft, criterion, sweep.get(analysed), field, sheet).write();
        new SpeedSheet(
                        shaft,
                        criterion,
                        sweep,
                        planeSafeties(sweep, running, greatestSpeed, plane),
                        greatestSpeed,
                        sheet)
                .write();
        return field;
    }

    /** Every node of the worst throw. */
    private StressField field(List<HotSpot> spots, ShaftLoads atSpeed) {
        ThrowCases worst = HotSpot.worst(spots.stream()).crankThrow();
        return new StressField(
                spots.stream().filter(spot -> spot.crankThrow() == worst).toList(),
                atSpeed,
                criterion,
                context.progress());
    }

    /**
     * The least safety on a critical plane at each speed. Findley's worst node is often only a neighbour of a hot spot, so
     * the worst speed is searched as widely as the analysed one, and the worst node of either is tried at every speed.
     */
    private Samples planeSafeties(
            List<List<HotSpot>> sweep, List<ShaftLoads> running, double greatestSpeed, CriticalPlane ofAnalysedSpeed) {
        double[] ofSpots = IntStream.range(0, sweep.size())
                .parallel()
                .mapToDouble(i -> HotSpot.worstFirst(sweep.get(i))
                        .limit(SPOTS_SEARCHED)
                        .mapToDouble(spot -> planeSafety(spot.crankThrow(), spot.region(), spot.node(), running.get(i)))
                        .min()
                        .orElseThrow())
                .toArray();
        int worstSpeed = IntStream.range(0, ofSpots.length)
                .filter(i -> running.get(i).speed() <= greatestSpeed)
                .boxed()
                .min(Comparator.comparingDouble(i -> ofSpots[i]))
                .orElseThrow();
        List<CriticalPlane> found = new ArrayList<>(List.of(ofAnalysedSpeed));
        if (running.get(worstSpeed) != loads) {
            found.add(Collections.min(
                    field(sweep.get(worstSpeed), running.get(worstSpeed)).criticalPlanes(), CriticalPlane.BY_SAFETY));
        }
        return Samples.of(IntStream.range(0, sweep.size())
                .parallel()
                .mapToDouble(i -> found.stream()
                        .mapToDouble(
                                plane -> planeSafety(plane.crankThrow(), plane.region(), plane.node(), running.get(i)))
                        .reduce(ofSpots[i], Math::min))
                .toArray());
    }

    private double planeSafety(ThrowCases crankThrow, Region region, int node, ShaftLoads atSpeed) {
        context.progress().checkCancelled();
        return criterion
                .criticalPlane(
                        crankThrow, region, node, crankThrow.under(atSpeed).history(node))
                .safety();
    }

    private void writeDoubtsOfLoads(List<ShaftLoads> running, Worksheet sheet) {
        loads.warnings().forEach(sheet::warn);
        running.reversed().stream()
                .filter(other -> !loads.warnings().containsAll(other.warnings()))
                .findFirst()
                .ifPresent(other -> sheet.warn("The loads are in doubt at some of the speeds swept, such as "
                        + RPM.format(other.speed()) + ". " + other.warnings().getLast()));
        if (!model.includesVibration()) {
            sheet.inform("The torques are those of a rigid shaft. Torsional vibration can raise them several times;"
                    + " it is added once the torsion analysis has a damped response.");
        }
    }
}
