package org.crankbench.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.crankbench.model.units.Unit;
import org.crankbench.model.validation.Problem;

/** What the JSON outputs have in common: SI units, except for angles in degrees and speeds in rpm. */
final class Json {

    private Json() {}

    /** Opens the document's object. */
    static JsonWriter begin(PrintWriter out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        return json.beginObject();
    }

    static void end(JsonWriter json, PrintWriter out) throws IOException {
        json.endObject();
        out.println();
    }

    /** Writes the members "value" and "unit" into the open object. */
    static JsonWriter measure(JsonWriter json, double si, Unit unit) throws IOException {
        return json.name("value")
                .value(unit.toInterchange(si))
                .name("unit")
                .value(unit.interchange().symbol());
    }

    /** Writes a member, unless its text is empty. */
    static void optional(JsonWriter json, String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.name(name).value(text);
        }
    }

    static void texts(JsonWriter json, String name, List<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    static void problems(JsonWriter json, List<Problem> problems) throws IOException {
        json.name("problems").beginArray();
        for (Problem problem : problems) {
            message(
                    json,
                    Words.of(problem.severity()),
                    problem.message(),
                    problem.location().path());
        }
        json.endArray();
    }

    static void message(JsonWriter json, String severity, String text, String path) throws IOException {
        json.beginObject().name("severity").value(severity).name("text").value(text);
        optional(json, "path", path);
        json.endObject();
    }
}
