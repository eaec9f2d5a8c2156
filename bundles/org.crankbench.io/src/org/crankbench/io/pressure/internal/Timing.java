package org.crankbench.io.pressure.internal;

import java.util.Arrays;
import org.crankbench.io.pressure.PressureCycle;
import org.crankbench.io.pressure.PressureFileException;
import org.crankbench.io.pressure.PressureOptions;
import org.crankbench.io.pressure.Setting;

/**
 * Where a curve lies in the engine's cycle.
 *
 * @param length of the cycle, in degrees
 * @param firingTdc the curve's angle at firing top dead centre, in degrees
 * @param complete whether the samples go round the cycle
 * @param start the angle after firing top dead centre at which the result starts, in degrees
 */
record Timing(double length, double firingTdc, boolean complete, double start) {
    /** In degrees. */
    static final double STROKE = 180;
    /** The window after firing top dead centre, in degrees, in which peak pressure is expected. */
    private static final double EARLIEST_PEAK = -15;

    private static final double LATEST_PEAK = 45;
    /** A peak earlier than this suggests a wrong or mirrored angle. */
    private static final double SUSPECT_PEAK = -5;
    /** A cycle is whole if no gap is wider than this, or than twice the next widest up to 90 degrees. */
    private static final double HARMLESS_GAP = 30;

    private static final double WIDEST_GAP = 90;
    /** Near the peak, a step wider than this many degrees can miss it. */
    private static final double COARSE_AT_PEAK = 10;

    static Timing of(String place, AngleAxis axis, Curve mean, double length, PressureOptions options, Notes notes)
            throws PressureFileException {
        double firingTdc = firingTdc(place, axis, mean, length, options, notes);
        double[] degrees = mean.degrees();
        double widest = length - mean.extent();
        double second = 0;
        int afterGap = 0;
        for (int i = 1; i < degrees.length; i++) {
            double gap = degrees[i] - degrees[i - 1];
            second = Math.max(second, Math.min(gap, widest));
            if (gap > widest) {
                widest = gap;
                afterGap = i;
            }
        }
        boolean complete = widest <= Math.max(HARMLESS_GAP, Math.min(2 * second, WIDEST_GAP));
        int peak = mean.peak();
        double before = peak > 0 ? degrees[peak] - degrees[peak - 1] : 0;
        double after = peak + 1 < degrees.length ? degrees[peak + 1] - degrees[peak] : 0;
        if (Math.max(before, after) > COARSE_AT_PEAK) {
            notes.warn("Samples are " + Notes.number(Math.max(before, after))
                    + "° apart at the peak, so the true peak may be higher.");
        }
        if (complete) {
            return new Timing(length, firingTdc, true, -length / 2);
        }
        // A part cycle starts after its gap, so that it runs unbroken through its peak.
        double lead = degrees[peak] - degrees[afterGap] + (peak < afterGap ? length : 0);
        return new Timing(length, firingTdc, false, Curve.centred(degrees[peak] - firingTdc, length) - lead);
    }

    /** Moves a curve in Pa to angles after firing top dead centre. */
    PressureCycle place(Curve curve) {
        // The slack keeps a cycle that begins a little earlier than the mean one in one piece.
        double from = complete ? start : start - HARMLESS_GAP / 2;
        double[] degrees = Arrays.stream(curve.degrees())
                .map(angle -> angle - firingTdc)
                .map(angle -> angle - length * Math.floor((angle - from + AngleAxis.TOLERANCE) / length))
                .toArray();
        Curve moved = Curve.of(degrees, curve.values(), degrees.length);
        return new PressureCycle(
                Arrays.stream(moved.degrees()).map(Math::toRadians).toArray(), moved.values());
    }

    private static double firingTdc(
            String place, AngleAxis axis, Curve mean, double length, PressureOptions options, Notes notes)
            throws PressureFileException {
        double peak = mean.degrees()[mean.peak()];
        boolean given = options.firingTdc().isPresent();
        double firingTdc = given
                ? axis.directed(Math.toDegrees(options.firingTdc().getAsDouble()))
                : STROKE * Math.rint(peak / STROKE) + 0.0;
        double delay = Curve.centred(peak - firingTdc, length);
        if (!given && (delay < EARLIEST_PEAK || delay > LATEST_PEAK)) {
            throw new PressureFileException(
                    place,
                    "the peak is at " + Notes.number(peak) + "°, which is not between 15° before and 45° after a"
                            + " multiple of 180°, so firing top dead centre is unknown",
                    Setting.FIRING_TDC,
                    "DEGREES, the file's angle at firing top dead centre");
        }
        if (delay < SUSPECT_PEAK || delay > LATEST_PEAK) {
            notes.warn("The peak is " + Notes.number(Math.abs(delay)) + "° " + (delay < 0 ? "before" : "after")
                    + " firing top dead centre, which is unusual. Check the direction of the angle, and --tdc.");
        }
        notes.found(
                "Firing TDC",
                "at " + Notes.number(axis.directed(firingTdc)) + "° in the file, "
                        + (given ? "as given" : "the dead centre nearest the peak"));
        return firingTdc;
    }
}
