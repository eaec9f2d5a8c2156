package org.crankbench.kinematics;

import static org.crankbench.model.EnginePackage.Literals.CENTRE_OF_GRAVITY;
import static org.crankbench.model.EnginePackage.Literals.PENDULUM_TEST;
import static org.crankbench.model.EnginePackage.Literals.WEIGHED_ENDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crankbench.model.meta.Edit;
import org.crankbench.testing.Edits;
import org.crankbench.testing.Trial;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the theses named in the examples, recomputed from their inputs. */
class KinematicsAnalysisTest {
    private static final String ID = "kinematics";
    private static final double TOLERANCE = 1e-4;

    @ParameterizedTest
    @CsvSource(textBlock = """
            skoda-120, pistonGroupMass,      370.122 g
            skoda-120, pistonMassWithoutPin, 281.602 g
            skoda-120, accelerationTdc,      12544.3 m/s2
            skoda-120, accelerationBdc,      -7194.94 m/s2
            tfsi-2.0,  meanPistonSpeed,      14.3333 m/s
            blata-w40, angularSpeed,         1225.22 rad/s
            blata-w40, rodRatio,             0.246667
            blata-w40, accelerationTdc,      34621.9 m/s2
            blata-w40, accelerationBdc,      -20921.3 m/s2
            blata-w40, pistonGroupMass,      58.2 g
            blata-w40, greatestRodAngle,     14.2803 deg
            blata-w40, rodMass,              64 g
            blata-w50, angularSpeed,         1193.81 rad/s
            blata-w50, rodRatio,             0.2475
            blata-w50, accelerationTdc,      35202.4 m/s2
            blata-w50, accelerationBdc,      -21234.3 m/s2
            blata-w50, pistonGroupMass,      69.5 g
            blata-w50, greatestRodAngle,     14.3296 deg
            flat-six,  meanPistonSpeed,      15.2075 m/s
            flat-six,  rodRatio,             0.314855
            flat-six,  angularSpeed,         549.778 rad/s
            flat-six,  reciprocatingMass,    0.39 kg
            tatra-021, harmonic2,            0.27428
            """)
    void givesTheRecomputedFigures(String example, String id, String figure) {
        // The Škoda's rod length is its rod ratio rounded to 0.1 mm.
        Trial.example(example).expect(ID, id, figure, "skoda-120".equals(example) ? 2 * TOLERANCE : TOLERANCE);
    }

    @Test
    void givesTheHarmonicsOfTheTatraThesis() {
        Trial trial = Trial.example("tatra-021").with("rod.length=" + 70 / 0.285);
        trial.expect(ID, "harmonic1", "1", 1e-12);
        trial.expect(ID, "harmonic2", "0.291019", TOLERANCE);
        trial.expect(ID, "harmonic4", "-0.00616207", TOLERANCE);
        trial.expect(ID, "harmonic6", "0.00014679", TOLERANCE);
    }

    @Test
    void reducesTheBlataRodInThreeWays() {
        Trial cad = blataRod(CENTRE_OF_GRAVITY, "distance=33.04");
        cad.expect(ID, "rodSmallEndMass", "21.6742 g", TOLERANCE);
        cad.expect(ID, "rodBigEndMass", "27.5258 g", TOLERANCE);
        blataRod(WEIGHED_ENDS, "smallEnd=21.64", "bigEnd=27.48").expect(ID, "rodMass", "49.12 g", TOLERANCE);
        // The figures take g as 9.81 m/s², and we the standard 9.80665.
        Trial swung = blataRod(
                PENDULUM_TEST, "bigEyePeriod=0.523", "smallEyePeriod=0.542", "bigEyeBore=22", "smallEyeBore=14");
        swung.expect(ID, "centreFromBigEyeKnife", "41.308 mm", 5e-4);
        swung.expect(ID, "rodCentreOfGravity", "30.308 mm", 5e-4);
        swung.expect(ID, "rodSmallEndMass", "19.8821 g", 5e-4);
        swung.expect(ID, "rodBigEndMass", "29.3179 g", 5e-4);
        assertEquals(0.051692, swung.value(ID, "knifeDistance") - swung.value(ID, "centreFromBigEyeKnife"), 2e-5);
        assertEquals(0.044692, 0.075 - swung.value(ID, "rodCentreOfGravity"), 2e-5);
    }

    @Test
    void thePendulumTestFindsAUniformBar() {
        double period = 2 * Math.PI * Math.sqrt(2 * 0.075 / 3 / 9.80665);
        Trial bar = blataRod(
                PENDULUM_TEST, "bigEyePeriod=" + period, "smallEyePeriod=" + period, "bigEyeBore=0", "smallEyeBore=0");
        assertEquals(0.0375, bar.value(ID, "rodCentreOfGravity"), 1e-12);
        assertEquals(0.0492 * 0.075 * 0.075 / 12, bar.value(ID, "rodInertia"), 1e-15);
    }

    @Test
    void halfPeriodsAreRefused() {
        Trial halves =
                blataRod(PENDULUM_TEST, "bigEyePeriod=0.26", "smallEyePeriod=0.27", "bigEyeBore=22", "smallEyeBore=14");
        assertTrue(halves.warnings(ID).contains("one full swing"));
        assertTrue(halves.result(ID).value("rodCentreOfGravity").isEmpty());
    }

    @Test
    void anOffsetOverridesTheSeriesAndSaysSo() {
        assertTrue(Trial.example("flat-six")
                .with("geometry.pinOffset=-1")
                .warnings(ID)
                .contains("exact motion is used"));
    }

    @Test
    void motionNeedsNoMasses() {
        Trial trial = Trial.example("skoda-120").with(List.of(new Edit.Remove("piston")));
        trial.expect(ID, "accelerationTdc", "12544.3", 2 * TOLERANCE);
        assertTrue(trial.result(ID).messages().getFirst().text().contains("piston.mass"));
    }

    private static Trial blataRod(EClass method, String... values) {
        return Trial.example("blata-w40")
                .with("rod.mass=49.2")
                .with(List.of(Edits.add("rod.massSplit", method, values)));
    }
}
