package org.crankbench.product.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.cli.Crankbench;
import org.crankbench.cli.ExitStatus;
import org.crankbench.cli.Terminal;
import org.crankbench.testing.Checkout;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** What scripts see: commands and options, JSON keys, and the values, checks and tables that the files of format 1 give. */
final class CommandLineApi {
    private static final Path MODELS = Checkout.root().resolve("tests/org.crankbench.model.tests/format-1");
    private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");
    private static final List<String> ANALYSED =
            List.of("skoda-120", "tfsi-2.0", "blata-w40", "flat-six", "tatra-021", "diesel-six");

    /** The objects whose keys are identifiers or users' names, not part of the form. */
    private static final Pattern KEYED_BY_IDENTIFIER =
            Pattern.compile(".*/(analyses|values|tables|inputs|examples|parameters)");

    private final Set<String> lines = new TreeSet<>();

    private CommandLineApi() {}

    static Set<String> statements(Path scratch) throws IOException {
        CommandLineApi api = new CommandLineApi();
        for (IConfigurationElement command :
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.crankbench.cli.commands")) {
            api.addOptions(command.getAttribute("name"));
        }
        for (String name : ANALYSED) {
            api.addIdentifiers(api.addKeys("run", model(name), "--formulas", "--tables", "--inputs"));
        }
        String skoda = model("skoda-120");
        api.addKeys("check", skoda, "--set", "operation.speed=100");
        api.addKeys("list", "analyses");
        api.addKeys("list", "examples");
        api.addKeys("list", skoda);
        api.addKeys("trace", trace(scratch).toString());
        api.addKeys("study run", skoda, "Speed and compression");
        return api.lines;
    }

    private void addOptions(String command) {
        OPTION.matcher(call(command, "--help")).results().forEach(option -> lines.add(command + " " + option.group()));
    }

    private JsonElement addKeys(String command, String... arguments) {
        JsonElement output = JsonParser.parseString(call(
                command,
                Stream.concat(Stream.of(arguments), Stream.of("--format", "json"))
                        .toArray(String[]::new)));
        addKeys(command + " prints ", output);
        return output;
    }

    private void addKeys(String path, JsonElement element) {
        if (element.isJsonArray()) {
            element.getAsJsonArray().forEach(entry -> addKeys(path + "[]", entry));
        } else if (element.isJsonObject()) {
            boolean anyKey = KEYED_BY_IDENTIFIER.matcher(path).matches();
            element.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> addKeys(path + "/" + (anyKey ? "*" : key), value));
        } else {
            lines.add(path);
        }
    }

    private void addIdentifiers(JsonElement run) {
        run.getAsJsonObject().getAsJsonObject("analyses").asMap().forEach((analysis, outcome) -> {
            JsonObject result = outcome.getAsJsonObject();
            result.getAsJsonObject("values")
                    .asMap()
                    .forEach((id, value) -> addIdentifier(analysis + " has the value", id, value.getAsJsonObject()));
            if (result.has("tables")) {
                result.getAsJsonObject("tables").keySet().forEach(id -> lines.add(analysis + " has the table " + id));
            }
            for (JsonElement element : result.getAsJsonArray("checks")) {
                JsonObject check = element.getAsJsonObject();
                addIdentifier(analysis + " has the check", check.get("id").getAsString(), check);
            }
        });
    }

    /** How many modes, orders or bearings there are is a result, so their numbers are left out. */
    private void addIdentifier(String kind, String id, JsonObject measure) {
        String unit = measure.get("unit").getAsString();
        lines.add(kind + " " + id.replaceAll("\\d+", "N") + (unit.isEmpty() ? "" : " in " + unit));
    }

    private static String call(String command, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        ExitStatus status = Crankbench.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err)),
                Stream.concat(Stream.of(command.split(" ")), Stream.of(arguments))
                        .toArray(String[]::new));
        assertEquals(ExitStatus.DONE, status, err::toString);
        return out.toString();
    }

    private static String model(String name) {
        return MODELS.resolve(name + ".engine").toString();
    }

    private static Path trace(Path scratch) throws IOException {
        Stream<String> rows = IntStream.range(-360, 360)
                .mapToObj(angle -> angle + "," + (1 + 60 * Math.exp(-Math.pow((angle - 12) / 35.0, 2))));
        return Files.write(
                scratch.resolve("trace.csv"),
                Stream.concat(Stream.of("angle [deg],pressure [bar]"), rows).toList());
    }
}
