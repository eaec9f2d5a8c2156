package org.crankbench.torsion;

import static org.crankbench.model.EnginePackage.Literals.*;
import static org.crankbench.testing.Edits.add;
import static org.junit.jupiter.api.Assertions.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crankbench.core.chart.Samples;
import org.crankbench.forces.EngineLoads;
import org.crankbench.forces.LoadModel;
import org.crankbench.model.Engine;
import org.crankbench.model.meta.Edit;
import org.crankbench.testing.RandomLayouts;
import org.crankbench.testing.Trial;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The response by orders against Runge-Kutta on the cylinders' whole torque curves, with viscous damping throughout. */
class TimeIntegrationTest {
    private static final String ID = TorsionalResponse.ANALYSIS;
    private static final int CYCLES = 40;
    private static final int STEPS_PER_SAMPLE = 4;

    /**
     * A chain whose first disc is a damper's ring, and whose throws start at a given disc.
     *
     * @param dampings across the sections
     */
    private record Line(double[] inertias, double[] stiffnesses, double[] dampings, int firstThrow, double[] grounded) {
        double torque(int section, double[] state) {
            int count = inertias.length;
            return stiffnesses[section] * (state[section] - state[section + 1])
                    + dampings[section] * (state[count + section] - state[count + section + 1]);
        }
    }

    private record Equation(Line line, List<Samples> throwTorques, double samplesPerSecond)
            implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 2 * line.inertias().length;
        }

        @Override
        public double[] computeDerivatives(double time, double[] state) {
            int count = line.inertias().length;
            double[] torques = new double[count];
            int sample = (int) (time * samplesPerSecond);
            double share = time * samplesPerSecond - sample;
            for (int i = 0; i < throwTorques.size(); i++) {
                Samples curve = throwTorques.get(i);
                torques[line.firstThrow() + i] =
                        (1 - share) * curve.get(sample % curve.size()) + share * curve.get((sample + 1) % curve.size());
            }
            for (int section = 0; section + 1 < count; section++) {
                torques[section] -= line.torque(section, state);
                torques[section + 1] += line.torque(section, state);
            }
            double[] rates = new double[2 * count];
            for (int i = 0; i < count; i++) {
                rates[i] = state[count + i];
                rates[count + i] = (torques[i] - line.grounded()[i] * state[count + i]) / line.inertias()[i];
            }
            return rates;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1380, 2050})
    void theDieselWithAViscousDamperAndALoad(int rpm) {
        Trial trial = Trial.example("diesel-six")
                .with(List.of(add("torsion.damper", VISCOUS_DAMPER, "ringInertia=0.03", "damping=30")))
                .with(
                        "torsion.lossFactor=",
                        "torsion.highestOrder=30",
                        "torsion.load.inertia=1",
                        "torsion.load.damping=10")
                .with("torsion.coupling.stiffness=20", "torsion.coupling.damping=40")
                .atRpm(rpm);
        compare(
                trial,
                new Line(
                        new double[] {0.03, 0.017, 0.009, 0.0467, 0.0327, 0.0467, 0.0467, 0.0327, 0.0487, 2.075, 1},
                        new double[] {0, 1.106e6, 1.631e6, 1.253e6, 1.253e6, 1.678e6, 1.253e6, 1.253e6, 1.976e6, 2e4},
                        new double[] {30, 0, 0, 0, 0, 0, 0, 0, 0, 40},
                        3,
                        new double[] {0, 0, 0, 2, 2, 2, 2, 2, 2, 0, 10}));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anyLayoutWithAnOffset(int seed) {
        Engine engine = Trial.load("diesel-six");
        engine.setTorsion(null);
        RandomLayouts.rearrange(engine, new Random(seed * 7919L));
        int count = engine.getCrankshaft().getCrankThrows().size();
        List<Edit> edits =
                new ArrayList<>(List.of(add("torsion.damper", VISCOUS_DAMPER, "ringInertia=0.03", "damping=30")));
        IntStream.rangeClosed(1, count)
                .forEach(i ->
                        edits.add(add("torsion.station", STATION, "inertia=0.05", "stiffness=600", "crankThrow=" + i)));
        Trial trial = Trial.of(engine)
                .with(edits)
                .with("torsion.cylinderDamping=8", "torsion.highestOrder=30", "geometry.crankOffset=12");
        double[] inertias = new double[count + 2];
        double[] stiffnesses = new double[count + 1];
        double[] dampings = new double[count + 1];
        double[] grounded = new double[count + 2];
        Arrays.fill(inertias, 0.05);
        Arrays.fill(stiffnesses, 1, count + 1, 6e5);
        Arrays.fill(grounded, 1, count + 1, 8.0 * engine.getLayout().getBanks().size());
        inertias[0] = 0.03;
        inertias[count + 1] = 2.075;
        dampings[0] = 30;
        compare(trial, new Line(inertias, stiffnesses, dampings, 1, grounded));
    }

    private static void compare(Trial trial, Line line) {
        double speed = trial.snapshot().speed().orElseThrow();
        LoadModel model = trial.data(LoadModel.ANALYSIS, LoadModel.class);
        EngineLoads loads = model.engine(speed);
        int throwCount = model.train().arrangement().crankThrows().size();
        List<double[]> cycle = lastCycle(line, loads, throwCount);
        VibratoryTorque added = trial.data(ID, TorsionalResponse.class).at(speed);
        IntFunction<Samples> integrated =
                section -> centred(Samples.of(cycle.size(), i -> line.torque(section, cycle.get(i))));
        double greatest = 0;
        for (int bearing = 1; bearing <= throwCount; bearing++) {
            Samples expected = integrated.apply(line.firstThrow() + bearing - 1);
            assertFollows(expected, centred(loads.journalTorque(bearing)), added.journal(bearing, loads.grid()));
            Samples before = integrated.apply(line.firstThrow() + bearing - 2);
            Samples middle = Samples.of(cycle.size(), i -> (before.get(i) + expected.get(i)) / 2);
            assertFollows(
                    middle, centred(loads.crankpinTorque(bearing - 1)), added.crankpin(bearing - 1, loads.grid()));
            greatest = Math.max(greatest, expected.range() / 2);
        }
        assertEquals(greatest, trial.value(ID, "vibratoryTorque"), 0.01 * greatest);
        Samples front = integrated.apply(line.firstThrow() - 1);
        assertFollows(front, loads.journalTorque(0), added.journal(0, loads.grid()));
    }

    private static void assertFollows(Samples expected, Samples rigid, Samples added) {
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i), rigid.get(i) + added.get(i), 0.01 * expected.range() / 2, "sample " + i);
        }
    }

    private static Samples centred(Samples curve) {
        double mean = curve.mean();
        return curve.map(value -> value - mean);
    }

    private static List<double[]> lastCycle(Line line, EngineLoads loads, int throwCount) {
        double interval = loads.grid().step() / loads.speed();
        Equation equation = new Equation(
                line,
                IntStream.range(0, throwCount)
                        .mapToObj(i -> centred(loads.throwTorque(i)))
                        .toList(),
                1 / interval);
        ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(interval);
        List<double[]> cycle = new ArrayList<>();
        double[] state = new double[equation.getDimension()];
        int size = loads.grid().size();
        double step = interval / STEPS_PER_SAMPLE;
        for (int i = 0; i < CYCLES * size * STEPS_PER_SAMPLE; i++) {
            if (i >= (CYCLES - 1) * size * STEPS_PER_SAMPLE && i % STEPS_PER_SAMPLE == 0) {
                cycle.add(state);
            }
            state = integrator.singleStep(equation, i * step, state, (i + 1) * step);
        }
        return cycle;
    }
}
