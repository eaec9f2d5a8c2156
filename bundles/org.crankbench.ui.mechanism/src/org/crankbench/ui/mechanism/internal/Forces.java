package org.crankbench.ui.mechanism.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.crankbench.core.chart.Samples;
import org.crankbench.forces.CylinderLoads;
import org.crankbench.kinematics.Arrangement;
import org.crankbench.kinematics.CycleGrid;
import org.crankbench.model.units.Unit;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.model.units.Units;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.graphics.Color;

/** The forces of one cylinder over its cycle, as arrows on the mechanism. */
final class Forces {
    private final CycleGrid grid;
    private final Samples pressure;
    private final Map<Kind, Samples> curves = new EnumMap<>(Kind.class);
    private final double greatest;
    private final double peakPressure;

    /** The forces that are shown. Each is drawn as it acts: on the piston, the liner or the crankpin. */
    enum Kind {
        GAS("Gas", 1),
        INERTIA("Inertia", 4),
        SIDE("Side", 3),
        ROD("Rod", 0),
        TANGENTIAL("Tangential", 2);

        private final String label;
        private final int colour;

        Kind(String label, int colour) {
            this.label = label;
            this.colour = colour;
        }

        String label() {
            return label;
        }

        Color color() {
            return Ink.series(colour);
        }
    }

    /** A force in newtons along a unit vector, at a point. */
    record Arrow(Kind kind, Vector at, Vector direction, double force) {}

    Forces(CylinderLoads loads) {
        grid = loads.grid();
        pressure = loads.pressure();
        peakPressure = pressure.max();
        curves.put(Kind.GAS, loads.gasForce());
        curves.put(Kind.INERTIA, loads.inertiaForce());
        curves.put(Kind.SIDE, loads.sideForce());
        curves.put(Kind.ROD, loads.rodForce());
        curves.put(Kind.TANGENTIAL, loads.tangentialForce());
        greatest = curves.values().stream()
                .mapToDouble(curve -> Math.abs(curve.get(curve.indexOfLargest())))
                .max()
                .orElseThrow();
    }

    /** A force in newtons as it is listed, with a fixed number of decimals so that the list stays calm while it plays. */
    static String describe(double force, UnitSystem units) {
        Unit unit = units.display(Units.KILONEWTON);
        BigDecimal rounded = BigDecimal.valueOf(unit.fromSi(force))
                .setScale(unit.equals(Units.KILONEWTON) ? 2 : 0, RoundingMode.HALF_UP);
        return unit.label(Pen.signed(rounded.toPlainString()));
    }

    /** The largest of all the forces over the cycle, which sets the scale of the arrows. */
    double greatest() {
        return greatest;
    }

    /** The pressure in a cylinder as a share of its peak. */
    double pressureShare(Arrangement.Cylinder cylinder, double crankAngle) {
        return pressure.get(index(cylinder, crankAngle)) / peakPressure;
    }

    List<Arrow> arrows(Linkage linkage, Arrangement.Cylinder cylinder, double crankAngle) {
        int index = index(cylinder, crankAngle);
        double height = linkage.pinHeight(cylinder, crankAngle);
        Vector down = Vector.towards(cylinder.bankAngle() + Math.PI);
        Vector small = linkage.onAxis(cylinder, height);
        Vector big = linkage.crankpinOf(cylinder, crankAngle);
        Vector alongRod = Vector.towards(Math.atan2(big.x() - small.x(), big.y() - small.y()));
        Vector crown = linkage.onAxis(cylinder, height + linkage.compressionHeight());
        return List.of(
                arrow(Kind.GAS, crown.plus(down.ahead(), linkage.bore() / 4), down, index),
                arrow(Kind.INERTIA, small, down, index),
                arrow(Kind.SIDE, small, down.ahead(), index),
                arrow(Kind.ROD, big, alongRod, index),
                arrow(
                        Kind.TANGENTIAL,
                        big,
                        Vector.towards(Math.atan2(big.x(), big.y())).ahead(),
                        index));
    }

    private Arrow arrow(Kind kind, Vector at, Vector direction, int index) {
        return new Arrow(kind, at, direction, curves.get(kind).get(index));
    }

    private int index(Arrangement.Cylinder cylinder, double crankAngle) {
        return Math.floorMod(Math.round((crankAngle - cylinder.firingAngle()) / grid.step()), grid.size());
    }
}
