package org.crankbench.study.internal.run;

import org.crankbench.model.units.Quantity;
import org.crankbench.model.units.Unit;
import org.crankbench.model.units.Units;

/**
 * One output of a study.
 *
 * @param unit the metric unit in which it is shown; a check is recorded as its utilisation
 * @param nominal its SI value before any parameter is moved; NaN if it has none there
 */
public record Column(Kind kind, String analysis, String id, String label, Unit unit, double nominal) {

    /** Solvers on other machines may differ in the last digits. */
    private static final double SAME_RESULT = 1e-5;

    /** What a column holds. */
    public enum Kind {
        VALUE,
        CHECK,
        /** A check that only warns. */
        ADVICE,
        /** A limit that the study sets. */
        LIMIT
    }

    /** The unit of differences between numbers in a unit. */
    public static Unit differences(Unit unit) {
        return unit.quantity().equals(Quantity.TEMPERATURE) ? Units.KELVIN_DIFFERENCE : unit;
    }

    public boolean isCheck() {
        return kind != Kind.VALUE;
    }

    /** Its name in machine-readable output. */
    public String key() {
        return analysis
                + switch (kind) {
                    case VALUE -> "/";
                    case CHECK, ADVICE -> "/check/";
                    case LIMIT -> "/limit/";
                }
                + id;
    }

    /** Whether it is the same output with the same nominal value, so that points of both may stand in one table. */
    public boolean agreesWith(Column other) {
        double tolerance = SAME_RESULT * Math.max(Math.abs(nominal), unit.factor());
        return key().equals(other.key())
                && (Double.isNaN(nominal)
                        ? Double.isNaN(other.nominal)
                        : Math.abs(nominal - other.nominal) <= tolerance);
    }

    Column with(String newLabel, double newNominal) {
        return new Column(kind, analysis, id, newLabel, unit, newNominal);
    }
}
