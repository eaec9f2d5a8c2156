package org.crankbench.model.units;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A unit of measure: a value in it, times {@code factor}, plus {@code offset}, is the value in SI.
 *
 * @param symbol what is printed after a number; empty for a plain ratio
 */
public record Unit(String symbol, Quantity quantity, double factor, double offset) {
    /** Fewer digits than a double holds, so that 10° does not come back from radians as 9.999999999999998. */
    private static final MathContext INTERCHANGE_DIGITS = new MathContext(14);

    /** A unit whose zero is SI's zero. */
    public Unit(String symbol, Quantity quantity, double factor) {
        this(symbol, quantity, factor, 0);
    }

    public double toSi(double value) {
        return value * factor + offset;
    }

    /** Converts a typed decimal with one rounding, so that 72 mm and 0.072 m are the same number. */
    public double toSi(BigDecimal value) {
        return value.multiply(BigDecimal.valueOf(factor))
                .add(BigDecimal.valueOf(offset))
                .doubleValue();
    }

    public double fromSi(double si) {
        return (si - offset) / factor;
    }

    /** The coherent SI unit of this unit's quantity. */
    public Unit si() {
        return quantity.equals(Quantity.RATIO) ? Units.NONE : new Unit(quantity.siSymbol(), quantity, 1);
    }

    /** The unit of machine-readable output: SI, except for angles in degrees and speeds in rpm. */
    public Unit interchange() {
        if (quantity.equals(Quantity.ANGLE)) {
            return Units.DEGREE;
        }
        return quantity.equals(Quantity.ROTATIONAL_SPEED) ? Units.RPM : si();
    }

    /** A finite SI value in the unit of {@link #interchange}, without the noise of the conversion. */
    public double toInterchange(double si) {
        return BigDecimal.valueOf(interchange().fromSi(si))
                .round(INTERCHANGE_DIGITS)
                .doubleValue();
    }

    /** An SI value for reading, in this unit and with its symbol: {@code 72 mm}. */
    public String format(double si) {
        return label(Numbers.format(fromSi(si)));
    }

    /** A number that is already in this unit, followed by the symbol. */
    public String label(String number) {
        return symbol.isEmpty() || "°".equals(symbol) ? number + symbol : number + " " + symbol;
    }

    /** The title of an axis or a column of numbers in this unit: {@code Bore [mm]}. */
    public String heading(String name) {
        return symbol.isEmpty() ? name : name + " [" + symbol + "]";
    }
}
