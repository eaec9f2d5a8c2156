package org.crankbench.torsion.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crankbench.core.chart.Samples;
import org.crankbench.kinematics.SpeedRange;
import org.crankbench.kinematics.internal.sweep.PeakSearch;
import org.crankbench.torsion.TorsionalResponse;
import org.crankbench.torsion.VibratoryTorque;

/** The response over the running range: at even steps, at every resonance and stated pressure, and closely around its peaks. */
final class Sweep implements TorsionalResponse {
    private static final int INTERVALS = 40;
    private static final int MOST_CRITICAL_SPEEDS = 5;

    /** A value where it is greatest. */
    record Peak(double value, double speed, int section) {}

    /** Something that each section has at each speed. */
    interface Measure {
        double of(Amplitudes amplitudes, int section);
    }

    private final DrivenLine driven;
    private final SpeedRange range;
    private final List<Resonance> resonances;
    private final List<Amplitudes> points;

    Sweep(DrivenLine driven, SpeedRange range, List<Resonance> resonances) {
        this.driven = driven;
        this.range = range;
        this.resonances = resonances;
        PeakSearch<Amplitudes> search = new PeakSearch<>(range, speed -> Amplitudes.of(driven, speed));
        range.sweep(INTERVALS).forEach(search::visit);
        driven.statedSpeeds().forEach(search::visit);
        resonances.forEach(resonance -> search.visit(resonance.speed()));
        search.closeIn(limited());
        points = search.points();
    }

    /** The greatest of a measure at some speeds and sections; nothing if there are none. */
    static Optional<Peak> peak(List<Amplitudes> points, IntStream sections, Measure measure) {
        return sections.boxed()
                .flatMap(section ->
                        points.stream().map(point -> new Peak(measure.of(point, section), point.speed(), section)))
                .max(Comparator.comparingDouble(Peak::value));
    }

    /** The same sweep with another damper. */
    Sweep with(Damper damper) {
        DrivenLine other = driven.with(damper);
        return new Sweep(
                other, range, Resonance.within(range, Mode.of(other.line().elasticChain()), other.orders()));
    }

    DrivenLine driven() {
        return driven;
    }

    SpeedRange range() {
        return range;
    }

    boolean hasResonances() {
        return !resonances.isEmpty();
    }

    /** The greatest amplitude in any piece of shaft at any speed. */
    double peakTorque() {
        return curve(this::shaftTorque).max();
    }

    List<Amplitudes> points() {
        return points;
    }

    Samples curve(ToDoubleFunction<Amplitudes> value) {
        return Samples.of(points.size(), i -> value.applyAsDouble(points.get(i)));
    }

    @Override
    public VibratoryTorque at(double speed) {
        return driven.addedTorque(speed);
    }

    @Override
    public List<Double> criticalSpeeds() {
        Samples torque = curve(this::shaftTorque);
        return IntStream.range(1, torque.size() - 1)
                .filter(i -> torque.get(i) > torque.get(i - 1) && torque.get(i) >= torque.get(i + 1))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -torque.get(i)))
                .limit(MOST_CRITICAL_SPEEDS)
                .sorted()
                .map(i -> points.get(i).speed())
                .toList();
    }

    /** The torque in the shaft, and all that the model can put a limit on. */
    private List<ToDoubleFunction<Amplitudes>> limited() {
        ShaftLine line = driven.line();
        List<ToDoubleFunction<Amplitudes>> measures =
                new ArrayList<>(List.of(this::shaftTorque, this::shaftStress, Amplitudes::twist));
        if (line.hasCoupling()) {
            measures.add(point -> point.torques().get(line.flywheel()));
        }
        if (line.damper().isPresent()) {
            measures.add(point -> point.state().heat(0));
        }
        return measures;
    }

    /** The greatest amplitude in any piece of shaft that has a section modulus; 0 if none has. */
    private double shaftStress(Amplitudes point) {
        double greatest = 0;
        for (int section = driven.line().freeEnd(); section < driven.line().flywheel(); section++) {
            double modulus = driven.chain().sections().get(section).modulus().orElse(Double.POSITIVE_INFINITY);
            greatest = Math.max(greatest, point.torques().get(section) / modulus);
        }
        return greatest;
    }

    /** The greatest amplitude in any piece of shaft. */
    private double shaftTorque(Amplitudes point) {
        double greatest = 0;
        for (int section = driven.line().freeEnd(); section < driven.line().flywheel(); section++) {
            greatest = Math.max(greatest, point.torques().get(section));
        }
        return greatest;
    }
}
