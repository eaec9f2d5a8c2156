package org.crankbench.balancing.internal;

import static org.crankbench.model.EnginePackage.Literals.*;
import static org.crankbench.model.units.Units.*;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crankbench.balancing.BlockLoads;
import org.crankbench.core.Analysis;
import org.crankbench.core.AnalysisContext;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.result.Result;
import org.crankbench.forces.LoadModel;
import org.crankbench.kinematics.Arrangement;
import org.crankbench.kinematics.CrankTrain;
import org.crankbench.model.ShaftSense;

/** Free forces and couples, the roll moment, and the weights and shafts that would cancel them. */
public final class BalancingAnalysis implements Analysis {
    /** Above this share of the first order, the highest one shows that the series has not converged. */
    private static final double CONVERGED = 1e-4;

    @Override
    public Result run(AnalysisContext context) {
        Part engine = context.engine();
        Part balancing = engine.part(ENGINE__BALANCING);
        Arrangement arrangement = CrankTrain.readArrangement(engine);
        double middle = arrangement.middle();
        Mechanism mechanism = new Mechanism(
                CrankTrain.readMotion(engine),
                CrankTrain.readMasses(engine),
                arrangement,
                balancing.optional(BALANCING__REFERENCE_POSITION).orElse(middle));
        List<Shaft> shafts = balancing.parts(BALANCING__SHAFTS).stream()
                .map(shaft -> Shaft.read(shaft, middle))
                .toList();
        Balance balance = Balance.of(mechanism, shafts);
        Optional<LoadModel> gas = context.optional(LoadModel.ANALYSIS, LoadModel.class);
        Shaking shaking = new Shaking(mechanism, balance.total(), gas);
        double speed = context.speed();

        Worksheet sheet = context.worksheet();
        sheet.source("Momentum of a rigid crank train at constant speed, from the exact motion, in "
                + Mechanism.HIGHEST_ORDER + " orders.");
        if (mechanism.coefficient(Mechanism.HIGHEST_ORDER) > CONVERGED) {
            sheet.warn(
                    "The rod is so short that orders above " + Mechanism.HIGHEST_ORDER
                            + " still matter. Peak values leave them out.",
                    engine.part(ENGINE__ROD).path(ROD__LENGTH));
        }
        sheet.define("ω", speed, RADIAN_PER_SECOND);
        sheet.define("n", speed, RPM);
        BlockLoads loads = shaking.at(speed, Mechanism.HIGHEST_ORDER);
        new PeakSheet(engine, loads, speed, sheet).write();
        OrderSheet orders = new OrderSheet(mechanism, balance, speed, sheet);
        orders.write();
        new RollSheet(shaking, gas.map(model -> model.cylinder(speed)), speed, sheet).write(loads.roll());
        orders.writeSources();
        new StarCharts(mechanism, sheet).write();
        double factor = balanceFactor(balancing, shafts, sheet);
        new CounterweightDesign(engine, mechanism, balance, sheet).write(factor);
        new ShaftDesign(engine, mechanism, balance, shafts, sheet).write(factor);
        return sheet.result(shaking);
    }

    private static double balanceFactor(Part balancing, List<Shaft> shafts, Worksheet sheet) {
        boolean forwardShaft =
                shafts.stream().anyMatch(shaft -> shaft.order() == 1 && shaft.sense() != ShaftSense.BACKWARD);
        OptionalDouble stated = balancing.optional(BALANCING__BALANCE_FACTOR);
        String reason = forwardShaft
                ? "Not stated. A shaft turns with the crank, so counterweights take only the rotating mass."
                : "Not stated. This share cancels all of the first order that turns with the crank.";
        sheet.section("Proposed weights");
        return sheet.value("balanceFactor", "Balance factor aimed at", "f_b", PERCENT)
                .note(stated.isPresent() ? "Stated in the model." : reason)
                .is(stated.orElse(forwardShaft ? 0 : 0.5))
                .value();
    }
}
