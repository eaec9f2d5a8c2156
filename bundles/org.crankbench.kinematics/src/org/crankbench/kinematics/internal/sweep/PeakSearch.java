package org.crankbench.kinematics.internal.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crankbench.kinematics.SpeedRange;

/**
 * Collects a response over the running range, and closes in on its peaks. Each speed is solved once.
 *
 * @param <T> the response at one speed
 */
public final class PeakSearch<T> {
    private static final int ROUNDS = 4;

    /** Between two speeds that differ by less than this share, rounding could feign a peak. */
    private static final double SAME_SPEED = 1e-9;

    private final SpeedRange range;
    private final DoubleFunction<T> response;
    private final NavigableMap<Double, T> found = new TreeMap<>();

    /** @param response at a speed in rad/s */
    public PeakSearch(SpeedRange range, DoubleFunction<T> response) {
        this.range = range;
        this.response = response;
    }

    /** Solves a speed, unless it lies outside the running range or has been solved. */
    public void visit(double speed) {
        if (range.isRunning(speed)
                && found.subMap(speed * (1 - SAME_SPEED), speed * (1 + SAME_SPEED))
                        .isEmpty()) {
            found.put(speed, response.apply(speed));
        }
    }

    /**
     * Damping and the other orders move a peak off its resonance, and each measure has a peak of its own. So each round
     * halves the steps on both sides of the speed at which a measure is greatest so far.
     */
    public void closeIn(List<ToDoubleFunction<T>> measures) {
        for (int round = 0; round < ROUNDS; round++) {
            List<Double> halfway = measures.stream()
                    .map(this::speedOfGreatest)
                    .flatMap(top -> Stream.of(found.lowerKey(top), found.higherKey(top))
                            .flatMap(Stream::ofNullable)
                            .map(neighbour -> (top + neighbour) / 2))
                    .toList();
            halfway.forEach(this::visit);
        }
    }

    /** The responses by ascending speed. */
    public List<T> points() {
        return List.copyOf(found.values());
    }

    private double speedOfGreatest(ToDoubleFunction<T> measure) {
        return Collections.max(found.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(measure)))
                .getKey();
    }
}
