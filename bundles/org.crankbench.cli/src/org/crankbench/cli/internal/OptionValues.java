package org.crankbench.cli.internal;

import org.crankbench.cli.BadInputException;
import org.crankbench.model.units.Measures;
import org.crankbench.model.units.Unit;

/** Reads what follows an option, and names the option if it cannot. */
public final class OptionValues {
    private OptionValues() {}

    /** In SI. A bare number is in the given unit. */
    public static double measure(String option, String text, Unit unit) throws BadInputException {
        try {
            return Measures.parse(text, unit);
        } catch (IllegalArgumentException refusal) {
            throw new BadInputException(option + ": " + refusal.getMessage() + ".");
        }
    }
}
