package org.crankbench.thermodynamics.internal;

import java.util.List;
import java.util.OptionalDouble;

/** A pressure source of the model, ready to give the cycle at any speed. It no longer reads the model. */
interface Source {

    /** The cycle at a speed in rad/s. A source that does not depend on speed returns the same object each time. */
    History at(double speed);

    /** The heat that one cycle is paid with, if it is known. */
    OptionalDouble fuelEnergy();

    /** The speeds at which the cycle is stated, ascending. */
    default List<Double> statedSpeeds() {
        return List.of();
    }

    /** Why the cycle may not hold at a speed. */
    default List<String> warnings(double speed) {
        return List.of();
    }
}
