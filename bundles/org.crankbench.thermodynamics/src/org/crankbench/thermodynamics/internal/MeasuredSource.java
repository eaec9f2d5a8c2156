package org.crankbench.thermodynamics.internal;

import static org.crankbench.model.EnginePackage.Literals.*;
import static org.crankbench.model.units.Units.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;

/** Measured traces. Between two speeds, the pressure at each angle is linear in speed. */
final class MeasuredSource implements Source {
    /** A peak further than this from firing top dead centre suggests a wrong angle origin. */
    private static final double FURTHEST_PEAK = Math.toRadians(60);

    private final SpeedTable<Polyline> traces;
    private final boolean holdsAtEverySpeed;
    private final OptionalDouble fuelEnergy;

    MeasuredSource(Part measured, Chamber chamber, Worksheet sheet) {
        measured.require(MEASURED_PRESSURE__TRACES);
        sheet.source("Measured pressure, linear between samples and between speeds.");
        List<Part> parts = measured.parts(MEASURED_PRESSURE__TRACES);
        holdsAtEverySpeed = parts.size() == 1 && !parts.getFirst().has(TRACE__SPEED);
        List<SpeedTable.Row<Polyline>> rows = new ArrayList<>();
        for (Part trace : parts) {
            Polyline cycle = read(trace, chamber, sheet);
            if (Math.abs(cycle.peakAngle()) > FURTHEST_PEAK) {
                sheet.warn(
                        trace.title() + " peaks at " + DEGREE.format(cycle.peakAngle())
                                + ". Its angles must count from firing top dead centre.",
                        trace.path(TRACE__ANGLES));
            }
            rows.add(new SpeedTable.Row<>(holdsAtEverySpeed ? 0 : trace.number(TRACE__SPEED), cycle));
        }
        traces = new SpeedTable<>(rows);
        fuelEnergy = measured.optional(MEASURED_PRESSURE__FUEL_ENERGY);
    }

    @Override
    public List<Double> statedSpeeds() {
        return holdsAtEverySpeed ? List.of() : traces.speeds();
    }

    @Override
    public History at(double speed) {
        return traces.at(speed, Polyline::blend);
    }

    @Override
    public OptionalDouble fuelEnergy() {
        return fuelEnergy;
    }

    @Override
    public List<String> warnings(double speed) {
        return holdsAtEverySpeed ? List.of() : traces.warnings(speed, "trace");
    }

    private static Polyline read(Part trace, Chamber chamber, Worksheet sheet) {
        trace.require(TRACE__ANGLES, TRACE__PRESSURES);
        double[] given = trace.numbers(TRACE__ANGLES);
        double[] pressures = trace.numbers(TRACE__PRESSURES);
        if (PartCycle.isWhole(chamber, given)) {
            return new Polyline(chamber, given, pressures);
        }
        double shift = chamber.within(-chamber.cycle(), given[0]) - given[0];
        double[] angles = Arrays.stream(given).map(angle -> angle + shift).toArray();
        String covered = DEGREE.format(given[0]) + " to " + DEGREE.format(given[given.length - 1]);
        if (angles[angles.length - 1] <= 0) {
            throw trace.invalid(
                    TRACE__ANGLES,
                    "the trace covers only " + covered
                            + ". A part cycle must start before firing top dead centre and end after it.");
        }
        PartCycle part = new PartCycle(chamber, angles, pressures);
        List<String> rule = new ArrayList<>();
        if (angles[0] > chamber.compressionStart() + Polyline.JUMP) {
            rule.add("polytropic compression from bottom dead centre (" + describe(part.compressionExponent()) + ")");
        }
        if (angles[angles.length - 1] < chamber.expansionEnd() - Polyline.JUMP) {
            rule.add("polytropic expansion to bottom dead centre (" + describe(part.expansionExponent()) + ")");
        }
        rule.add("gas exchange at the pressure of the start of compression");
        sheet.warn(
                trace.title() + " covers only " + covered + ". The rest is completed by " + String.join(", ", rule)
                        + ". Work and power are estimates.",
                trace.path(TRACE__ANGLES));
        return part.complete();
    }

    private static String describe(OptionalDouble exponent) {
        return exponent.isPresent()
                ? "exponent " + NONE.format(exponent.getAsDouble()) + ", fitted"
                : "exponent " + NONE.format(PartCycle.USUAL_EXPONENT) + ", assumed as the data give no plausible one";
    }
}
