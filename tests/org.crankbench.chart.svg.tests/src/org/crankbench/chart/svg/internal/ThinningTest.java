package org.crankbench.chart.svg.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ThinningTest {
    private static final double[] X = {0, 1, 2, 3, 4, 5, 6, 7, 8};

    @Test
    void aPeakStaysAndAStraightRunGoes() {
        assertEquals(
                "{0, 3, 4, 5, 8}",
                Thinning.keep(X, new double[] {0, 0, 0, 0, 9, 0, 0, 0, 0}, 0.05).toString());
    }

    @Test
    void aStraightLineIsDrawnUpToItsGap() {
        assertEquals(
                "{0, 3, 4, 5, 8}",
                Thinning.keep(X, new double[] {1, 1, 1, 1, Double.NaN, 1, 1, 1, 1}, 0.05)
                        .toString());
    }
}
