package org.crankbench.mounts.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crankbench.balancing.BlockLoads;
import org.crankbench.balancing.FreeLoads;
import org.crankbench.kinematics.Harmonic;
import org.crankbench.kinematics.SpeedRange;

/** What shakes the engine over its running range. All mount sets share it. */
final class Excitation {
    private final FreeLoads loads;
    private final SpeedRange range;
    private final List<Double> statedSpeeds;
    private final int highestOrder;
    private final Map<Double, BlockLoads> bySpeed = new HashMap<>();

    Excitation(FreeLoads loads, SpeedRange range, List<Double> statedSpeeds, int highestOrder) {
        this.loads = loads;
        this.range = range;
        this.statedSpeeds = statedSpeeds;
        this.highestOrder = highestOrder;
    }

    SpeedRange range() {
        return range;
    }

    /** Where the gas torque has its corners. */
    List<Double> statedSpeeds() {
        return statedSpeeds;
    }

    double reference() {
        return loads.referencePosition();
    }

    BlockLoads at(double speed) {
        return bySpeed.computeIfAbsent(speed, wanted -> loads.at(wanted, highestOrder));
    }

    /** The orders that do not cancel among the cylinders. */
    DoubleStream orders() {
        BlockLoads all = at(range.operating());
        return Stream.of(all.lateral(), all.vertical(), all.yaw(), all.pitch(), all.roll())
                .flatMap(spectrum -> spectrum.harmonics().stream())
                .filter(harmonic -> harmonic.amplitude() > 0)
                .mapToDouble(Harmonic::order)
                .sorted()
                .distinct();
    }
}
