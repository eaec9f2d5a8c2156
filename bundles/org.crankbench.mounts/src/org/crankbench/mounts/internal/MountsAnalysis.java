package org.crankbench.mounts.internal;

import static org.crankbench.model.EnginePackage.Literals.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.crankbench.balancing.FreeLoads;
import org.crankbench.core.Analysis;
import org.crankbench.core.AnalysisContext;
import org.crankbench.core.Part;
import org.crankbench.core.Worksheet;
import org.crankbench.core.result.Result;
import org.crankbench.forces.LoadModel;
import org.crankbench.kinematics.SpeedRange;

/** The engine on its mounts. Only its mass is essential; each further section is given if the model has its inputs. */
public final class MountsAnalysis implements Analysis {

    @Override
    public Result run(AnalysisContext context) {
        return new Run(context).write();
    }

    /** One run, with what its mount sets share. */
    private static final class Run {
        private final AnalysisContext context;
        private final Part mounting;
        private final Worksheet sheet;
        private final SingleMassSheet singleMass;
        private OptionalDouble excitingFrequency = OptionalDouble.empty();
        private Optional<Assembly> assembly = Optional.empty();
        private Optional<Excitation> excitation = Optional.empty();
        private double torque;

        Run(AnalysisContext context) {
            this.context = context;
            mounting = context.engine().part(ENGINE__MOUNTING);
            sheet = context.worksheet();
            singleMass = new SingleMassSheet(context.engine(), sheet);
        }

        Result write() {
            context.engine().require(ENGINE__MOUNTING);
            singleMass.writeMass();
            List<Part> sets = fittedFirst();
            sheet.attempt("The isolation", () -> excitingFrequency = OptionalDouble.of(singleMass.writeExcitation()));
            if (excitingFrequency.isPresent()) {
                sheet.attempt(
                        "The sizing", () -> singleMass.writeTarget(sets.stream().findFirst()));
            }
            if (!sheet.attempt("The check of mounts", () -> mounting.require(MOUNTING__SETS))) {
                return sheet.result();
            }
            BodySheet body = new BodySheet(context, sheet);
            assembly = sheet.attemptToGet("The rigid body", body::write);
            if (assembly.isPresent()) {
                sheet.attempt("The torque reaction", () -> torque = body.writeTorque());
                excitation = sheet.attemptToGet("The running engine", this::excitation);
            }
            List<Comparison.Entry> entries = new ArrayList<>();
            for (Part set : sets) {
                entries.add(writeSet(new SetSheet(set, entries.isEmpty(), sheet)));
            }
            Comparison.write(entries, sheet);
            return sheet.result();
        }

        private List<Part> fittedFirst() {
            List<Part> sets = new ArrayList<>(mounting.parts(MOUNTING__SETS));
            if (mounting.has(MOUNTING__FITTED)) {
                sets.addFirst(sets.remove(mounting.part(MOUNTING__FITTED).index()));
            }
            return sets;
        }

        private Excitation excitation() {
            FreeLoads loads = context.require(FreeLoads.ANALYSIS, FreeLoads.class);
            SpeedRange range = SpeedRange.read(context.engine());
            Optional<LoadModel> gas = context.optional(LoadModel.ANALYSIS, LoadModel.class);
            gas.ifPresentOrElse(
                    model -> Stream.of(range.least(), range.greatest())
                            .flatMap(speed -> model.torqueOrders().warnings(speed).stream())
                            .distinct()
                            .forEach(sheet::warn),
                    () -> sheet.warn(
                            "Without a cylinder pressure the gas torque is left out, which is often the strongest excitation.",
                            context.engine().path(ENGINE__PRESSURE)));
            return new Excitation(
                    loads,
                    range,
                    gas.map(LoadModel::statedSpeeds).orElse(List.of()),
                    mounting.integer(MOUNTING__HIGHEST_ORDER));
        }

        private Comparison.Entry writeSet(SetSheet page) {
            String name = " of " + page.set().title();
            boolean sized = sheet.attempt("The check" + name, () -> singleMass.writeSet(page, excitingFrequency));
            Optional<Sweep> sweep = assembly.filter(any -> sized)
                    .flatMap(body ->
                            sheet.attemptToGet("The rigid body on the mounts" + name, () -> writeRest(page, body)))
                    .flatMap(rest -> excitation.map(
                            loads -> new RunningSheet(mounting, page, rest.mounted(), rest.modes(), loads)))
                    .flatMap(running -> sheet.attemptToGet("The list of resonances" + name, running::writeResonances)
                            .flatMap(resonances -> sheet.attemptToGet(
                                    "The forced response" + name,
                                    () -> running.writeResponse(resonances, context.speed()))));
            return new Comparison.Entry(page, sweep);
        }

        private RestSheet writeRest(SetSheet page, Assembly body) {
            List<Support> supports = Support.read(mounting, page.set(), false);
            if (supports.getFirst().place().isEmpty()) {
                page.set().require(MOUNT_SET__MOUNTS);
            }
            MountedBody mounted = new MountedBody(body.whole(), body.spin(), supports);
            Modes modes = new Modes(mounted);
            if (!modes.isHeld()) {
                throw page.set()
                        .invalid(
                                MOUNT_SET__MOUNTS,
                                "they leave the engine free to move ("
                                        + modes.name(0).toLowerCase(Locale.ROOT)
                                        + "). It needs at least three mounts that are not in one line.");
            }
            RestSheet rest = new RestSheet(page, mounted, modes);
            rest.writeStatics(torque);
            rest.writeModes();
            return rest;
        }
    }
}
