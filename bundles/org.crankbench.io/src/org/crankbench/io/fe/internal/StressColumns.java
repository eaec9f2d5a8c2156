package org.crankbench.io.fe.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crankbench.io.fe.FeFileException;

/** Finds the stress components among columns by their names: SXY, S.S12, S-S12, sigma_xy, tau xy [MPa], SX and the like. */
final class StressColumns {
    /** Stands for the column of a component that plane stress or a shell does not have. */
    static final int ABSENT = -1;

    static final List<String> NAMES = List.of("XX", "YY", "ZZ", "XY", "YZ", "ZX");
    private static final int ZZ = 2;
    private static final int YZ = 4;
    private static final int ZX = 5;
    /** The place of the component of two axes in {@link #NAMES}. */
    private static final int[][] PLACE = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};
    /** A single axis must be a letter after a prefix: X is a coordinate and S1 a principal stress. */
    private static final Pattern COMPONENT =
            Pattern.compile("(?:SS|S|SIG|SIGMA|STRESS|TAU|T|Σ|Τ)?([XYZ][XYZ]|[123][123])|(?:S|SIG|SIGMA|Σ)([XYZ])");

    private StressColumns() {}

    /** The column of each of XX YY ZZ XY YZ ZX. YZ and ZX may be {@link #ABSENT} together, and then ZZ too. */
    static int[] find(List<String> names, Lines source) throws FeFileException {
        int[] columns = new int[NAMES.size()];
        Arrays.fill(columns, ABSENT);
        for (int column = 0; column < names.size(); column++) {
            int component = component(names.get(column));
            if (component != ABSENT && columns[component] != ABSENT) {
                throw source.error("two columns hold the stress " + NAMES.get(component));
            }
            if (component != ABSENT) {
                columns[component] = column;
            }
        }
        boolean plane = columns[YZ] == ABSENT && columns[ZX] == ABSENT;
        for (int component = 0; component < columns.length; component++) {
            if (columns[component] == ABSENT && !(plane && (component == ZZ || component >= YZ))) {
                throw source.error("no column holds the stress " + NAMES.get(component)
                        + ". Name the columns SXX SYY SZZ SXY SYZ SZX, or S11 S22 S33 S12 S13 S23");
            }
        }
        return columns;
    }

    /** The place in {@link #NAMES} of the component that a column's name stands for, or {@link #ABSENT}. */
    static int component(String name) {
        Matcher matcher = COMPONENT.matcher(plain(name));
        if (!matcher.matches()) {
            return ABSENT;
        }
        String axes =
                matcher.group(1) != null ? matcher.group(1) : matcher.group(2).repeat(2);
        char first = Character.isDigit(axes.charAt(0)) ? '1' : 'X';
        return PLACE[axes.charAt(0) - first][axes.charAt(1) - first];
    }

    /** A name in capitals, without its unit and punctuation. */
    static String plain(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[(\\[].*", "").replaceAll("[^\\p{L}0-9]", "");
    }
}
