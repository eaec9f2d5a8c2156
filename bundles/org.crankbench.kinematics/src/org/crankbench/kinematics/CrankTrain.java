package org.crankbench.kinematics;

import static org.crankbench.model.EnginePackage.Literals.*;

import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.kinematics.internal.ArrangementReader;
import org.crankbench.kinematics.internal.MassSheet;
import org.crankbench.model.MotionMethod;

/**
 * The mechanism of a whole engine as plain numbers in SI. An analysis reads just the share that it needs, so that it
 * neither lacks nor depends on the rest.
 */
public record CrankTrain(double bore, int strokes, SliderCrank motion, MovingMasses masses, Arrangement arrangement) {

    public static CrankTrain read(Part engine) {
        Part geometry = engine.part(ENGINE__GEOMETRY);
        geometry.require(GEOMETRY__BORE, GEOMETRY__STROKE, GEOMETRY__STROKES);
        return new CrankTrain(
                geometry.number(GEOMETRY__BORE),
                geometry.integer(GEOMETRY__STROKES),
                readMotion(engine),
                readMasses(engine),
                readArrangement(engine));
    }

    /** The slider-crank. With an offset it is exact whatever the model asks for, as the series does not hold then. */
    public static SliderCrank readMotion(Part engine) {
        Part geometry = engine.part(ENGINE__GEOMETRY);
        double radius = geometry.number(GEOMETRY__STROKE) / 2;
        double length = engine.part(ENGINE__ROD).number(ROD__LENGTH);
        double offset = geometry.number(GEOMETRY__CRANK_OFFSET) + geometry.number(GEOMETRY__PIN_OFFSET);
        return offset == 0 && geometry.choice(GEOMETRY__MOTION, MotionMethod.class) == MotionMethod.TWO_TERM
                ? SliderCrank.twoTerm(radius, length)
                : SliderCrank.exact(radius, length, offset);
    }

    /**
     * The masses of one cylinder. They come from the formulas that the analysis {@code kinematics} shows, so the two cannot
     * differ; its warnings are given only there.
     */
    public static MovingMasses readMasses(Part engine) {
        return MassSheet.write(engine, new Worksheet(false));
    }

    /** The layout and the crankshaft, with the firing angles that follow from them. */
    public static Arrangement readArrangement(Part engine) {
        return ArrangementReader.read(engine, readMotion(engine));
    }

    public double pistonArea() {
        return Math.PI * bore * bore / 4;
    }
}
