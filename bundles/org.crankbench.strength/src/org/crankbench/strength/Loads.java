package org.crankbench.strength;

import static org.crankbench.model.EnginePackage.Literals.ENGINE__OPERATION;
import static org.crankbench.model.EnginePackage.Literals.OPERATION__MAXIMUM_SPEED;
import static org.crankbench.model.EnginePackage.Literals.OPERATION__MINIMUM_SPEED;
import static org.crankbench.model.EnginePackage.Literals.OPERATION__SPEED;
import static org.crankbench.model.units.Units.GRAM;
import static org.crankbench.model.units.Units.KILOPASCAL;
import static org.crankbench.model.units.Units.MEGAPASCAL;
import static org.crankbench.model.units.Units.METRE_PER_SECOND_SQUARED;
import static org.crankbench.model.units.Units.RPM;
import static org.crankbench.model.units.Units.SQUARE_MILLIMETRE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.crankbench.core.AnalysisContext;
import org.crankbench.core.Part;
import org.crankbench.core.ValueDraft;
import org.crankbench.core.Worksheet;
import org.crankbench.core.chart.Samples;
import org.crankbench.core.result.Value;
import org.crankbench.forces.CylinderLoads;
import org.crankbench.forces.LoadModel;
import org.crankbench.kinematics.SpeedRange;

/** The loads of the forces analysis at the analysed speed and over the speed range. They are fetched on first use. */
public final class Loads {
    /** Of the running range, if the pressure changes with speed. */
    private static final int SPEED_INTERVALS = 12;

    private final AnalysisContext context;
    private final Worksheet sheet;
    private final List<CylinderLoads> range = new ArrayList<>();
    private LoadModel model;
    private CylinderLoads analysed;
    private LoadCase atSpeed;
    private LoadCase overRange;

    public Loads(AnalysisContext context, Worksheet sheet) {
        this.context = context;
        this.sheet = sheet;
    }

    /** Whether the model has what the loads need. All other methods refuse if it has not. */
    public boolean exist() {
        return context.optional(LoadModel.ANALYSIS, LoadModel.class).isPresent()
                && context.engine().part(ENGINE__OPERATION).has(OPERATION__SPEED);
    }

    public LoadModel model() {
        fetch();
        return model;
    }

    /** The cycle at the analysed speed. */
    public CylinderLoads analysed() {
        fetch();
        return analysed;
    }

    /** The cycles over the speed range, overspeed included, by ascending speed. */
    public List<CylinderLoads> range() {
        fetch();
        return List.copyOf(range);
    }

    /** The extremes of one curve: first at the analysed speed, then over the range. */
    public List<Swings> swings(Function<CylinderLoads, Samples> curve) {
        fetch();
        Swing own = Swing.of(analysed, curve.apply(analysed));
        List<Swing> all = new ArrayList<>(range.size());
        for (CylinderLoads cycle : range) {
            all.add(cycle == analysed ? own : Swing.of(cycle, curve.apply(cycle)));
        }
        return List.of(new Swings(atSpeed, List.of(own)), new Swings(overRange, all));
    }

    /** Writes the gas force plus the inertia force of a mass at one extreme, positive towards the crank. */
    public Value axialForce(ValueDraft draft, Peak peak, String massSymbol, double mass) {
        CylinderLoads cycle = peak.cycle();
        sheet.define("p", cycle.pressure().get(peak.index()), MEGAPASCAL);
        sheet.define("p_0", model.crankcasePressure(), KILOPASCAL);
        sheet.define("A_p", model.train().pistonArea(), SQUARE_MILLIMETRE);
        sheet.define(
                "a_p",
                cycle.speed() * cycle.speed() * cycle.pose(peak.index()).acceleration(),
                METRE_PER_SECOND_SQUARED);
        sheet.define(massSymbol, mass, GRAM);
        return draft.note(peak.where() + ".").is(peak.value(), "(p - p_0) * A_p - " + massSymbol + " * a_p");
    }

    private void fetch() {
        if (analysed != null) {
            return;
        }
        model = context.require(LoadModel.ANALYSIS, LoadModel.class);
        List<Double> speeds = speeds(context.engine());
        analysed = model.cylinder(context.speed());
        Set<String> warnings = new TreeSet<>(analysed.warnings());
        for (double speed : speeds) {
            range.add(speed == analysed.speed() ? analysed : model.cylinder(speed));
        }
        // The ends stand for the speeds between them, each of which would repeat their warning with its own number.
        warnings.addAll(range.getFirst().warnings());
        warnings.addAll(range.getLast().warnings());
        warnings.forEach(sheet::warn);
        if (speeds.size() == 1) {
            explainLoneSpeed(speeds.getFirst());
        }
        atSpeed = new LoadCase(sheet, false, " at " + RPM.format(analysed.speed()));
        overRange = new LoadCase(
                sheet,
                true,
                speeds.size() == 1
                        ? ", worst in a speed range of only " + RPM.format(speeds.getFirst())
                        : ", worst from " + RPM.format(speeds.getFirst()) + " to " + RPM.format(speeds.getLast()));
    }

    /** The results for the range stay, since studies and scripts name them, but they must not pass for more than they are. */
    private void explainLoneSpeed(double speed) {
        Part operation = context.engine().part(ENGINE__OPERATION);
        sheet.inform("The speed range is " + RPM.format(speed)
                + " alone, so results for the range repeat those at that speed."
                + " Give " + operation.path(OPERATION__MINIMUM_SPEED) + " and "
                + operation.path(OPERATION__MAXIMUM_SPEED)
                + ": a lower speed is often worse, as less inertia opposes the gas.");
    }

    /**
     * If the pressure is the same at all speeds, each load is linear in ω², and its extremes lie at the ends of the range. Otherwise the
     * range is swept, with the speeds at which the pressure is tabulated.
     */
    private List<Double> speeds(Part engine) {
        SpeedRange running = SpeedRange.read(engine);
        TreeSet<Double> speeds = new TreeSet<>(model.statedSpeeds());
        boolean steady = speeds.size() < 2
                && model.cylinder(running.least())
                        .pressure()
                        .equals(model.cylinder(running.overspeed()).pressure());
        speeds.addAll(steady ? List.of(running.least(), running.overspeed()) : running.sweep(SPEED_INTERVALS));
        return List.copyOf(speeds.subSet(running.least(), true, running.overspeed(), true));
    }
}
