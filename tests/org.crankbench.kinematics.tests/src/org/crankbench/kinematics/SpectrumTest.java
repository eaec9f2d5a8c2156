package org.crankbench.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.crankbench.core.chart.Samples;
import org.junit.jupiter.api.Test;

class SpectrumTest {

    @Test
    void extremesAreThoseOfAFineSampling() {
        Random random = new Random(5);
        for (int round = 0; round < 50; round++) {
            Spectrum spectrum = new Spectrum(
                    0.5,
                    IntStream.rangeClosed(1, random.nextInt(1, 40))
                            .mapToObj(i -> new Harmonic(i / 2.0, random.nextGaussian(), random.nextGaussian()))
                            .toList());
            Samples fine = spectrum.samples(CycleGrid.perDegree(4, 20));
            assertEquals(fine.range() / 2, spectrum.extremes().amplitude(), 3e-3 * spectrum.sumOfAmplitudes());
            assertEquals(
                    Math.max(fine.max(), -fine.min()),
                    Spectrum.greatestResultant(spectrum),
                    3e-3 * spectrum.sumOfAmplitudes());
        }
    }
}
