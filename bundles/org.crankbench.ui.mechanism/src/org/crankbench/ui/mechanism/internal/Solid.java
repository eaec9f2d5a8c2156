package org.crankbench.ui.mechanism.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crankbench.kinematics.Arrangement;

/**
 * A convex body, given by points of which it is the hull.
 *
 * @param throwIndex of the throw that it belongs to, or -1
 * @param cylinder that it belongs to; nothing for a part of the shaft
 */
record Solid(Kind kind, int throwIndex, Optional<Arrangement.Cylinder> cylinder, List<Vector> points) {
    /** What it is, in the order in which the parts of one throw are drawn from the end. */
    enum Kind {
        LINER,
        COUNTERWEIGHT,
        WEB,
        JOURNAL,
        ROD,
        CRANKPIN,
        PISTON,
        CROWN,
        PISTON_PIN
    }

    private static final int CORNERS = 32;

    /** Two circles about an axis, either side of a centre. The axis is the shaft's or lies across it. */
    static List<Vector> drum(Vector centre, Vector axis, double diameter, double length) {
        Vector first = axis.z() == 0 ? axis.ahead() : Vector.towards(0);
        Vector second = axis.z() == 0 ? Vector.SHAFT : first.ahead();
        List<Vector> points = new ArrayList<>();
        for (int i = 0; i < CORNERS; i++) {
            Vector turn = Vector.towards(2 * Math.PI * i / CORNERS);
            Vector rim = centre.plus(first, turn.x() * diameter / 2).plus(second, turn.y() * diameter / 2);
            points.add(rim.plus(axis, -length / 2));
            points.add(rim.plus(axis, length / 2));
        }
        return points;
    }

    /** The mean of its points along a direction. */
    double along(Vector direction) {
        double sum = 0;
        for (Vector point : points) {
            sum += point.dot(direction);
        }
        return sum / points.size();
    }
}
