package org.crankbench.piston.internal;

import static org.crankbench.model.EnginePackage.Literals.ENGINE__GEOMETRY;
import static org.crankbench.model.EnginePackage.Literals.ENGINE__PISTON;
import static org.crankbench.model.EnginePackage.Literals.GEOMETRY__BORE;
import static org.crankbench.model.EnginePackage.Literals.PISTON_LIMITS__GREATEST_AXIAL_CLEARANCE;
import static org.crankbench.model.EnginePackage.Literals.PISTON_LIMITS__GREATEST_RADIAL_CLEARANCE;
import static org.crankbench.model.EnginePackage.Literals.PISTON_LIMITS__LEAST_AXIAL_CLEARANCE;
import static org.crankbench.model.EnginePackage.Literals.PISTON_LIMITS__LEAST_RADIAL_CLEARANCE;
import static org.crankbench.model.EnginePackage.Literals.PISTON__ALLOWABLES;
import static org.crankbench.model.EnginePackage.Literals.PISTON__HEIGHT;
import static org.crankbench.model.EnginePackage.Literals.PISTON__RINGS;
import static org.crankbench.model.EnginePackage.Literals.PISTON__SECOND_LAND_HEIGHT;
import static org.crankbench.model.EnginePackage.Literals.PISTON__THIRD_LAND_HEIGHT;
import static org.crankbench.model.EnginePackage.Literals.PISTON__TOP_LAND_HEIGHT;
import static org.crankbench.model.EnginePackage.Literals.RING__GROOVE_LOWER;
import static org.crankbench.model.EnginePackage.Literals.RING__GROOVE_UPPER;
import static org.crankbench.model.EnginePackage.Literals.RING__HEIGHT;
import static org.crankbench.model.EnginePackage.Literals.RING__RADIAL_CLEARANCE;
import static org.crankbench.model.EnginePackage.Literals.RING__RADIAL_WIDTH;
import static org.crankbench.model.EnginePackage.Literals.RING__RING_LOWER;
import static org.crankbench.model.EnginePackage.Literals.RING__RING_UPPER;
import static org.crankbench.model.units.Units.MICROMETRE;
import static org.crankbench.model.units.Units.MILLIMETRE;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.crankbench.core.CheckDraft;
import org.crankbench.core.Part;
import org.crankbench.core.ValueDraft;
import org.crankbench.core.Worksheet;
import org.crankbench.core.result.Value;
import org.crankbench.strength.Limit;
import org.eclipse.emf.ecore.EAttribute;

/** The ring grooves, with their radial and axial clearances. */
final class Grooves {
    private static final String RECOMMENDED = "Recommended in the thesis on the 2.0 TFSI piston";

    private final Part geometry;
    private final Part piston;
    private final List<Part> rings;
    private final Worksheet sheet;

    Grooves(Part engine, Worksheet sheet) {
        this.sheet = sheet;
        geometry = engine.part(ENGINE__GEOMETRY);
        piston = engine.part(ENGINE__PISTON);
        rings = piston.parts(PISTON__RINGS);
    }

    /** Defines D. */
    double bore() {
        return sheet.input(geometry, GEOMETRY__BORE);
    }

    /**
     * Writes the diameter that is left inside a rim.
     *
     * @param rim the piston's field for its width; if that is unset, the first groove's depth stands in
     */
    Value inside(ValueDraft draft, EAttribute rim) {
        if (!piston.has(rim)) {
            return root(draft.note("At the root of the first groove."), ring(0));
        }
        double bore = bore();
        double width = sheet.input("t", piston, rim);
        if (2 * width >= bore) {
            throw piston.invalid(
                    rim, MILLIMETRE.format(width) + " leaves nothing of a bore of " + MILLIMETRE.format(bore) + ".");
        }
        return draft.compute("D - 2 * t");
    }

    /** Writes the diameter at the root of the lowest groove. */
    Value lowestRoot(ValueDraft draft) {
        return root(draft, ring(rings.size() - 1));
    }

    /** The depth of the first groove, if it is known. */
    OptionalDouble firstDepth() {
        return !rings.isEmpty() && hasRadialSize(rings.getFirst())
                ? OptionalDouble.of(depth(rings.getFirst()))
                : OptionalDouble.empty();
    }

    void radial() {
        for (Part ring : described(RING__RADIAL_WIDTH, RING__RADIAL_CLEARANCE)) {
            String prefix = prefix(ring);
            root(
                    sheet.value(prefix + "grooveDiameter", ring.title() + ": root of the groove", "d_N", MILLIMETRE),
                    ring);
            sheet.value(prefix + "innerDiameter", ring.title() + ": inner diameter when fitted", "d_R", MILLIMETRE)
                    .compute("D - 2 * a_r");
            recommend(
                    sheet.check(
                                    prefix + "radialClearance",
                                    ring.title() + ": radial clearance",
                                    ring.number(RING__RADIAL_CLEARANCE),
                                    MILLIMETRE)
                            .field(ring.path(RING__RADIAL_CLEARANCE)),
                    PISTON_LIMITS__LEAST_RADIAL_CLEARANCE,
                    PISTON_LIMITS__GREATEST_RADIAL_CLEARANCE);
        }
        checkBelt();
    }

    void axial() {
        EAttribute[] deviations = {RING__RING_UPPER, RING__RING_LOWER, RING__GROOVE_UPPER, RING__GROOVE_LOWER};
        for (Part ring : described(deviations)) {
            Arrays.stream(deviations).forEach(deviation -> sheet.input(ring, deviation));
            String prefix = prefix(ring);
            Value least = sheet.value(
                            prefix + "leastAxialClearance",
                            ring.title() + ": least axial clearance",
                            "s_min",
                            MICROMETRE)
                    .compute("EI - es");
            if (least.value() <= 0) {
                throw ring.invalid(
                        RING__GROOVE_LOWER,
                        "the ring can jam in its groove; it must be above the ring's upper deviation of "
                                + MICROMETRE.format(ring.number(RING__RING_UPPER)) + ".");
            }
            Value greatest = sheet.value(
                            prefix + "greatestAxialClearance",
                            ring.title() + ": greatest axial clearance",
                            "s_max",
                            MICROMETRE)
                    .compute("ES - ei");
            for (Value clearance : List.of(least, greatest)) {
                recommend(
                        sheet.check(clearance.id(), clearance.label(), clearance)
                                .field(ring.path(clearance == least ? RING__GROOVE_LOWER : RING__GROOVE_UPPER)),
                        PISTON_LIMITS__LEAST_AXIAL_CLEARANCE,
                        PISTON_LIMITS__GREATEST_AXIAL_CLEARANCE);
            }
        }
    }

    /** Lands and grooves, as far as they are given, must fit into the piston's height. */
    private void checkBelt() {
        double belt = rings.stream()
                        .mapToDouble(ring -> ring.optional(RING__HEIGHT).orElse(0))
                        .sum()
                + Stream.of(PISTON__TOP_LAND_HEIGHT, PISTON__SECOND_LAND_HEIGHT, PISTON__THIRD_LAND_HEIGHT)
                        .mapToDouble(land -> piston.optional(land).orElse(0))
                        .sum();
        double height = piston.optional(PISTON__HEIGHT).orElse(Double.MAX_VALUE);
        if (belt >= height) {
            throw piston.invalid(
                    PISTON__HEIGHT,
                    MILLIMETRE.format(height) + " has no room for lands and grooves of " + MILLIMETRE.format(belt)
                            + ".");
        }
    }

    /** The rings that have these inputs. The others are named in a message, or by the exception if there is none. */
    private List<Part> described(EAttribute... inputs) {
        List<Part> described = rings.stream()
                .filter(ring -> Arrays.stream(inputs).allMatch(ring::has))
                .toList();
        if (described.isEmpty()) {
            ring(0).require(inputs);
        }
        for (Part ring : rings) {
            if (!described.contains(ring)) {
                sheet.attempt(ring.title(), () -> ring.require(inputs));
            }
        }
        return described;
    }

    private void recommend(CheckDraft check, EAttribute least, EAttribute greatest) {
        Part allowables = piston.part(PISTON__ALLOWABLES);
        Limit lower = Limit.read(allowables, least, RECOMMENDED);
        Limit upper = Limit.read(allowables, greatest, RECOMMENDED);
        check.advisory().within(lower.value(), upper.value(), allowables.has(least) ? lower.source() : upper.source());
    }

    private Value root(ValueDraft draft, Part ring) {
        ring.require(RING__RADIAL_WIDTH, RING__RADIAL_CLEARANCE);
        double bore = bore();
        sheet.input(ring, RING__RADIAL_WIDTH);
        sheet.input(ring, RING__RADIAL_CLEARANCE);
        if (2 * depth(ring) >= bore) {
            throw ring.invalid(
                    RING__RADIAL_WIDTH,
                    "a groove " + MILLIMETRE.format(depth(ring)) + " deep cuts through a piston of "
                            + MILLIMETRE.format(bore) + ".");
        }
        return draft.compute("D - 2 * (a_r + s_r)");
    }

    private Part ring(int index) {
        piston.require(PISTON__RINGS);
        return rings.get(index);
    }

    private static boolean hasRadialSize(Part ring) {
        return ring.has(RING__RADIAL_WIDTH) && ring.has(RING__RADIAL_CLEARANCE);
    }

    private static double depth(Part ring) {
        return ring.number(RING__RADIAL_WIDTH) + ring.number(RING__RADIAL_CLEARANCE);
    }

    private static String prefix(Part ring) {
        return "ring" + (ring.index() + 1) + ".";
    }
}
