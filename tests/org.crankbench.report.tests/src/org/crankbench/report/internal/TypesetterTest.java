package org.crankbench.report.internal;

import static org.crankbench.model.units.Units.KILONEWTON;
import static org.crankbench.model.units.Units.MILLIMETRE;
import static org.crankbench.model.units.Units.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.crankbench.core.formula.Formula;
import org.crankbench.core.result.Term;
import org.crankbench.core.result.Working;
import org.crankbench.model.units.UnitSystem;
import org.junit.jupiter.api.Test;

class TypesetterTest {
    private static String numbers(String formula, Term... terms) {
        Markup out = new Markup();
        Typesetter.numbers(out, new Working(Formula.of(formula), List.of(terms)), UnitSystem.METRIC);
        return linear(out);
    }

    /** The markup on one line: [above|below] for a fraction, ^{…} and _{…} for scripts. */
    private static String linear(Markup out) {
        return out.toString()
                .replace("<span class=\"above\">", "[")
                .replace("</span><span class=\"below\">", "|")
                .replaceAll("<sup[^>]*>", "^{")
                .replace("<sub>", "_{")
                .replaceAll("</su[pb]>", "}")
                .replaceAll("<[^>]*>", "")
                .replace('\u00a0', ' ');
    }

    @Test
    void fractionsAndRootsDropTheParenthesesThatTheyReplace() {
        Markup out = new Markup();
        Typesetter.symbols(out, new Working(Formula.of("(σ_a + b) / (2 * sqrt((c - d)))"), List.of()));
        assertEquals("[σ_{a} + b|2 · √c − d", linear(out));
    }

    @Test
    void signsAndUnitsCannotBeMisread() {
        Term length = new Term("a", 0.072, MILLIMETRE);
        Term negative = new Term("b", -2, NONE);
        assertEquals("(72 mm)^{2}", numbers("a^2", length));
        assertEquals("(−2)^{2}", numbers("b^2", negative));
        assertEquals("−2 − (−2) · (−2)", numbers("b - b * b", negative));
        assertEquals("−(−2)", numbers("-b", negative));
        assertEquals("(3×10^{−7})^{2}", numbers("c^2", new Term("c", 3e-7, NONE)));
    }

    @Test
    void aFractionInAnExponentStaysOnOneLine() {
        assertEquals("2^{1/(1.4 − 1)}", numbers("2^(1 / (κ - 1))", new Term("κ", 1.4, NONE)));
    }

    @Test
    void roundingNoiseIsShownAsZero() {
        assertEquals(
                "0 kN + 3 kN", numbers("x + y", new Term("x", -7e-13, KILONEWTON), new Term("y", 3e3, KILONEWTON)));
    }

    /** A line can break before a term, which is a block of its own. */
    @Test
    void operatorsAndParenthesesStayWithTheirOperands() {
        Markup out = new Markup();
        String sum = "0.9993 + 0.27 * h - 1.0211 * h^2 + 0.5306 * h^3";
        Typesetter.symbols(out, new Working(Formula.of("(" + sum + ") * (" + sum + ")"), List.of()));
        String set = "0.9993 + 0.27 · h − 1.0211 · h^{2} + 0.5306 · h^{3}";
        assertEquals("(" + set + ") · (" + set + ")", linear(out));
        assertFalse(out.toString().matches(".*[(\u00a0]<span class=\"term\">.*"), out::toString);
        assertFalse(out.toString().contains("</span>)"), out::toString);
    }
}
