package org.crankbench.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crankbench.kinematics.internal.sweep.PeakSearch;
import org.junit.jupiter.api.Test;

class PeakSearchTest {
    private final SpeedRange range = new SpeedRange(100, 200, 260, 300);
    private final PeakSearch<Double> search = new PeakSearch<>(range, speed -> speed);

    @Test
    void onlyDistinctRunningSpeedsAreSolved() {
        List.of(260.0, 99.0, 200.0, Math.nextUp(200.0), 300.0).forEach(search::visit);
        assertEquals(List.of(200.0, 260.0), search.points());
    }

    @Test
    void eachMeasureIsFollowedToItsOwnPeak() {
        List<ToDoubleFunction<Double>> measures =
                List.of(speed -> -Math.abs(speed - 113), speed -> -Math.abs(speed - 241));
        range.sweep(10).forEach(search::visit);
        search.closeIn(measures);
        for (ToDoubleFunction<Double> measure : measures) {
            assertEquals(0, search.points().stream().mapToDouble(measure).max().orElseThrow(), 0.5);
        }
    }
}
