package org.crankbench.io.pressure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CyclesTest extends Samples {
    private static final double[] STRENGTH = {0.9, 1.2, 0.9};

    private static String shifted(int from, int to, int firingTdc) {
        return rows(from, to, a -> format("%.0f;%.4f", a, bar(a - firingTdc)));
    }

    /** Three cycles whose mean is the sample engine's. */
    private static double varying(int cycle, double degrees) {
        return 1.2 + STRENGTH[cycle % 3] * (bar(degrees) - 1.2);
    }

    private static void assertThreeCycles(PressureTrace trace) {
        assertPeak(trace);
        assertEquals(3, trace.cycles());
        assertEquals(2, trace.worstCycleNumber());
        assertEquals(73.2e5, trace.worst().peakPressure(), 100);
        assertEquals(Math.sqrt(108) * 1e5, trace.peakDeviation(), 100);
    }

    @Test
    void readsAnyOriginAndDirection() throws Exception {
        int[][] files = {{-360, 360, 0}, {0, 720, 360}, {0, 718, 0}, {180, 900, 360}, {180, 900, 720}, {720, 0, 180}};
        for (int[] file : files) {
            PressureTrace trace = read(shifted(file[0], file[1], file[2]), IN_BAR);
            assertClean(trace);
            assertEquals(1, trace.cycles());
            assertEquals(file[2], Math.toDegrees(trace.detection().firingTdc()), 1e-9);
        }
        assertClean(read(shifted(360, 718, 0) + shifted(0, 358, 0), IN_BAR));
        assertClean(read(rows(-360, 358, a -> format("%.8f;%.4f", Math.toRadians(a), bar(a))), IN_BAR));
        assertClean(read("deg BTDC;bar\n" + rows(-360, 358, a -> format("%.0f;%.4f", -a, bar(a)))));
    }

    @Test
    void refusesAPeakFarFromAnyDeadCentre() throws Exception {
        assertRefused(Setting.FIRING_TDC, shifted(0, 718, 240), IN_BAR);
        assertClean(read(shifted(0, 718, 240), IN_BAR.withFiringTdc(Math.toRadians(240))));
    }

    @Test
    void takesTopDeadCentreAsTheFileCountsIt() throws Exception {
        String text = "deg BTDC;bar\n" + rows(-360, 358, a -> format("%.0f;%.4f", 4 - a, bar(a)));
        PressureTrace trace = read(text, DETECT.withFiringTdc(Math.toRadians(4)));
        assertClean(trace);
        assertEquals(4, Math.toDegrees(trace.detection().firingTdc()), 1e-9);
    }

    @Test
    void keepsUnevenSamplesAsTheyAre() throws Exception {
        String text = IntStream.rangeClosed(-30, 30)
                .mapToObj(i -> format("%.1f;%.4f\n", 0.4 * i * Math.abs(i), bar(0.4 * i * Math.abs(i))))
                .collect(Collectors.joining());
        PressureTrace trace = read(text, IN_BAR);
        assertTrue(trace.complete());
        assertEquals(10, Math.toDegrees(trace.mean().peakAngle()), 1e-9);
        assertEquals(bar(10) * 1e5, trace.mean().peakPressure(), 10);
    }

    @Test
    void keepsBothPressuresOfAJump() throws Exception {
        PressureTrace trace = read(shifted(-360, 0, 0) + "0;80\n" + shifted(2, 358, 0), IN_BAR);
        assertEquals(80e5, trace.mean().peakPressure(), 1e-3);
        assertEquals(361, trace.mean().size());
    }

    @Test
    void sortsJitterButRefusesDisorder() throws Exception {
        assertWarns("sorted", read(shifted(-360, 0, 0) + "-1;50\n" + shifted(2, 358, 0), IN_BAR));
        assertContains(
                "line 182",
                refusal(shifted(-360, 0, 0) + "-50;9\n" + shifted(2, 358, 0), IN_BAR)
                        .place());
    }

    @Test
    void reportsTheRangeOfAPartCycle() throws Exception {
        for (String text :
                List.of(shifted(-140, 120, 0), shifted(220, 480, 360), shifted(0, 120, 0) + shifted(580, 718, 0))) {
            PressureTrace trace = read(text, IN_BAR);
            assertPeak(trace);
            assertFalse(trace.complete());
            assertEquals(-140, Math.toDegrees(trace.mean().firstAngle()), 1e-9);
            assertEquals(120, Math.toDegrees(trace.mean().lastAngle()), 1e-9);
            assertWarns("polytropic", trace);
        }
        assertEquals(2, read(shifted(-140, 120, 0).repeat(2), IN_BAR).cycles());
    }

    @Test
    void averagesCyclesInColumns() throws Exception {
        String body =
                rows(-360, 358, a -> format("%.0f;%.4f;%.4f;%.4f", a, varying(0, a), varying(1, a), varying(2, a)));
        for (String header : List.of("", "CA;Cycle 1;Cycle 2;Cycle 3\n", "CA;p1;p2;p3\n", "CA;1;2;3\n", ";1;2;3\n")) {
            assertThreeCycles(read(header + body, IN_BAR));
        }
        PressureTrace worst = read(body, IN_BAR.withCycle(CycleChoice.WORST));
        assertEquals(73.2e5, worst.chosen().peakPressure(), 100);
    }

    @Test
    void averagesStackedCyclesAndDropsATruncatedOne() throws Exception {
        for (int wrap : new int[] {360, 720, 100_000}) {
            DoubleFunction<String> row =
                    a -> format("%d;%.0f;%.4f", (int) a / 720 + 1, a % wrap, varying((int) a / 720, a - 360));
            PressureTrace whole = read("Cycle;CA;p [bar]\n" + rows(0, 2160, row));
            assertThreeCycles(whole);
            assertClean(whole);
            PressureTrace cut = read("Cycle;CA;p [bar]\n" + rows(0, 2600, row));
            assertThreeCycles(cut);
            assertWarns("1 incomplete cycle", cut);
        }
    }

    @Test
    void readsStackedCyclesThatRepeatHeadingsAndEndPoints() throws Exception {
        PressureTrace trace = read(("CA;p [bar]\n" + shifted(0, 720, 360) + "\n").repeat(4));
        assertClean(trace);
        assertEquals(4, trace.cycles());
    }

    @Test
    void tellsTwoStrokesFromFour() throws Exception {
        String twoStroke = rows(0, 1078, a -> format("%.0f;%.4f", a % 360, bar(a, 360)));
        PressureTrace trace = read(twoStroke, IN_BAR);
        assertPeak(trace);
        assertEquals(2, trace.detection().strokes());
        assertEquals(3, trace.cycles());
        assertEquals(-Math.PI, trace.mean().firstAngle(), 1e-9);
        assertRefused(Setting.STROKES, twoStroke, IN_BAR.withStrokes(4));
        assertRefused(Setting.STROKES, shifted(0, 718, 360), IN_BAR.withStrokes(2));
        assertTrue(read(shifted(-180, 180, 0), IN_BAR.withStrokes(2)).complete());
        assertFalse(read(shifted(-180, 180, 0), IN_BAR.withStrokes(4)).complete());
        assertWarns("--strokes", read(shifted(-180, 180, 0), IN_BAR));
    }

    @Test
    void makesRelativeSignalsAbsolute() throws Exception {
        String relative = rows(-360, 358, a -> format("%.0f;%.4f", a, bar(a) - 5));
        assertEquals(PEAK - 0.2e5, read(relative, IN_BAR).mean().peakPressure(), 100);
        assertWarns("--peg", read(relative, IN_BAR));
        for (String peg : List.of("1.2bar", "120 kPa@-300", "+5bar")) {
            assertClean(read(relative, IN_BAR.withPegging(Pegging.parse(peg))));
        }
        assertRefused(Setting.PEGGING, relative, IN_BAR.withPegging(Pegging.parse("none")));
        assertRefused(Setting.PEGGING, rows(-100, 100, a -> format("%.0f;%.4f", a, bar(a) - 5)), IN_BAR);
        assertClean(read("CA;p [barg]\n" + rows(-360, 358, a -> format("%.0f;%.4f", a, bar(a) - 1.01325))));
    }

    @Test
    void peggingRemovesDrift() throws Exception {
        String drifting = rows(0, 2158, a -> format("%.0f;%.4f", a, varying((int) a / 720, a - 360) + (int) a / 720));
        assertWarns("drifts", read(drifting, IN_BAR));
        assertThreeCycles(read(drifting, IN_BAR.withPegging(Pegging.atIntake(1.2e5))));
    }
}
