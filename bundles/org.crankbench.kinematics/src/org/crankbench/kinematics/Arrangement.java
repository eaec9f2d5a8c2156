package org.crankbench.kinematics;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Where cylinders, throws, weights and bearings are, in SI.
 *
 * <p>z runs along the shaft towards the flywheel, y is up, and x is the way that a crankpin moves as it passes the top.
 * Directions are angles from y towards x, which is the sense of rotation. A lag is the angle by which something on the
 * shaft trails the shaft's zero mark.
 *
 * @param bearings the axial positions of at least two main bearings, ascending
 * @param markAtFiring the direction of the shaft's zero mark at crank angle 0
 */
public record Arrangement(
        List<Cylinder> cylinders,
        List<CrankThrow> crankThrows,
        List<Counterweight> counterweights,
        List<Double> bearings,
        double markAtFiring) {

    /**
     * @param bankAngle the direction from the crank to the head
     * @param throwIndex from 0
     * @param pinLag of this rod's crankpin: that of its throw, plus that of a split pin
     * @param firingAngle the engine's crank angle at this cylinder's firing top dead centre
     */
    public record Cylinder(double bankAngle, int throwIndex, double position, double pinLag, double firingAngle) {}

    /** @param unbalance static moment of pin and webs, positive towards the pin */
    public record CrankThrow(double lag, double position, double unbalance) {}

    /** @param moment mass times radius */
    public record Counterweight(double lag, double position, double moment) {}

    public Arrangement {
        cylinders = List.copyOf(cylinders);
        crankThrows = List.copyOf(crankThrows);
        counterweights = List.copyOf(counterweights);
        bearings = List.copyOf(bearings);
    }

    /** The z midway between the outer cylinders. */
    public double middle() {
        DoubleSummaryStatistics positions =
                cylinders.stream().mapToDouble(Cylinder::position).summaryStatistics();
        return (positions.getMin() + positions.getMax()) / 2;
    }

    /** The direction, at a crank angle, of what turns with the shaft at this lag. */
    public double direction(double lag, double crankAngle) {
        return markAtFiring + crankAngle - lag;
    }
}
