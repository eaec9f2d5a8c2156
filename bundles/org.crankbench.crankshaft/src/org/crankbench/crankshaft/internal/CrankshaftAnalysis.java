package org.crankbench.crankshaft.internal;

import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__ADDITIONAL_STRESS;
import static org.crankbench.model.EnginePackage.Literals.CRANKSHAFT__MATERIAL;
import static org.crankbench.model.EnginePackage.Literals.ENGINE__CRANKSHAFT;
import static org.crankbench.model.EnginePackage.Literals.ENGINE__LAYOUT;
import static org.crankbench.model.EnginePackage.Literals.MATERIAL__YIELD_STRENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crankbench.core.Analysis;
import org.crankbench.core.AnalysisContext;
import org.crankbench.core.AnalysisException;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.result.Result;
import org.crankbench.crankshaft.ThrowDimensions;
import org.crankbench.forces.LoadModel;
import org.crankbench.kinematics.SpeedRange;
import org.crankbench.torsion.TorsionalResponse;

/**
 * Strength of the crankshaft by beam theory and empirical notch factors. The factors need only the throw's dimensions;
 * loads, fatigue and yield are each added if the model has what they need.
 */
public final class CrankshaftAnalysis implements Analysis {
    private static final int SPEED_INTERVALS = 8;

    /** An evenly spaced speed this near, as a share of the running range, to a marked one adds nothing. */
    private static final double NEAR_SPEED = 0.04;

    /** The pressure may warn in other words at each speed of the sweep. */
    private static final int MOST_WARNINGS = 5;

    @Override
    public Result run(AnalysisContext context) {
        Part engine = context.engine();
        Worksheet sheet = context.worksheet();
        ThrowDimensions dimensions = ThrowDimensions.read(engine);
        Factors factors = new FactorSheet(engine, dimensions, sheet).write();
        Optional<SolvedShaft> solved =
                unlessMissing("Loads, stresses and safeties are", sheet, () -> solve(context, dimensions, sheet));
        if (solved.isEmpty()) {
            return sheet.result();
        }
        assess(context, solved.get(), factors, sheet);
        return sheet.result(solved.get());
    }

    private static SolvedShaft solve(AnalysisContext context, ThrowDimensions dimensions, Worksheet sheet) {
        Part engine = context.engine();
        LoadModel loads = context.require(LoadModel.ANALYSIS, LoadModel.class);
        Optional<TorsionalResponse> torsion = context.optional(TorsionalResponse.ANALYSIS, TorsionalResponse.class);
        List<Double> speeds = speeds(SpeedRange.read(engine), loads, torsion);
        Statics statics = new BeamSheet(engine.part(ENGINE__CRANKSHAFT), sheet)
                .solve(engine.part(ENGINE__LAYOUT), loads.train().arrangement(), dimensions);
        sheet.inform(
                torsion.isPresent()
                        ? "The torques include torsional vibration, and the sweep its strongest resonances."
                        : "The torques are those of a rigid shaft. Torsional vibration can raise them several times; it is added once"
                                + " the torsion analysis has a damped response.");
        return new SolvedShaft(statics, loads, torsion, speeds);
    }

    /** Stress peaks at an end of the range, where the pressure is stated, or in a resonance; even steps fill the gaps. */
    private static List<Double> speeds(SpeedRange range, LoadModel loads, Optional<TorsionalResponse> torsion) {
        Set<Double> marked = new TreeSet<>(range.sweep(1));
        loads.statedSpeeds().stream()
                .filter(speed -> speed > range.least() && speed < range.greatest())
                .forEach(marked::add);
        torsion.ifPresent(response -> marked.addAll(response.criticalSpeeds()));
        double near = NEAR_SPEED * (range.greatest() - range.least());
        Stream<Double> between = range.sweep(SPEED_INTERVALS).stream()
                .filter(speed -> marked.stream().allMatch(other -> Math.abs(other - speed) > near));
        return Stream.concat(marked.stream(), between).sorted().toList();
    }

    private static void assess(AnalysisContext context, SolvedShaft solved, Factors factors, Worksheet sheet) {
        Part engine = context.engine();
        Part shaft = engine.part(ENGINE__CRANKSHAFT);
        Optional<FatigueRule> rule =
                unlessMissing("The fatigue safety is", sheet, () -> FatigueRule.read(engine, solved.dimensions()));
        OptionalDouble yieldStrength = unlessMissing(
                        "The yield safety is",
                        sheet,
                        () -> shaft.part(CRANKSHAFT__MATERIAL).number(MATERIAL__YIELD_STRENGTH))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        List<Notch> notches = Notch.all(solved.statics(), factors);
        double additional = shaft.number(CRANKSHAFT__ADDITIONAL_STRESS);
        Function<LoadedShaft, Assessment> assess = loads ->
                new Assessment(StressCycle.all(notches, loads, additional), loads.warnings(), rule, yieldStrength);

        LoadedShaft loads = solved.at(context.speed());
        Assessment analysed = assess.apply(loads);
        List<Assessment> sweep = new ArrayList<>();
        for (double speed : solved.speeds()) {
            context.progress().checkCancelled();
            sweep.add(speed == loads.speed() ? analysed : assess.apply(solved.at(speed)));
        }
        Stream.concat(Stream.of(analysed), sweep.stream())
                .flatMap(one -> one.warnings().stream())
                .distinct()
                .limit(MOST_WARNINGS)
                .forEach(sheet::warn);

        NotchSheet worst = new NotchSheet(shaft, solved.dimensions(), loads, analysed, sheet);
        worst.write();
        worst.writeCharts();
        new SpeedSheet(shaft, analysed, sweep, SpeedRange.read(engine).greatest(), sheet).write();
        LoadSheet loadSheet = new LoadSheet(solved.shape(), loads, sheet);
        loadSheet.write();
        if (context.wantsDetails()) {
            loadSheet.writeSections();
        }
    }

    /**
     * Nothing, and a warning that names the inputs, if a step lacks some. An impossible input ends the analysis, so that a
     * shaft that cannot be built never passes for want of checks.
     */
    private static <T> Optional<T> unlessMissing(String subject, Worksheet sheet, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (AnalysisException problem) {
            if (!problem.isMissing()) {
                throw problem;
            }
            sheet.warn(
                    subject + " left out. " + problem.getMessage(),
                    problem.paths().stream().findFirst().orElse(""));
            return Optional.empty();
        }
    }
}
