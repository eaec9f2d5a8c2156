package org.crankbench.report.internal;

import java.util.Locale;
import org.crankbench.core.result.Check;

/** Writes checks as rows of one table. */
record CheckTable(Markup out, Subject subject) {
    void open() {
        out.table("", new int[] {9, 48, 14, 19, 10}, "Verdict", "Check", ">Value", ">Limit", ">Utilisation");
    }

    void close() {
        out.close().close();
    }

    /** @param remark what is said under the check's name */
    void row(Check check, String remark) {
        out.open("tr").element("td", "verdict " + style(check.verdict()), Wording.words(check.verdict()));
        out.open("td").text(check.label()).optional("div", "note", remark).close();
        out.open("td", "number result");
        Typesetter.number(out, subject.format(check.value(), check.unit()));
        out.close().element("td", "number wrap", check.describeLimit(subject.units()));
        utilisation(check);
        out.close();
    }

    /** A cell with the figure and a bar that is full at the limit. A failed check never reads as 100 %. */
    void utilisation(Check check) {
        long shown = check.utilisationPercent();
        out.open("td", "number")
                .text(check.describeUtilisation())
                .open("div", "gauge")
                .open("div", style(check.verdict()), "style", "width:" + Math.min(shown, 100) + "%")
                .close()
                .close()
                .close();
    }

    static String style(Check.Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
