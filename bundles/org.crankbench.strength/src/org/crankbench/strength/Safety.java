package org.crankbench.strength;

import org.crankbench.core.ValueDraft;
import org.crankbench.core.result.Value;

/** Writes a safety factor, which would be infinite for a place that carries no load. */
public final class Safety {
    /** Stands for the safety of a place that carries next to no load. */
    private static final double GREATEST = 999;

    private Safety() {}

    /** @param utilisation the reciprocal of what the formula gives */
    public static Value of(ValueDraft draft, String formula, double utilisation) {
        return utilisation * GREATEST < 1
                ? draft.note("It carries next to no load; the safety is at least this.")
                        .is(GREATEST)
                : draft.is(1 / utilisation, formula);
    }
}
