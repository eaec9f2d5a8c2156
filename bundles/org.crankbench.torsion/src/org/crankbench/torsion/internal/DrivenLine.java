package org.crankbench.torsion.internal;

import java.util.List;
import java.util.Optional;
import org.crankbench.forces.LoadModel;
import org.crankbench.torsion.VibratoryTorque;

/** A shaft line with the cylinders that drive it. */
final class DrivenLine {
    private final ShaftLine line;
    private final Chain chain;
    private final LoadModel loads;
    private final int highestOrder;
    private final Firing firing;

    DrivenLine(ShaftLine line, LoadModel loads, int highestOrder) {
        this.line = line;
        this.loads = loads;
        this.highestOrder = highestOrder;
        chain = line.chain();
        firing = Firing.of(chain, loads.train().arrangement(), loads.train().strokes(), highestOrder);
    }

    ShaftLine line() {
        return line;
    }

    Chain chain() {
        return chain;
    }

    DrivenLine with(Damper damper) {
        return new DrivenLine(line.with(Optional.of(damper)), loads, highestOrder);
    }

    double[] orders() {
        return firing.orders();
    }

    /** Where the excitation has its corners. */
    List<Double> statedSpeeds() {
        return loads.statedSpeeds();
    }

    Phasors excitation(double speed) {
        return firing.excitation(loads.torqueOrders().total(speed, highestOrder));
    }

    SteadyState at(double speed) {
        return SteadyState.solve(chain, speed, excitation(speed));
    }

    VibratoryTorque addedTorque(double speed) {
        Phasors excitation = excitation(speed);
        return new AddedTorque(
                chain,
                loads.train().arrangement(),
                excitation,
                SteadyState.solve(chain, speed, excitation).torques());
    }
}
