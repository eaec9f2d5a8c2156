package org.crankbench.torsion.internal;

import static org.crankbench.model.EnginePackage.Literals.*;
import static org.crankbench.model.units.Units.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.core.Part;
import org.crankbench.core.ValueDraft;
import org.crankbench.core.Worksheet;
import org.crankbench.core.chart.Samples;
import org.crankbench.kinematics.Arrangement;
import org.crankbench.kinematics.CrankTrain;
import org.crankbench.kinematics.SliderCrank;
import org.crankbench.model.ThrowStiffnessFormula;

/**
 * Derives the chain from the crankshaft's dimensions, and writes the working. Each throw is one disc at the middle of its
 * pin. The stiffness of a throw, from the middle of one journal to that of the next, is after Carter or Ker Wilson, or
 * that of plain beams in series with the stated stiffness of the webs.
 */
final class DerivedChain {
    /** Throws may stand this much closer than their dimensions allow before the user is told. */
    private static final double PITCH_TOLERANCE = 0.05;

    private final Part engine;
    private final Part shaft;
    private final Part torsion;
    private final Worksheet sheet;

    DerivedChain(Part engine, Worksheet sheet) {
        this.engine = engine;
        this.sheet = sheet;
        shaft = engine.part(ENGINE__CRANKSHAFT);
        torsion = engine.part(ENGINE__TORSION);
    }

    /** The polar section modulus of crankpin or journal, whichever is less. */
    static double weakerModulus(Part shaft) {
        return Math.min(
                Section.polarModulus(shaft.number(CRANKSHAFT__PIN_DIAMETER), shaft.number(CRANKSHAFT__PIN_BORE)),
                Section.polarModulus(
                        shaft.number(CRANKSHAFT__JOURNAL_DIAMETER), shaft.number(CRANKSHAFT__JOURNAL_BORE)));
    }

    Chain write() {
        shaft.require(
                CRANKSHAFT__PIN_DIAMETER,
                CRANKSHAFT__PIN_LENGTH,
                CRANKSHAFT__JOURNAL_DIAMETER,
                CRANKSHAFT__JOURNAL_LENGTH,
                CRANKSHAFT__WEB_THICKNESS,
                CRANKSHAFT__WEB_WIDTH,
                CRANKSHAFT__MATERIAL);
        Arrangement arrangement = CrankTrain.readArrangement(engine);
        sheet.section("Chain derived from the crankshaft");
        Stream.of(
                        CRANKSHAFT__PIN_DIAMETER,
                        CRANKSHAFT__PIN_BORE,
                        CRANKSHAFT__PIN_LENGTH,
                        CRANKSHAFT__JOURNAL_DIAMETER,
                        CRANKSHAFT__JOURNAL_BORE,
                        CRANKSHAFT__JOURNAL_LENGTH,
                        CRANKSHAFT__WEB_THICKNESS,
                        CRANKSHAFT__WEB_WIDTH)
                .forEach(dimension -> sheet.input(shaft, dimension));
        SliderCrank motion = CrankTrain.readMotion(engine);
        sheet.define("r", motion.crankRadius(), MILLIMETRE);
        Part material = shaft.part(CRANKSHAFT__MATERIAL);
        material.require(MATERIAL__YOUNGS_MODULUS, MATERIAL__POISSON_RATIO);
        sheet.input(material, MATERIAL__YOUNGS_MODULUS);
        sheet.input(material, MATERIAL__POISSON_RATIO);
        double shearModulus = sheet.value("shearModulus", "Shear modulus", "G", GIGAPASCAL)
                .compute("E / (2 * (1 + ν))")
                .value();
        sheet.value("pinPolarMoment", "Polar moment of the crankpin", "I_p", MILLIMETRE_TO_THE_FOURTH)
                .compute("π * (d_p^4 - d_pb^4) / 32");
        double journalMoment = sheet.value(
                        "journalPolarMoment", "Polar moment of the journal", "I_j", MILLIMETRE_TO_THE_FOURTH)
                .compute("π * (d_j^4 - d_jb^4) / 32")
                .value();
        double stiffness = throwStiffness();
        return assemble(arrangement, throwDiscs(arrangement, motion), stiffness, shearModulus, journalMoment);
    }

    private double throwStiffness() {
        ValueDraft draft = sheet.value("throwStiffness", "Stiffness of a throw", "k_t", KILONEWTON_METRE_PER_RADIAN);
        if (shaft.has(CRANKSHAFT__WEB_TORSIONAL_STIFFNESS)) {
            sheet.input("k_w", shaft, CRANKSHAFT__WEB_TORSIONAL_STIFFNESS);
            return draft.note("Journal and pin as plain beams, in series with the stated stiffness of two webs.")
                    .compute("1 / (l_j / (G * I_j) + l_p / (G * I_p) + 2 / k_w)")
                    .value();
        }
        boolean carter = torsion.choice(TORSION__FORMULA, ThrowStiffnessFormula.class) == ThrowStiffnessFormula.CARTER;
        sheet.source("Stiffness of a throw after " + (carter ? "Carter" : "Ker Wilson")
                + ": an empirical formula. Comparing the two shows how far it can be trusted.");
        String formula = carter
                ? "G / ((l_j + 0.8 * W) / I_j + 0.75 * l_p / I_p + 48 * r / (π * W * B^3))"
                : "G / ((l_j + 0.4 * d_j) / I_j + (l_p + 0.4 * d_p) / I_p + 32 * (r - 0.2 * (d_j + d_p)) / (π * W * B^3))";
        double stiffness = draft.note(carter ? "After Carter." : "After Ker Wilson.")
                .compute(formula)
                .value();
        if (stiffness <= 0) {
            throw torsion.invalid(TORSION__FORMULA, "Ker Wilson's does not hold for this overlap; choose Carter's.");
        }
        return stiffness;
    }

    private List<Disc> throwDiscs(Arrangement arrangement, SliderCrank motion) {
        double[] inertias = new double[arrangement.crankThrows().size()];
        Arrays.fill(inertias, bareThrowInertia(inertias.length));
        if (!shaft.has(CRANKSHAFT__INERTIA)) {
            for (Part weight : shaft.parts(CRANKSHAFT__COUNTERWEIGHTS)) {
                double position = weight.number(COUNTERWEIGHT__POSITION);
                int nearest = Samples.of(
                                inertias.length,
                                i -> Math.abs(arrangement.crankThrows().get(i).position() - position))
                        .indexOfMin();
                inertias[nearest] +=
                        weight.number(COUNTERWEIGHT__MASS) * Math.pow(weight.number(COUNTERWEIGHT__RADIUS), 2);
            }
        }
        double cylinder = sheet.value(
                        "cylinderInertia", "Mean inertia of one piston and rod", "J_z", KILOGRAM_SQUARE_METRE)
                .note("Their mean kinetic energy over ω²/2.")
                .is(CrankTrain.readMasses(engine).meanInertia(motion))
                .value();
        arrangement.cylinders().forEach(one -> inertias[one.throwIndex()] += cylinder);
        return IntStream.range(0, inertias.length)
                .mapToObj(i -> new Disc("Throw " + (i + 1), inertias[i], 0, OptionalInt.of(i)))
                .toList();
    }

    private double bareThrowInertia(int count) {
        ValueDraft draft = sheet.value("throwInertia", "Inertia of a throw", "J_t", KILOGRAM_SQUARE_METRE);
        if (shaft.has(CRANKSHAFT__INERTIA)) {
            sheet.input(shaft, CRANKSHAFT__INERTIA);
            sheet.define("n_t", count, NONE);
            return draft.note("An equal share of the whole shaft's.")
                    .compute("J_c / n_t")
                    .value();
        }
        sheet.input(shaft.part(CRANKSHAFT__MATERIAL), MATERIAL__DENSITY);
        sheet.value("webHeight", "Height of a web", "H", MILLIMETRE)
                .note("A rectangle that just covers journal and pin.")
                .compute("r + (d_j + d_p) / 2");
        sheet.value("webInertia", "Inertia of a web", "J_w", KILOGRAM_SQUARE_METRE)
                .compute("ρ * W * B * H * ((B^2 + H^2) / 12 + ((H - d_j) / 2)^2)");
        return draft.note("Listed counterweights are added as point masses. State crankshaft.inertia if it is known.")
                .compute("ρ * (I_j * l_j + (I_p + π * (d_p^2 - d_pb^2) * r^2 / 4) * l_p) + 2 * J_w")
                .value();
    }

    private Chain assemble(
            Arrangement arrangement, List<Disc> discs, double stiffness, double shearModulus, double journalMoment) {
        double journal = shaft.number(CRANKSHAFT__JOURNAL_LENGTH);
        double pitch = journal + shaft.number(CRANKSHAFT__PIN_LENGTH) + 2 * shaft.number(CRANKSHAFT__WEB_THICKNESS);
        double rigidity = shearModulus * journalMoment;
        double modulus = weakerModulus(shaft);
        List<Section> sections = new ArrayList<>();
        double shortest = pitch;
        for (int i = 1; i < discs.size(); i++) {
            double distance = arrangement.crankThrows().get(i).position()
                    - arrangement.crankThrows().get(i - 1).position();
            shortest = Math.min(shortest, distance);
            sections.add(section(1 / stiffness + Math.max(distance - pitch, 0) / rigidity, modulus));
        }
        if (shortest < (1 - PITCH_TOLERANCE) * pitch) {
            sheet.warn(
                    "Two throws are " + MILLIMETRE.format(shortest) + " apart, but pin, webs and journal add up to "
                            + MILLIMETRE.format(pitch) + ". The chain takes the longer figure, so it may be too soft.",
                    shaft.path(CRANKSHAFT__JOURNAL_LENGTH));
        }
        double tail = torsion.optional(TORSION__TAIL_LENGTH).orElse(journal / 2);
        Chain chain = new Chain(discs, sections)
                .append(
                        section(0.5 / stiffness + tail / rigidity, modulus),
                        new Disc("Flywheel", engine.part(ENGINE__FLYWHEEL).number(FLYWHEEL__INERTIA)));
        if (!torsion.has(TORSION__FRONT_INERTIA) && !torsion.has(TORSION__DAMPER)) {
            return chain;
        }
        double nose = torsion.optional(TORSION__NOSE_LENGTH).orElse(journal / 2);
        double noseMoment = journalMoment;
        if (torsion.has(TORSION__NOSE_DIAMETER)) {
            noseMoment = Section.polarMoment(torsion.number(TORSION__NOSE_DIAMETER), 0);
            modulus = Math.min(modulus, Section.polarModulus(torsion.number(TORSION__NOSE_DIAMETER), 0));
        }
        double noseInertia = shaft.part(CRANKSHAFT__MATERIAL).number(MATERIAL__DENSITY) * noseMoment * nose;
        return chain.prepend(
                new Disc(
                        "Free end",
                        noseInertia + torsion.optional(TORSION__FRONT_INERTIA).orElse(0)),
                section(0.5 / stiffness + nose / (shearModulus * noseMoment), modulus));
    }

    private Section section(double compliance, double modulus) {
        return new Section(1 / compliance, torsion.number(TORSION__LOSS_FACTOR), 0, OptionalDouble.of(modulus));
    }
}
