package org.crankbench.io.pressure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.crankbench.model.Engine;
import org.crankbench.model.EngineFactory;
import org.crankbench.model.MeasuredPressure;
import org.crankbench.model.Trace;

/** A pressure file on its way into a model, from the command line or the wizard. Nothing else here knows the model. */
public record TraceImport(Path file, PressureTrace content) {
    /** The strokes of the engine's cycle, with which a file must be read; nothing unless they are 2 or 4. */
    public static OptionalInt strokesOf(Engine engine) {
        Integer strokes =
                engine.getGeometry() == null ? null : engine.getGeometry().getStrokes();
        return strokes != null && (strokes == 2 || strokes == 4) ? OptionalInt.of(strokes) : OptionalInt.empty();
    }

    /** Makes a trace the engine's whole pressure source. */
    public static void replaceSource(Engine engine, Trace trace) {
        MeasuredPressure source = EngineFactory.eINSTANCE.createMeasuredPressure();
        source.getTraces().add(trace);
        engine.setPressure(source);
    }

    /** The file, and which of its cycles is taken if it has many. */
    public String source() {
        return content.cycles() > 1
                ? file + ", " + content.choice().name().toLowerCase(Locale.ROOT) + " of " + content.cycles() + " cycles"
                : file.toString();
    }

    /** Warnings first, then how the file was understood. */
    public List<String> report() {
        List<String> lines = new ArrayList<>();
        content.warnings().forEach(warning -> lines.add("Warning: " + warning));
        content.detection().findings().forEach(finding -> lines.add(finding.toString()));
        return lines;
    }

    /** The chosen cycle as a new element of a model, with a record of where it comes from and without a speed. */
    public Trace toTrace() {
        Trace trace = EngineFactory.eINSTANCE.createTrace();
        trace.setName(String.valueOf(file.getFileName()));
        trace.setOrigin(source() + "\n" + String.join("\n", report()));
        trace.getAngles()
                .addAll(Arrays.stream(content.chosen().angles()).boxed().toList());
        trace.getPressures()
                .addAll(Arrays.stream(content.chosen().pressures()).boxed().toList());
        return trace;
    }
}
