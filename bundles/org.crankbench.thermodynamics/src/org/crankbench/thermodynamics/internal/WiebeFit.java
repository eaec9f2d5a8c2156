package org.crankbench.thermodynamics.internal;

import static org.crankbench.model.units.Units.DEGREE;
import static org.crankbench.model.units.Units.MEGAPASCAL;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.crankbench.core.AnalysisException;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Finds the burn that gives stated figures, by Levenberg-Marquardt. Each figure frees one parameter: the peak's angle frees
 * the start, the peak pressure the duration, and the IMEP the heat. A fit that misses a figure is an error.
 */
final class WiebeFit {
    private static final double RELATIVE_TOLERANCE = 5e-4;
    private static final double ANGLE_TOLERANCE = Math.toRadians(0.05);
    private static final double CLOSE_ENOUGH = 1e-6;
    private static final double DIFFERENCE_STEP = 1e-4;
    private static final double FIRST_STEP_BOUND = 0.3;
    private static final int MOST_EVALUATIONS = 60;
    private static final double[] FIRST_DURATIONS_IN_DEGREES = {50, 25, 100};
    private static final double BURNT_AT_PEAK = 0.7;
    private static final double EARLIEST_START = Math.toRadians(-90);
    private static final double LATEST_START = Math.toRadians(60);
    private static final double SHORTEST_BURN = Math.toRadians(5);
    private static final double LONGEST_BURN = Math.toRadians(160);

    /** The angle over which a slope of the pressure counts as much as a miss of the peak or the IMEP. */
    private static final double SLOPE_WEIGHT = 0.25;

    /** The figures, in SI, and the speed at which they hold. */
    record Targets(OptionalDouble peak, OptionalDouble peakAngle, OptionalDouble imep, double speed) {
        boolean any() {
            return peak.isPresent() || peakAngle.isPresent() || imep.isPresent();
        }
    }

    private enum Free {
        START,
        DURATION,
        HEAT
    }

    private final SingleZone zone;
    private final Targets targets;
    private final Burn given;
    private final List<Free> free = new ArrayList<>();
    private RealVector best;
    private double leastMiss = Double.POSITIVE_INFINITY;

    /** @param given holds the parameters that stay fixed, and a first guess of the heat */
    WiebeFit(SingleZone zone, Targets targets, Burn given) {
        this.zone = zone;
        this.targets = targets;
        this.given = given;
        targets.peakAngle().ifPresent(angle -> free.add(Free.START));
        targets.peak().ifPresent(peak -> free.add(Free.DURATION));
        targets.imep().ifPresent(imep -> free.add(Free.HEAT));
    }

    Burn solve() {
        String stop = "";
        for (double duration : FIRST_DURATIONS_IN_DEGREES) {
            try {
                new LevenbergMarquardtOptimizer()
                        .withInitialStepBoundFactor(FIRST_STEP_BOUND)
                        .optimize(new LeastSquaresBuilder()
                                .start(guess(Math.toRadians(duration)))
                                .target(new double[free.size()])
                                .model(this::linearise)
                                .checker((iteration, previous, current) -> current.getRMS() < CLOSE_ENOUGH)
                                .maxEvaluations(MOST_EVALUATIONS)
                                .maxIterations(MOST_EVALUATIONS)
                                .build());
            } catch (MathRuntimeException stalled) {
                stop = " The search stopped: " + stalled.getMessage() + ".";
            }
            if (meetsTargets(run(best))) {
                return burn(best);
            }
        }
        WiebeRun nearest = run(best);
        throw AnalysisException.invalid(
                "No Wiebe cycle has the stated figures. The nearest has a peak of "
                        + MEGAPASCAL.format(nearest.pressure(nearest.peakAngle()))
                        + " at " + DEGREE.format(nearest.peakAngle()) + " and an IMEP of "
                        + MEGAPASCAL.format(imep(nearest))
                        + ". Change them, or the compression ratio, intake pressure or shape factor." + stop,
                targets.peak().isPresent() ? "pressure.targetPeakPressure" : "pressure");
    }

    private double[] guess(double firstDuration) {
        double duration = free.contains(Free.DURATION) ? firstDuration : given.duration();
        double start = targets.peakAngle().orElse(0) - new Burn(0, duration, given.shape(), 0).angleOf(BURNT_AT_PEAK);
        return free.stream()
                .mapToDouble(parameter -> switch (parameter) {
                    case START -> unbounded(start, EARLIEST_START, LATEST_START);
                    case DURATION -> unbounded(duration, SHORTEST_BURN, LONGEST_BURN);
                    case HEAT -> 1;
                })
                .toArray();
    }

    /**
     * The search is free of bounds: each of its coordinates is mapped onto the range of a parameter, with 1 in the middle.
     * The heat ranges over a factor of e² on either side of its first guess.
     */
    private Burn burn(RealVector point) {
        double start = given.start();
        double duration = given.duration();
        double heat = given.heat();
        for (int i = 0; i < free.size(); i++) {
            double coordinate = point.getEntry(i);
            switch (free.get(i)) {
                case START -> start = bounded(coordinate, EARLIEST_START, LATEST_START);
                case DURATION -> duration = bounded(coordinate, SHORTEST_BURN, LONGEST_BURN);
                case HEAT -> heat *= Math.exp(2 * Math.tanh((coordinate - 1) / 2));
            }
        }
        return new Burn(start, duration, given.shape(), heat);
    }

    private static double bounded(double coordinate, double least, double greatest) {
        return least + (greatest - least) * (1 + Math.tanh(coordinate - 1)) / 2;
    }

    private static double unbounded(double value, double least, double greatest) {
        double share = Math.clamp((value - least) / (greatest - least), 0.01, 0.99);
        return 1 + Math.log(share / (1 - share)) / 2;
    }

    private Pair<RealVector, RealMatrix> linearise(RealVector point) {
        RealVector misses = misses(point);
        if (misses.getNorm() < leastMiss) {
            leastMiss = misses.getNorm();
            best = point.copy();
        }
        RealMatrix jacobian = new Array2DRowRealMatrix(free.size(), free.size());
        for (int i = 0; i < free.size(); i++) {
            RealVector moved = point.copy();
            moved.addToEntry(i, DIFFERENCE_STEP);
            jacobian.setColumnVector(i, misses(moved).subtract(misses).mapDivide(DIFFERENCE_STEP));
        }
        return new Pair<>(misses, jacobian);
    }

    /** A level pressure at the stated angle is a smooth condition, where the angle of the highest pressure can jump. */
    private RealVector misses(RealVector point) {
        WiebeRun run = run(point);
        double angle = targets.peakAngle().orElseGet(run::peakAngle);
        return new ArrayRealVector(free.stream()
                .mapToDouble(parameter -> switch (parameter) {
                    case START -> run.slope(angle) / run.pressure(angle) * SLOPE_WEIGHT;
                    case DURATION -> run.pressure(angle) / targets.peak().getAsDouble() - 1;
                    case HEAT -> imep(run) / targets.imep().getAsDouble() - 1;
                })
                .toArray());
    }

    private boolean meetsTargets(WiebeRun run) {
        double angle = run.peakAngle();
        return Math.abs(angle - targets.peakAngle().orElse(angle)) <= ANGLE_TOLERANCE
                && meets(run.pressure(angle), targets.peak())
                && meets(imep(run), targets.imep());
    }

    private static boolean meets(double value, OptionalDouble target) {
        return target.isEmpty() || Math.abs(value / target.getAsDouble() - 1) <= RELATIVE_TOLERANCE;
    }

    private WiebeRun run(RealVector point) {
        return new WiebeRun(zone, burn(point), targets.speed(), WiebeRun.TOLERANCE);
    }

    private double imep(WiebeRun run) {
        return run.netWork() / zone.chamber().sweptVolume();
    }
}
