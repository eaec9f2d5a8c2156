package org.crankbench.balancing.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.core.chart.Samples;
import org.crankbench.kinematics.Arrangement;
import org.crankbench.kinematics.CycleGrid;
import org.crankbench.kinematics.Harmonic;
import org.crankbench.kinematics.MovingMasses;
import org.crankbench.kinematics.Pose;
import org.crankbench.kinematics.SliderCrank;
import org.crankbench.kinematics.Spectrum;

/**
 * The inertia loads of a rigid crank train at constant speed, from the exact motion, in SI.
 *
 * <p>The block feels minus the rate of change of the moving parts' momentum. A rod is two point masses and an excess
 * inertia J, which changes no force. With the piston's travel s and the rod's angle β, and primes for derivatives by crank
 * angle, a cylinder pushes towards its head with m s″ ω². It rolls the block with the reaction to its inertia torque,
 * (m s″ s′ + J β″ β′) ω², and with (J β″ − m e s″) ω² from the angular momentum of rod and piston, e being the offset.
 */
final class Mechanism {
    /** At a rod ratio of 0.5 the next order is below 10⁻¹⁰ of the first. */
    static final int HIGHEST_ORDER = 24;

    private static final CycleGrid ONE_TURN = new CycleGrid(2, 128);

    /** What is left of a load that cancels is rounding below this share of one cylinder's. */
    private static final double CANCELLED = 1e-9;

    private final SliderCrank motion;
    private final MovingMasses masses;
    private final Arrangement arrangement;
    private final double reference;
    private final Spectrum acceleration;
    private final Spectrum roll;

    /** @param reference the z of the point about which couples are taken */
    Mechanism(SliderCrank anyMotion, MovingMasses masses, Arrangement arrangement, double reference) {
        this.masses = masses;
        this.arrangement = arrangement;
        this.reference = reference;
        motion = SliderCrank.exact(anyMotion.crankRadius(), anyMotion.rodLength(), anyMotion.offset());
        List<Pose> poses = IntStream.range(0, ONE_TURN.size())
                .mapToObj(i -> motion.at(ONE_TURN.angle(i)))
                .toList();
        acceleration =
                Spectrum.of(ONE_TURN, Samples.of(poses.size(), i -> poses.get(i).acceleration()), HIGHEST_ORDER);
        roll = Spectrum.of(ONE_TURN, Samples.of(poses.size(), i -> roll(poses.get(i))), HIGHEST_ORDER);
    }

    SliderCrank motion() {
        return motion;
    }

    MovingMasses masses() {
        return masses;
    }

    Arrangement arrangement() {
        return arrangement;
    }

    double reference() {
        return reference;
    }

    /** The amplitude of one order of the piston's acceleration, over r ω². */
    double coefficient(int order) {
        double coefficient = acceleration.harmonics().get(order - 1).amplitude() / motion.crankRadius();
        return coefficient < CANCELLED ? 0 : coefficient;
    }

    /** Of one piston with its rod's small end. */
    OrderLoads reciprocating(Arrangement.Cylinder cylinder, int order) {
        Harmonic force = acceleration.harmonics().get(order - 1).times(masses.reciprocating());
        return OrderLoads.at(
                        order,
                        Orbit.along(cylinder.bankAngle(), force.delayed(cylinder.firingAngle())),
                        cylinder.position() - reference)
                .withRoll(roll.harmonics().get(order - 1).delayed(cylinder.firingAngle()));
    }

    Unbalance reciprocating() {
        return sum(arrangement.cylinders().stream()
                .flatMap(cylinder ->
                        IntStream.rangeClosed(1, HIGHEST_ORDER).mapToObj(order -> reciprocating(cylinder, order))));
    }

    OrderLoads bigEnd(Arrangement.Cylinder cylinder) {
        return turning(masses.rodRotating() * motion.crankRadius(), cylinder.pinLag(), cylinder.position());
    }

    OrderLoads bare(Arrangement.CrankThrow crankThrow) {
        return turning(crankThrow.unbalance(), crankThrow.lag(), crankThrow.position());
    }

    /** Of big ends and throws. */
    Unbalance rotating() {
        return sum(Stream.concat(
                arrangement.cylinders().stream().map(this::bigEnd),
                arrangement.crankThrows().stream().map(this::bare)));
    }

    Unbalance counterweights() {
        return sum(arrangement.counterweights().stream()
                .map(weight -> turning(weight.moment(), weight.lag(), weight.position())));
    }

    Unbalance shafts(List<Shaft> shafts) {
        return sum(shafts.stream().map(shaft -> shaft.loads(reference)));
    }

    /** The couple about the middle of the cylinders. Weights are designed for it, wherever the reference point lies. */
    Orbit centralCouple(OrderLoads loads) {
        return loads.couple().plus(loads.force().times(reference - arrangement.middle()));
    }

    /** The static moment of one cylinder's moving masses, against which a load is large or small. */
    double scale() {
        return (masses.reciprocating() + masses.rodRotating()) * motion.crankRadius();
    }

    /** With exact zeros where loads cancel. */
    Unbalance cleaned(Unbalance unbalance) {
        return unbalance.above(CANCELLED * scale(), CANCELLED * scale() * motion.rodLength());
    }

    private Unbalance sum(Stream<OrderLoads> loads) {
        return cleaned(Unbalance.of(loads));
    }

    private OrderLoads turning(double moment, double lag, double position) {
        return OrderLoads.at(
                1, Orbit.turningForward(Orbit.polar(moment, arrangement.direction(lag, 0))), position - reference);
    }

    private double roll(Pose pose) {
        return masses.reciprocating() * pose.acceleration() * (pose.lever() - motion.offset())
                + masses.rodInertiaExcess() * pose.rodAcceleration() * (pose.rodRate() + 1);
    }
}
