package org.crankbench.model.template;

import static org.crankbench.model.EnginePackage.Literals.NOTE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.crankbench.model.meta.Edit;
import org.crankbench.model.units.Numbers;
import org.eclipse.emf.ecore.EClass;

/** The edits in which a first design is written. Numbers are in the metric display unit of their field. */
final class DesignEdits {
    private static final int DIGITS = 3;
    private static final int EXACT_DIGITS = 10;

    private DesignEdits() {}

    /** To as many digits as a first design deserves. */
    static double rounded(double shown) {
        return new BigDecimal(shown).round(new MathContext(DIGITS)).doubleValue();
    }

    static Edit set(String path, double shown) {
        return exact(path, rounded(shown));
    }

    static Edit exact(String path, double shown) {
        return text(path, Numbers.format(shown, EXACT_DIGITS));
    }

    static Edit text(String path, String text) {
        return new Edit.Assign(path, text);
    }

    static Edit add(String path, EClass type, Edit... content) {
        return new Edit.Add(path, type, List.of(content));
    }

    /** Marks the named fields of an element, or with none the whole of it. */
    static Edit assumed(String element, String fields) {
        return add(
                element + ".note",
                NOTE,
                text("on", fields),
                text("basis", "assumed"),
                text("text", "Usual for a petrol engine; replace it with the design's own."));
    }
}
