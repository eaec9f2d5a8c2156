package org.crankbench.oilfilm;

import java.util.Optional;
import org.crankbench.core.chart.Samples;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/**
 * The path of a journal's centre that repeats from cycle to cycle, at the samples of its load.
 *
 * @param direction of the journal's displacement
 * @param film the least thickness around the bearing
 */
record Orbit(Samples eccentricityRatio, Samples direction, Samples film) {
    private static final double STEP_TOLERANCE = 1e-6;
    /** How far a cycle may end from its start, relative to the state; a thin film then changes by twice that. */
    private static final double CLOSING_TOLERANCE = 5e-4;
    /** In radians of crank angle. */
    private static final double SHORTEST_STEP = 1e-9;

    private static final double LONGEST_STEP = Math.toRadians(10);
    private static final int MOST_EVALUATIONS = 50_000;
    private static final int MOST_CYCLES = 40;

    /** Starts from the centre and runs cycles until one ends where it began. Nothing if none does. */
    static Optional<Orbit> solve(OrbitEquation equation) {
        double[][] states = new double[equation.load().x().size()][];
        double step = equation.cycle() / states.length;
        var integrator = new DormandPrince54Integrator(SHORTEST_STEP, LONGEST_STEP, STEP_TOLERANCE, STEP_TOLERANCE);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.addStepHandler(piece -> {
            int last =
                    Math.min(states.length - 1, (int) (piece.getCurrentState().getTime() / step));
            for (int i = (int) (piece.getPreviousState().getTime() / step) + 1; i <= last; i++) {
                states[i] = piece.getInterpolatedState(i * step).getPrimaryState();
            }
        });
        double[] start = {0, 0};
        try {
            for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
                states[0] = start;
                double[] end = integrator
                        .integrate(equation, new ODEState(0, start), equation.cycle())
                        .getPrimaryState();
                if (Math.hypot(end[0] - start[0], end[1] - start[1]) < CLOSING_TOLERANCE * OrbitEquation.stretch(end)) {
                    return Optional.of(of(states, equation.bearing().clearance()));
                }
                start = end;
            }
            return Optional.empty();
        } catch (MathRuntimeException collapsed) {
            return Optional.empty();
        }
    }

    private static Orbit of(double[][] states, double clearance) {
        Samples ratio = Samples.of(
                states.length, i -> Math.hypot(states[i][0], states[i][1]) / OrbitEquation.stretch(states[i]));
        return new Orbit(
                ratio,
                Samples.of(states.length, i -> Math.atan2(states[i][0], states[i][1])),
                ratio.map(each -> clearance * (1 - each)));
    }
}
