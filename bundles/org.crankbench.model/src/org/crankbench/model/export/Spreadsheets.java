package org.crankbench.model.export;

import java.util.regex.Pattern;

/** What every writer of CSV or of the clipboard must mind about the programs that read it. */
public final class Spreadsheets {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");

    private static final Pattern NUMBER = Pattern.compile("[+-]?[\\d.]+(?:[eE][+-]?\\d+)?");

    private Spreadsheets() {}

    /** A leading apostrophe keeps a spreadsheet from taking a user's words for a formula. */
    public static String text(String words) {
        return LIKE_A_FORMULA.matcher(words).lookingAt() ? "'" + words : words;
    }

    /** As {@link #text}, for a cell that may also hold a printed number, which keeps its sign. */
    public static String textOrNumber(String cell) {
        return NUMBER.matcher(cell).matches() ? cell : text(cell);
    }
}
