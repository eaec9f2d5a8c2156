package org.crankbench.crankshaft.internal;

import java.util.List;
import java.util.Optional;
import org.crankbench.crankshaft.CrankshaftModel;
import org.crankbench.crankshaft.ThrowDimensions;
import org.crankbench.forces.LoadModel;
import org.crankbench.kinematics.Arrangement;
import org.crankbench.torsion.TorsionalResponse;

/** A shaft whose statics are solved, with the loads of its engine at any speed. */
record SolvedShaft(Statics statics, LoadModel loads, Optional<TorsionalResponse> torsion, List<Double> speeds)
        implements CrankshaftModel {
    SolvedShaft {
        speeds = List.copyOf(speeds);
    }

    ShaftShape shape() {
        return statics.shape();
    }

    @Override
    public ThrowDimensions dimensions() {
        return shape().dimensions();
    }

    @Override
    public Arrangement arrangement() {
        return shape().arrangement();
    }

    @Override
    public boolean includesVibration() {
        return torsion.isPresent();
    }

    @Override
    public LoadedShaft at(double speed) {
        return new LoadedShaft(statics, loads.engine(speed), torsion.map(response -> response.at(speed)));
    }
}
