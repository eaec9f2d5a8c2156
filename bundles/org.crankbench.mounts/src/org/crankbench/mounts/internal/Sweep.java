package org.crankbench.mounts.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crankbench.core.chart.Samples;
import org.crankbench.kinematics.SpeedRange;
import org.crankbench.kinematics.internal.sweep.PeakSearch;

/**
 * The response of one mount set over the running range: at even steps of the logarithm, at every resonance and stated
 * pressure, and closely around its peaks.
 */
record Sweep(HarmonicSolver solver, Excitation excitation, List<Response.Peaks> points) {
    private static final int INTERVALS = 24;

    static Sweep of(MountedBody mounted, Excitation excitation, List<Modes.Resonance> resonances) {
        HarmonicSolver solver = new HarmonicSolver(mounted, excitation.reference());
        SpeedRange range = excitation.range();
        PeakSearch<Response.Peaks> search = new PeakSearch<>(
                range, speed -> solver.solve(excitation.at(speed), speed).peaks());
        for (int i = 0; i < INTERVALS; i++) {
            search.visit(range.least() * Math.pow(range.greatest() / range.least(), (double) i / INTERVALS));
        }
        search.visit(range.greatest());
        excitation.statedSpeeds().forEach(search::visit);
        resonances.forEach(resonance -> search.visit(resonance.speed()));
        search.closeIn(
                List.of(point -> point.motions().max(), point -> point.forces().max()));
        return new Sweep(solver, excitation, search.points());
    }

    /** The point at which any mount has most of a kind. */
    static Response.Peaks greatest(List<Response.Peaks> points, Function<Response.Peaks, Samples> kind) {
        return Collections.max(
                points, Comparator.comparingDouble(point -> kind.apply(point).max()));
    }

    Response at(double speed) {
        return solver.solve(excitation.at(speed), speed);
    }

    Samples curve(ToDoubleFunction<Response.Peaks> value) {
        return Samples.of(points.size(), i -> value.applyAsDouble(points.get(i)));
    }
}
