package org.crankbench.io.fe.internal;

import java.util.regex.Pattern;
import org.crankbench.io.fe.FeFileException;

/**
 * Watches the stresses of a table for a point or comma that groups thousands, as a spreadsheet may have saved it. Read as
 * a decimal mark, it would make the greatest stresses the least.
 */
final class DecimalMarks {
    private static final Pattern MAY_BE_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern HUNDREDS = Pattern.compile("[-+]?[1-9]\\d\\d");

    private boolean provenDecimal;
    private boolean hasWholeHundreds;
    private String doubtful = "";

    /** The cell with a point for its decimal mark. */
    String withPoint(String cell) {
        String number = cell.replace(',', '.').strip();
        if (provenDecimal) {
            return number;
        }
        if (number.indexOf('.') < 0) {
            hasWholeHundreds = hasWholeHundreds || HUNDREDS.matcher(number).matches();
        } else if (MAY_BE_GROUPED.matcher(number).matches()) {
            doubtful = cell;
        } else {
            provenDecimal = true;
        }
        return number;
    }

    /** 998 beside 1,002 looks like grouping; a table that has three decimals throughout does not. */
    void requireCertain(Lines source) throws FeFileException {
        if (!provenDecimal && hasWholeHundreds && !doubtful.isEmpty()) {
            throw source.fileError("in " + Lines.quote(doubtful)
                    + " the mark may be decimal or may group thousands. Save the numbers without grouping");
        }
    }
}
