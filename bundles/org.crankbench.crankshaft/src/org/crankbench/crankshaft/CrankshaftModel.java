package org.crankbench.crankshaft;

import java.util.List;
import org.crankbench.kinematics.Arrangement;

/**
 * The data of the analysis {@code crankshaft}. A result has them only if the model gives all that the loads need; otherwise
 * a message of that result names what is missing. Threads may share it. Clients do not implement it.
 */
public interface CrankshaftModel {
    String ANALYSIS = "crankshaft";

    ThrowDimensions dimensions();

    Arrangement arrangement();

    /** The speeds of the sweep in rad/s, ascending: the running range, its torsional resonances, and the overspeed. */
    List<Double> speeds();

    /** Whether the torques include torsional vibration. If not, they are those of a rigid shaft. */
    boolean includesVibration();

    /** The loads at any speed in rad/s. */
    ShaftLoads at(double speed);
}
