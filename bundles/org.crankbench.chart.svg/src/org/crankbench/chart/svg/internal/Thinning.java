package org.crankbench.chart.svg.internal;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Drops the points of a curve that no printer could show, after Douglas and Peucker. Peaks stay. */
final class Thinning {
    private Thinning() {}

    /** The points to keep so that none of the others lies further than the tolerance from the line. A gap (NaN) keeps its edges. */
    static BitSet keep(double[] x, double[] y, double tolerance) {
        BitSet kept = new BitSet();
        Deque<int[]> pending = new ArrayDeque<>();
        if (x.length > 0) {
            pending.push(new int[] {0, x.length - 1});
        }
        while (!pending.isEmpty()) {
            int[] ends = pending.pop();
            kept.set(ends[0]);
            kept.set(ends[1]);
            int farthest = -1;
            double greatest = tolerance * tolerance;
            for (int i = ends[0] + 1; i < ends[1]; i++) {
                double distance = Line2D.ptSegDistSq(x[ends[0]], y[ends[0]], x[ends[1]], y[ends[1]], x[i], y[i]);
                if (Double.isNaN(distance + x[i] + y[i])) {
                    kept.set(i - 1, i + 2);
                } else if (distance > greatest) {
                    greatest = distance;
                    farthest = i;
                }
            }
            if (farthest >= 0) {
                pending.push(new int[] {ends[0], farthest});
                pending.push(new int[] {farthest, ends[1]});
            }
        }
        return kept;
    }
}
