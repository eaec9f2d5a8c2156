package org.crankbench.ui.internal.result;

import java.util.List;
import org.crankbench.core.result.Term;
import org.crankbench.model.units.Numbers;
import org.crankbench.model.units.Unit;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.ui.internal.sheet.Row;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.graphics.Rectangle;

/** The columns that values and inputs share: label, symbol, number and unit. */
final class TermColumns {
    private static final int COPIED_DIGITS = 6;

    private TermColumns() {}

    static void paint(Pen pen, Rectangle box, String label, Term term, UnitSystem units) {
        Unit unit = units.display(term.unit());
        int y = box.y + Row.PAD;
        int em = pen.use(Face.NORMAL).height();
        int unitLeft = box.x
                + box.width
                - Math.max(3 * em + Row.GAP, pen.use(Face.SMALL).width(unit.symbol()));
        pen.use(Face.SMALL, Ink.FAINT).left(unit.symbol(), unitLeft, y + 1);
        int numberLeft = pen.use(Face.NORMAL, Ink.TEXT)
                .right(Pen.signed(Numbers.format(unit.fromSi(term.value()))), unitLeft - Row.GAP / 2, y);
        Pen symbols = pen.use(Face.NORMAL, Ink.FAINT).forFormulas();
        int symbolLeft = Math.min(unitLeft - 7 * em, numberLeft - Row.GAP - symbols.width(term.symbol()));
        symbols.left(term.symbol(), symbolLeft, y);
        pen.use(Face.NORMAL, Ink.TEXT)
                .left(pen.fit(label, symbolLeft - Row.GAP - box.x - Row.MARGIN), box.x + Row.MARGIN, y);
    }

    static List<String> cells(String label, Term term, UnitSystem units) {
        Unit unit = units.display(term.unit());
        return List.of(label, term.symbol(), Numbers.format(unit.fromSi(term.value()), COPIED_DIGITS), unit.symbol());
    }
}
