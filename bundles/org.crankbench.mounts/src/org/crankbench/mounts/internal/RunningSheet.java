package org.crankbench.mounts.internal;

import static org.crankbench.model.EnginePackage.Literals.*;
import static org.crankbench.model.units.Units.*;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.chart.Axis;
import org.crankbench.core.chart.Chart;
import org.crankbench.core.chart.Samples;
import org.crankbench.core.result.Table;
import org.crankbench.core.result.Value;
import org.crankbench.kinematics.CycleGrid;
import org.crankbench.model.units.Unit;

/** Writes the resonances of one mount set, and its forced response. */
record RunningSheet(Part mounting, SetSheet page, MountedBody mounted, Modes modes, Excitation excitation) {
    private static final List<String> COORDINATE_IDS =
            List.of("lateral", "vertical", "foreAft", "pitch", "yaw", "roll");

    /** A coordinate that swings less than this, in metres or radians, shows only rounding. */
    private static final double STILL = 1e-15;

    /** A loss factor below this is less than the joints around a mount have. */
    private static final double SLIGHT_DAMPING = 0.005;

    List<Modes.Resonance> writeResonances() {
        List<Modes.Resonance> resonances = excitation
                .orders()
                .boxed()
                .flatMap(order -> modes.resonances(order, excitation.range()).stream())
                .sorted(Comparator.comparingDouble(Modes.Resonance::speed))
                .toList();
        page.section("running range");
        page.compare(page.value("resonances", "Resonances in the running range", "n_res", NONE)
                .note(resonances.isEmpty() ? "" : "The lowest: " + describe(resonances.getFirst()) + ".")
                .is(resonances.size()));
        if (page.isFitted() && !resonances.isEmpty()) {
            page.sheet()
                    .warn(
                            "The engine runs through resonances on its mounts, the first being "
                                    + describe(resonances.getFirst()) + ".",
                            page.set().path(MOUNT_SET__MOUNT_TYPE));
        }
        return resonances;
    }

    Sweep writeResponse(List<Modes.Resonance> resonances, double speed) {
        for (Support support : mounted.supports()) {
            if (!support.isolator().isDamped()) {
                support.isolator().part().require(MOUNT_TYPE__DAMPING);
            }
        }
        Sweep sweep = Sweep.of(mounted, excitation, resonances);
        Response now = sweep.at(speed);
        Response.Peaks peaks = now.peaks();
        // The analysed speed counts too, so that no limit passes beside a value that breaks it.
        List<Response.Peaks> points = excitation.range().isRunning(speed)
                ? sweep.points()
                : Stream.concat(sweep.points().stream(), Stream.of(peaks)).toList();
        Value motion = peak(
                "peakMountMotion", "Greatest motion at a mount", "s_max", MILLIMETRE, points, Response.Peaks::motions);
        peak("peakMountForce", "Greatest vibratory force on a mount", "F_max", NEWTON, points, Response.Peaks::forces);
        if (page.isFitted() && mounting.has(MOUNTING__ALLOWED_MOTION)) {
            page.sheet()
                    .check("mountMotion", "Motion at a mount", motion)
                    .where(motion.note().substring(0, motion.note().length() - 1))
                    .field(mounted.isolator(0).part().path(MOUNT_TYPE__STIFFNESS_Y))
                    .atMost(mounting.number(MOUNTING__ALLOWED_MOTION), "Stated in the model");
        }
        if (!resonances.isEmpty()) {
            page.sheet().table(() -> resonanceTable(resonances, sweep));
            noteSlightDamping(resonances.getFirst());
        }
        writeAnalysedSpeed(peaks);
        if (page.isFitted()) {
            writeCoordinates(now);
            page.sheet().table(() -> mountTable(points, peaks));
            writeCharts(sweep, now);
        }
        return sweep;
    }

    private void writeAnalysedSpeed(Response.Peaks peaks) {
        String at = "at " + RPM.format(peaks.speed());
        List<Response.Peaks> point = List.of(peaks);
        page.section(at);
        peak("mountMotion", "Motion at a mount " + at, "s_v", MILLIMETRE, point, Response.Peaks::motions);
        peak("mountForce", "Vibratory force on a mount " + at, "F_v", NEWTON, point, Response.Peaks::forces);
    }

    private void writeCharts(Sweep sweep, Response now) {
        Worksheet sheet = page.sheet();
        if (sweep.points().size() > 1) {
            sheet.chart(() ->
                    eachMount("motion", "Motion at each mount", "Motion", MILLIMETRE, sweep, Response.Peaks::motions));
            sheet.chart(() -> eachMount(
                    "force", "Vibratory force on each mount", "Force", NEWTON, sweep, Response.Peaks::forces));
        }
        sheet.chart(() -> cycle(now));
    }

    private void noteSlightDamping(Modes.Resonance resonance) {
        Isolator isolator = mounted.isolator(0);
        double lossFactor = isolator.loss(1, resonance.order() * resonance.speed()) / isolator.dynamic(1);
        if (lossFactor < SLIGHT_DAMPING) {
            page.sheet()
                    .inform("The peaks of " + page.set().title() + " rest on a loss factor of "
                            + NONE.format(lossFactor)
                            + ". Joints and foundation damp more than that, so real peaks will be lower.");
        }
    }

    private void writeCoordinates(Response now) {
        for (int i = 0; i < MountedBody.FREEDOMS; i++) {
            double amplitude = now.coordinate(i).extremes().amplitude();
            page.value(
                            COORDINATE_IDS.get(i) + "Amplitude",
                            Modes.MOTIONS.get(i) + ", amplitude",
                            (i < 3 ? "u_" : "φ_") + "xyz".charAt(i % 3),
                            i < 3 ? MILLIMETRE : DEGREE)
                    .note(i < 3 ? "Of the centre of gravity; half the range." : "Half the range.")
                    .is(amplitude < STILL ? 0 : amplitude);
        }
    }

    private Value peak(
            String id,
            String label,
            String symbol,
            Unit unit,
            List<Response.Peaks> points,
            Function<Response.Peaks, Samples> kind) {
        Response.Peaks point = Sweep.greatest(points, kind);
        Samples values = kind.apply(point);
        return page.compare(page.value(id, label, symbol, unit)
                .note(mounted.supports().get(values.indexOfMax()).name() + ", at " + RPM.format(point.speed()) + ".")
                .is(values.max()));
    }

    private String describe(Modes.Resonance resonance) {
        return modes.name(resonance.mode()).toLowerCase(Locale.ROOT) + " in order " + NONE.format(resonance.order())
                + " at " + RPM.format(resonance.speed());
    }

    private Table resonanceTable(List<Modes.Resonance> resonances, Sweep sweep) {
        Table.Builder table = Table.of(page.id("resonances"), page.set().title() + ": resonances in the running range")
                .column("Mode")
                .column("Order", NONE)
                .column("Speed", RPM)
                .column("Frequency", HERTZ)
                .column("Motion from that order", MILLIMETRE)
                .column("Force from that order", NEWTON);
        for (Modes.Resonance resonance : resonances) {
            Response.Peaks peaks =
                    sweep.at(resonance.speed()).only(resonance.order()).peaks();
            table.row(
                    (resonance.mode() + 1) + " " + modes.name(resonance.mode()),
                    resonance.order(),
                    resonance.speed(),
                    resonance.order() * resonance.speed() / (2 * Math.PI),
                    peaks.motions().max(),
                    peaks.forces().max());
        }
        return table.build();
    }

    private Table mountTable(List<Response.Peaks> points, Response.Peaks now) {
        Table.Builder table = Table.of("mounts", "Vibration at each mount")
                .column("Mount")
                .column("Motion at " + RPM.format(now.speed()), MILLIMETRE)
                .column("Force at " + RPM.format(now.speed()), NEWTON)
                .column("Greatest motion", MILLIMETRE)
                .column("Greatest force", NEWTON);
        IntStream.range(0, mounted.supports().size())
                .forEach(mount -> table.row(
                        mounted.supports().get(mount).name(),
                        now.motions().get(mount),
                        now.forces().get(mount),
                        Samples.of(points.size(), i -> points.get(i).motions().get(mount))
                                .max(),
                        Samples.of(points.size(), i -> points.get(i).forces().get(mount))
                                .max()));
        return table.build();
    }

    private Chart eachMount(
            String id, String title, String label, Unit unit, Sweep sweep, Function<Response.Peaks, Samples> kind) {
        Chart.Builder chart = Chart.of(id, title, Axis.linear("Speed", RPM), Axis.linear(label, unit));
        IntStream.range(0, mounted.supports().size())
                .forEach(mount -> chart.line(
                        mounted.supports().get(mount).name(),
                        sweep.curve(Response.Peaks::speed),
                        sweep.curve(point -> kind.apply(point).get(mount))));
        return chart.build();
    }

    private Chart cycle(Response now) {
        int strokes = (int) (2 / now.lowestOrder());
        CycleGrid grid = new CycleGrid(strokes, 90 * strokes);
        Chart.Builder chart = Chart.of(
                "cycle",
                "Motion of the centre of gravity at " + RPM.format(now.speed()),
                Axis.crankAngle(),
                Axis.linear("Displacement", MILLIMETRE));
        for (int i = 0; i < 3; i++) {
            chart.line(
                    Modes.MOTIONS.get(i),
                    grid.chartAngles(),
                    grid.centred(now.coordinate(i).samples(grid)));
        }
        return chart.build();
    }
}
