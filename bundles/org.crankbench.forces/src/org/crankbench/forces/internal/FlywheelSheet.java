package org.crankbench.forces.internal;

import static org.crankbench.model.EnginePackage.Literals.*;
import static org.crankbench.model.units.Units.*;

import org.crankbench.core.CheckDraft;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.chart.Samples;
import org.crankbench.core.result.Value;
import org.crankbench.forces.EngineLoads;
import org.crankbench.forces.LoadModel;
import org.crankbench.kinematics.CrankTrain;
import org.crankbench.kinematics.CycleGrid;

/** Writes the speed fluctuation under a steady load, and the flywheel needed, by the energy method. */
record FlywheelSheet(Part engine, CrankTrain train, EngineLoads loads, Worksheet sheet) {

    /** The torque is that of a constant speed, which stops being a fair picture at about this fluctuation. */
    private static final double METHOD_RANGE = 0.1;

    void write() {
        CycleGrid grid = loads.grid();
        Samples energy = excessEnergy(loads);
        sheet.source("Flywheel by the energy method, for a steady load and small speed fluctuations.");
        sheet.section("Speed fluctuation and flywheel");
        sheet.value("excessEnergy", "Swing of energy", "ΔE", JOULE)
                .note("The range of the integral of torque less mean torque.")
                .is(energy.range());
        Part operation = engine.part(ENGINE__OPERATION);
        sheet.input(operation, OPERATION__SPEED_FLUCTUATION);
        sheet.value("requiredInertia", "Inertia needed in all", "J_n", KILOGRAM_SQUARE_METRE)
                .compute("ΔE / (δ_a * ω^2)");
        Value moving = sheet.value("movingInertia", "Mean inertia of pistons and rods", "J_m", KILOGRAM_SQUARE_METRE)
                .note("Their mean kinetic energy over ω²/2.")
                .is(train.arrangement().cylinders().size() * train.masses().meanInertia(train.motion()));
        Part shaft = engine.part(ENGINE__CRANKSHAFT);
        sheet.define("J_c", shaft.optional(CRANKSHAFT__INERTIA).orElse(0), KILOGRAM_SQUARE_METRE);
        sheet.value("requiredFlywheelInertia", "Flywheel needed", "J_fn", KILOGRAM_SQUARE_METRE)
                .note(
                        shaft.has(CRANKSHAFT__INERTIA)
                                ? ""
                                : "The crankshaft's inertia is not given and is left out, which is on the safe side.")
                .compute("max(J_n - J_m - J_c, 0)");
        Part flywheel = engine.part(ENGINE__FLYWHEEL);
        if (!flywheel.has(FLYWHEEL__INERTIA)) {
            return;
        }
        double inertia = sheet.input(flywheel, FLYWHEEL__INERTIA)
                + shaft.optional(CRANKSHAFT__INERTIA).orElse(0)
                + moving.value();
        Value fluctuation = sheet.value("speedFluctuation", "Speed fluctuation", "δ", PERCENT)
                .compute("ΔE / ((J_f + J_c + J_m) * ω^2)");
        CheckDraft check = sheet.check("speedFluctuation", "Speed fluctuation", fluctuation)
                .where("at " + RPM.format(loads.speed()))
                .field(flywheel.path(FLYWHEEL__INERTIA));
        boolean stated = operation.has(OPERATION__SPEED_FLUCTUATION);
        (stated ? check : check.advisory())
                .atMost(
                        operation.number(OPERATION__SPEED_FLUCTUATION),
                        stated ? "Stated in the model" : "Default of operation.speedFluctuation");
        if (fluctuation.value() > METHOD_RANGE) {
            sheet.warn(
                    "The speed swings by " + PERCENT.format(fluctuation.value()) + ". Above "
                            + PERCENT.format(METHOD_RANGE)
                            + " the forces, which assume a constant speed, are only a rough guide.",
                    flywheel.path(FLYWHEEL__INERTIA));
        }
        double meanEnergy = energy.mean();
        sheet.chart(() -> new CycleCharts(grid, "speed", "Speed within the cycle", "Speed", RPM)
                .line("Speed", energy.map(stored -> loads.speed() + (stored - meanEnergy) / (inertia * loads.speed())))
                .build());
    }

    /** The fluctuation goes with 1/ω², so a flywheel that suits the analysed speed may be far too light for the least. */
    void noteLeastSpeed(LoadModel model) {
        Part operation = engine.part(ENGINE__OPERATION);
        double least = operation.optional(OPERATION__MINIMUM_SPEED).orElse(loads.speed());
        if (least >= loads.speed()) {
            return;
        }
        double needed = excessEnergy(model.engine(least)).range()
                / (operation.number(OPERATION__SPEED_FLUCTUATION) * least * least);
        sheet.inform("Flywheel and speed fluctuation are for " + RPM.format(loads.speed()) + ". At the least speed of "
                + RPM.format(least)
                + ", a fluctuation of " + PERCENT.format(operation.number(OPERATION__SPEED_FLUCTUATION)) + " needs "
                + KILOGRAM_SQUARE_METRE.format(needed) + " in all.");
    }

    private static Samples excessEnergy(EngineLoads loads) {
        Samples torque = loads.torque();
        double mean = torque.mean();
        double step = loads.grid().step();
        double[] energy = new double[torque.size()];
        for (int i = 1; i < energy.length; i++) {
            energy[i] = energy[i - 1] + ((torque.get(i - 1) + torque.get(i)) / 2 - mean) * step;
        }
        return Samples.of(energy);
    }
}
