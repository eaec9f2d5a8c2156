package org.crankbench.thermodynamics.internal;

import java.util.stream.DoubleStream;
import org.crankbench.core.AnalysisException;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/**
 * One single-zone cycle, integrated from the closing of the intake to bottom dead centre. Once the exhaust has opened, the
 * pressure falls from that of the closed cylinder to the exhaust pressure along half a cosine, which ends at that dead centre.
 */
final class WiebeRun {
    static final double TOLERANCE = 1e-8;

    private static final double SHORTEST_STEP = 1e-12;
    private static final double LONGEST_STEP = Math.toRadians(10);
    private static final double SCAN_STEP = Math.toRadians(1);
    private static final double EARLIEST_PEAK = -Math.PI / 6;
    private static final double ANGLE_ACCURACY = 1e-9;
    private static final int MOST_EVALUATIONS = 100_000;
    private static final int BLOWDOWN_PANELS = 40;
    private static final int TEMPERATURE = 0;
    private static final int WALL_HEAT = 1;
    private static final int WORK = 2;

    private final SingleZone zone;
    private final Burn burn;
    private final double speed;
    private final double[] ends;
    private final DenseOutputModel[] stages;

    /** @param tolerance the relative error allowed in one step */
    WiebeRun(SingleZone zone, Burn burn, double speed, double tolerance) {
        this.zone = zone;
        this.burn = burn;
        this.speed = speed;
        double last = zone.chamber().expansionEnd();
        ends = DoubleStream.of(burn.start(), burn.angleOf(0.5), last)
                .filter(angle -> angle == last || angle > zone.intakeCloses() + SCAN_STEP && angle < last - SCAN_STEP)
                .toArray();
        stages = new DenseOutputModel[ends.length];
        integrate(tolerance);
    }

    /** The temperature of the closed cylinder. */
    double temperature(double crankAngle) {
        return state(crankAngle)[TEMPERATURE];
    }

    /** Heat lost to the walls up to an angle. */
    double wallHeat(double crankAngle) {
        return state(crankAngle)[WALL_HEAT];
    }

    /** Work of the closed cylinder up to an angle. */
    double closedWork(double crankAngle) {
        return state(crankAngle)[WORK];
    }

    double pressure(double crankAngle) {
        double closed = zone.pressure(zone.chamber().volume(crankAngle), temperature(crankAngle));
        if (crankAngle <= zone.exhaustOpens()) {
            return closed;
        }
        double share = (crankAngle - zone.exhaustOpens()) / (zone.chamber().expansionEnd() - zone.exhaustOpens());
        return zone.exhaustPressure() + (closed - zone.exhaustPressure()) * (1 + Math.cos(Math.PI * share)) / 2;
    }

    /** The rise of the closed cylinder's pressure per radian. */
    double slope(double crankAngle) {
        return zone.rates(crankAngle, temperature(crankAngle), burn, speed).pressure();
    }

    double peakAngle() {
        double best = EARLIEST_PEAK;
        double highest = 0;
        for (double angle = best; angle < zone.exhaustOpens() - SCAN_STEP; angle += SCAN_STEP) {
            double pressure = pressure(angle);
            if (pressure > highest) {
                highest = pressure;
                best = angle;
            }
        }
        return slope(best - SCAN_STEP) > 0 && slope(best + SCAN_STEP) < 0
                ? new BrentSolver(ANGLE_ACCURACY)
                        .solve(MOST_EVALUATIONS, this::slope, best - SCAN_STEP, best + SCAN_STEP)
                : best;
    }

    /** The net work of the whole cycle, without building its history. */
    double netWork() {
        Chamber chamber = zone.chamber();
        double width = (chamber.expansionEnd() - zone.exhaustOpens()) / BLOWDOWN_PANELS;
        double blowdown = 0;
        for (int i = 0; i < BLOWDOWN_PANELS; i++) {
            double from = zone.exhaustOpens() + i * width;
            blowdown += pressure(from + width / 2) * (chamber.volume(from + width) - chamber.volume(from));
        }
        double filling = zone.charge().pressure() * (chamber.volume(zone.intakeCloses()) - chamber.totalVolume());
        double pumping = chamber.strokes() == 4
                ? (zone.charge().pressure() - zone.exhaustPressure()) * chamber.sweptVolume()
                : 0;
        return filling + closedWork(zone.exhaustOpens()) + blowdown + pumping;
    }

    History history() {
        Chamber chamber = zone.chamber();
        Knots knots = new Knots();
        knots.hold(
                chamber.strokes() == 4 ? -2 * Math.PI : chamber.compressionStart(),
                zone.intakeCloses(),
                zone.charge().pressure());
        double peak = peakAngle();
        knots.follow(zone.intakeCloses(), peak, this::pressure);
        knots.follow(peak, chamber.expansionEnd() - Polyline.JUMP, this::pressure);
        if (chamber.strokes() == 4) {
            knots.hold(chamber.expansionEnd(), 2 * Math.PI, zone.exhaustPressure());
        }
        return knots.join(chamber);
    }

    private double[] state(double crankAngle) {
        int stage = 0;
        while (stage < ends.length - 1 && crankAngle > ends[stage]) {
            stage++;
        }
        return stages[stage].getInterpolatedState(crankAngle).getPrimaryState();
    }

    /** Stages end where burning starts and at its middle, so that no step can leap over a short burn. */
    private void integrate(double tolerance) {
        double energy = zone.charge().pressure() * zone.chamber().totalVolume();
        double[] absolute = {tolerance * zone.charge().temperature(), tolerance * energy, tolerance * energy};
        double[] relative = {tolerance, tolerance, tolerance};
        ODEState state =
                new ODEState(zone.intakeCloses(), new double[] {zone.charge().temperature(), 0, 0});
        try {
            for (int i = 0; i < ends.length; i++) {
                DormandPrince54Integrator integrator =
                        new DormandPrince54Integrator(SHORTEST_STEP, LONGEST_STEP, absolute, relative);
                integrator.setMaxEvaluations(MOST_EVALUATIONS);
                stages[i] = new DenseOutputModel();
                integrator.addStepHandler(stages[i]);
                state = integrator.integrate(new Equation(), state, ends[i]);
            }
        } catch (MathRuntimeException failure) {
            throw AnalysisException.invalid(
                    "The Wiebe cycle cannot be integrated (" + failure.getMessage()
                            + "). Check its speed, heat and timing.",
                    "pressure");
        }
    }

    private final class Equation implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 3;
        }

        @Override
        public double[] computeDerivatives(double crankAngle, double[] state) {
            SingleZone.Rates rates = zone.rates(crankAngle, state[TEMPERATURE], burn, speed);
            return new double[] {rates.temperature(), rates.wallHeat(), rates.work()};
        }
    }
}
