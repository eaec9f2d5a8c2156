package org.crankbench.balancing;

import static org.crankbench.model.EnginePackage.Literals.*;
import static org.crankbench.testing.Edits.add;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.List;
import org.crankbench.kinematics.Harmonic;
import org.crankbench.model.meta.Edit;
import org.crankbench.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forces in units of one cylinder's force of that order, and couples in that times the pitch. */
class TextbookLayoutsTest {
    private static final String ID = FreeLoads.ANALYSIS;
    private static final double PITCH = 0.1;

    /**
     * @param throwAngles in degrees, separated by spaces
     * @param banks their angles; each throw drives a cylinder in each
     * @param opposed whether the throws take the banks in turn instead
     */
    static Trial layout(String throwAngles, String banks, boolean opposed, String firingOrder) {
        List<Edit> edits = new ArrayList<>(
                List.of(new Edit.Remove("layout"), new Edit.Remove("crankshaft"), new Edit.Remove("balancing")));
        String[] bankAngles = banks.split(" ");
        String[] angles = throwAngles.split(" ");
        for (String bank : bankAngles) {
            edits.add(add("layout.bank", BANK, "angle=" + bank));
        }
        for (int i = 0; i < angles.length; i++) {
            edits.add(add("crankshaft.throw", CRANK_THROW, "angle=" + angles[i], "position=" + i * PITCH + " m"));
        }
        for (int bank = 0; bank < bankAngles.length; bank++) {
            for (int i = 0; i < angles.length; i++) {
                if (!opposed || i % 2 == bank) {
                    edits.add(add("layout.cylinder", CYLINDER, "bank=" + (bank + 1), "crankThrow=" + (i + 1)));
                }
            }
        }
        return Trial.example("tatra-021").with(edits).with("layout.firingOrder=" + firingOrder);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "twin at 360°,   0 0,                 0,      false, 1-2,             2, 2,       0,       0",
        "twin at 180°,   0 180,               0,      false, 1-2,             0, 2,       1,       0",
        "inline three,   0 240 120,           0,      false, 1-2-3,           0, 0,       1.73205, 1.73205",
        "inline four,    0 180 180 0,         0,      false, 1-3-4-2,         0, 4,       0,       0",
        "inline five,    0 144 216 288 72,    0,      false, 1-2-4-5-3,       0, 0,       0.44903, 4.97980",
        "inline six,     0 120 240 240 120 0, 0,      false, 1-5-3-6-2-4,     0, 0,       0,       0",
        "90° V-twin,     0,                   -45 45, false, 1-2,             1, 1.41421, 0,       0",
        "flat four,      0 180 180 0,         -90 90, true,  1-2-3-4,         0, 0,       0,       2",
        "cross-plane V8, 0 90 270 180,        -45 45, false, 1-5-4-8-7-2-6-3, 0, 0,       3.16228, 0",
        "flat-plane V8,  0 180 180 0,         -45 45, false, 1-5-3-7-4-8-2-6, 0, 5.65685, 0,       0"
    })
    void matchesTheTables(
            String name,
            String throwAngles,
            String banks,
            boolean opposed,
            String firingOrder,
            double firstForce,
            double secondForce,
            double firstCouple,
            double secondCouple) {
        Trial trial = layout(throwAngles, banks, opposed, firingOrder);
        double first = trial.value(ID, "firstOrderCylinderForce");
        double second = trial.value(ID, "secondOrderCylinderForce");
        assertEquals(firstForce, trial.value(ID, "reciprocatingForce") / first, 1e-5, name);
        assertEquals(secondForce, trial.value(ID, "secondOrderForce") / second, 1e-5, name);
        assertEquals(firstCouple, trial.value(ID, "firstOrderCouple") / first / PITCH, 1e-5, name);
        assertEquals(secondCouple, trial.value(ID, "secondOrderCouple") / second / PITCH, 1e-5, name);
    }

    @Test
    void theOrdersOfOneCylinderFollowTheSeries() {
        Trial trial = Trial.example("tatra-021").with("rod.length=700");
        double first = trial.value(ID, "firstOrderCylinderForce");
        assertEquals(0.1 + 1e-3 / 4 + 15e-5 / 128, trial.value(ID, "secondOrderForce") / first, 1e-8);
        assertEquals(1e-3 / 4 + 3e-5 / 16, trial.value(ID, "fourthOrderForce") / first, 2e-8);
        assertEquals(9e-5 / 128, trial.value(ID, "sixthOrderForce") / first, 1e-8);
    }

    @Test
    void theVeeTwinsFirstOrderTurnsWithTheCrankAndItsSecondIsLateral() {
        Trial balanced = ProposalsTest.apply(layout("0", "-45 45", false, "1-2"), "counterweights");
        assertEquals(0, balanced.value(ID, "firstOrderBackwardForce"));
        assertEquals(0, balanced.value(ID, "firstOrderForce"), 0.2);
        Harmonic second = balanced.data(ID, FreeLoads.class)
                .at(100, 2)
                .vertical()
                .harmonics()
                .getLast();
        assertEquals(0, second.amplitude());
    }
}
