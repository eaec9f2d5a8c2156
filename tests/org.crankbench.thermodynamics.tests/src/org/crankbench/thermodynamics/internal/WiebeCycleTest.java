package org.crankbench.thermodynamics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Random;
import org.crankbench.core.run.Outcome;
import org.crankbench.kinematics.SliderCrank;
import org.crankbench.testing.Trial;
import org.crankbench.thermodynamics.CylinderPressure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiebeCycleTest {
    private static final String ID = CylinderPressure.ANALYSIS;
    private static final double SPEED = 300;
    private static final double OPENS = Math.toRadians(140);
    private static final Burn USUAL = new Burn(Math.toRadians(-15), Math.toRadians(50), 2, 1200);

    private final Chamber chamber = new Chamber(0.086, 10, 4, SliderCrank.exact(0.043, 0.148, 0));
    private final Charge charge = new Charge(1e5, 320, 1e5 * chamber.totalVolume() / (287 * 320), 287, 1.4);

    @Test
    void aShortAdiabaticBurnAtTheDeadCentreIsTheOttoCycle() {
        Burn sudden = new Burn(Math.toRadians(-0.25), Math.toRadians(0.5), 2, 1000);
        WiebeRun run = new WiebeRun(zone(0, OptionalDouble.empty()), sudden, SPEED, WiebeRun.TOLERANCE);
        assertEquals(1000 * (1 - Math.pow(10, -0.4)), run.closedWork(Math.PI), 0.01);
    }

    @Test
    void energyBalancesWithWallLossAndVaryingHeatCapacity() {
        double drop = 7e-5;
        WiebeRun run = new WiebeRun(zone(drop, OptionalDouble.of(450)), USUAL, SPEED, WiebeRun.TOLERANCE);
        double stored = charge.mass()
                * 287
                / drop
                * Math.log((0.4 - drop * 20) / (0.4 - drop * (run.temperature(OPENS) - 300)));
        assertEquals(USUAL.heat(), stored + run.wallHeat(OPENS) + run.closedWork(OPENS), 1e-3);
        assertTrue(run.wallHeat(OPENS) > 0.05 * USUAL.heat() && run.wallHeat(OPENS) < 0.3 * USUAL.heat());
        assertEquals(1, run.history().work() / run.netWork(), 2e-4);
    }

    @Test
    void wallHeatIsWoschnisAtOneState() {
        double pressure = charge.mass() * 287 * 800 / chamber.clearanceVolume();
        double coefficient = 3.26
                * Math.pow(0.086, -0.2)
                * Math.pow(pressure / 1e3, 0.8)
                * Math.pow(800, -0.55)
                * Math.pow(2.28 * 0.086 * SPEED / Math.PI, 0.8);
        double area = Math.PI * 0.086 * (0.086 / 2 + 0.086 / 9);
        Burn late = new Burn(0.1, 1, 2, 1000);
        assertEquals(
                coefficient * area * 350 / SPEED,
                zone(0, OptionalDouble.of(450)).rates(0, 800, late, SPEED).wallHeat(),
                1e-9);
    }

    @Test
    void aTighterToleranceReducesTheError() {
        SingleZone zone = zone(7e-5, OptionalDouble.of(450));
        double exact = new WiebeRun(zone, USUAL, SPEED, 1e-12).closedWork(OPENS);
        double coarse = Math.abs(new WiebeRun(zone, USUAL, SPEED, 1e-3).closedWork(OPENS) - exact);
        double used = Math.abs(new WiebeRun(zone, USUAL, SPEED, WiebeRun.TOLERANCE).closedWork(OPENS) - exact);
        assertTrue(used < coarse / 10 && used < 1e-6 * exact, coarse + " " + used);
    }

    @Test
    void theFitReachesTheFiguresOfAnyBurn() {
        Random random = new Random(7);
        SingleZone zone = zone(7e-5, OptionalDouble.of(450));
        for (int i = 0; i < 25; i++) {
            Burn burn = new Burn(
                    Math.toRadians(random.nextDouble(-25, -5)),
                    Math.toRadians(random.nextDouble(20, 60)),
                    random.nextDouble(0.7, 2.5),
                    random.nextDouble(900, 1600));
            WiebeRun truth = new WiebeRun(zone, burn, SPEED, WiebeRun.TOLERANCE);
            double angle = truth.peakAngle();
            WiebeFit.Targets targets = new WiebeFit.Targets(
                    OptionalDouble.of(truth.pressure(angle)),
                    OptionalDouble.of(angle),
                    OptionalDouble.of(truth.netWork() / chamber.sweptVolume()),
                    SPEED);
            Burn found = new WiebeFit(zone, targets, new Burn(0, 0, burn.shape(), 1000)).solve();
            History fitted = new WiebeRun(zone, found, SPEED, WiebeRun.TOLERANCE).history();
            assertEquals(1, fitted.peak() / truth.pressure(angle), 5e-4, burn::toString);
            assertEquals(1, fitted.work() / truth.netWork(), 1e-3, burn::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "blata-w40, 9.144, 16, 1.378",
        "blata-w50, 9.144, 16, 1.378",
        "tfsi-2.0, 7.97, 18, 1.9",
        "flat-six, 7.03, 13, 1.15"
    })
    void theExamplesMeetTheirStatedFigures(String example, String peak, String angle, String imep) {
        Trial trial = Trial.example(example);
        trial.expect(ID, "peakPressure", peak, 1e-4);
        trial.expect(ID, "peakAngle", angle, 1e-3);
        trial.expect(ID, "imep", imep, 5e-4);
        assertEquals("", trial.warnings(ID));
    }

    @Test
    void eachFigureCanBeFittedAlone() {
        Trial free = Trial.example("flat-six")
                .with("pressure.targetPeakPressure=", "pressure.targetPeakAngle=", "pressure.targetImep=")
                .with("pressure.combustionStart=-15", "pressure.combustionDuration=50")
                .with(
                        "pressure.airFuelRatio=14.7",
                        "pressure.excessAir=1",
                        "pressure.heatingValue=42",
                        "pressure.heatFraction=0.8");
        free.with("pressure.targetPeakPressure=6").expect(ID, "peakPressure", "6", 5e-4);
        free.with("pressure.targetPeakAngle=20").expect(ID, "peakAngle", "20", 3e-3);
        free.with("pressure.targetImep=0.8").expect(ID, "imep", "0.8", 1e-3);
        assertTrue(free.with("pressure.intakePressure=200").value(ID, "imep") > 1.9 * free.value(ID, "imep"));
        assertTrue(free.atRpm(1500).value(ID, "wallHeat") > free.value(ID, "wallHeat"));
    }

    @Test
    void figuresThatNoBurnGivesAreAnErrorNotAResult() {
        Outcome outcome =
                Trial.example("flat-six").with("pressure.targetPeakPressure=25").outcome(ID);
        assertEquals(Outcome.Status.INVALID, outcome.status());
        assertTrue(outcome.reason().contains("The nearest has a peak of"), outcome.reason());
    }

    @Test
    void onlyWallLossMakesTheCycleDependOnSpeed() {
        Trial trial = Trial.example("flat-six").atRpm(3000);
        assertNotEquals(trial.data(ID, CylinderPressure.class).at(100).work(), trial.value(ID, "cycleWork"));
        CylinderPressure adiabatic = trial.with("pressure.wallHeatLoss=none").data(ID, CylinderPressure.class);
        assertSame(adiabatic.at(100), adiabatic.at(200));
    }

    private SingleZone zone(double kappaDrop, OptionalDouble wall) {
        return new SingleZone(chamber, charge, kappaDrop, wall, -Math.PI, OPENS, 1.1e5);
    }
}
