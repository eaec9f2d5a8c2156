package org.crankbench.chart.svg.internal;

import java.awt.geom.Line2D;

/** Finds curves that lie under others, as the loads of equal bearings do. On paper nobody can switch the upper one off. */
final class Overlap {
    /** In pixels: less than half the width of a curve. */
    private static final double COVERED_WITHIN = 0.5;

    private Overlap() {}

    /** Whether each corner of one curve, and the middle of each piece, lies on another. Both are x and y in pixels. */
    static boolean hides(double[][] upper, double[][] lower) {
        for (int i = 0; i < lower[0].length; i++) {
            int before = Math.max(0, i - 1);
            if (!touches(upper, lower[0][i], lower[1][i])
                    || !touches(upper, (lower[0][before] + lower[0][i]) / 2, (lower[1][before] + lower[1][i]) / 2)) {
                return false;
            }
        }
        return lower[0].length > 0;
    }

    private static boolean touches(double[][] curve, double x, double y) {
        for (int i = 1; i < curve[0].length; i++) {
            if (Line2D.ptSegDist(curve[0][i - 1], curve[1][i - 1], curve[0][i], curve[1][i], x, y) <= COVERED_WITHIN) {
                return true;
            }
        }
        return false;
    }
}
