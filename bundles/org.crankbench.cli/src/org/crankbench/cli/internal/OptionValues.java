package org.crankbench.cli.internal;

import java.util.function.Supplier;
import org.crankbench.model.units.Measures;
import org.crankbench.model.units.Unit;

/** Reads what follows an option. A refusal is an {@link IllegalArgumentException} whose message names the option. */
public final class OptionValues {
    private OptionValues() {}

    /** In SI. A bare number is in the given unit. */
    public static double measure(String option, String text, Unit unit) {
        return read(option, () -> Measures.parse(text, unit));
    }

    static <T> T read(String option, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(option + ": " + refusal.getMessage() + ".", refusal);
        }
    }
}
