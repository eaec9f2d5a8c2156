package org.crankbench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() {
        model = folder.resolve("twin.engine");
        Call.of("new", "engine", model, "--layout", "v2", "--bore", "80").endsWith(0);
    }

    private Call probe(Object... options) {
        return Call.of(Stream.concat(Stream.of("run", model, "--analysis", "probe"), Stream.of(options))
                .toArray());
    }

    /** Without a heading, and with a peak of 15.2 at 10 degrees after firing TDC. */
    private Path writeTrace() throws IOException {
        return Files.write(
                folder.resolve("trace.csv"),
                IntStream.range(0, 720)
                        .mapToObj(angle -> angle + ";" + (0.2 + 15 * Math.exp(-Math.pow((angle - 370) / 30.0, 2))))
                        .toList());
    }

    @Test
    void aVariantThatRemovesEntriesIsNotBlamedForTheirAbsence(@TempDir Path own) throws IOException {
        Path model = Files.writeString(own.resolve("two.engine"), """
                <engine format="1">
                  <material/><material/>
                  <variant name="Bare"><remove path="material[1]"/><remove path="material[2]"/></variant>
                  <variant name="Wrong"><remove path="material[3]"/></variant>
                </engine>""");
        Call.of("check", model, "--variant", "Bare")
                .endsWith(0)
                .prints("is valid, with 1 warning.")
                .says("variant[Wrong]");
    }

    @Test
    void jsonIsInSiDegreesAndRpm() throws IOException {
        byte[] before = Files.readAllBytes(model);
        Call call = probe("--format", "json", "--set", "geometry.bore=5in", "--speed", "3000", "--tables", "--inputs")
                .endsWith(0);
        assertEquals("ok", call.json("analyses/probe/status").getAsString());
        assertEquals(Math.PI * 0.127 * 0.127 / 4, call.number("analyses/probe/values/area/value"), 1e-12);
        assertEquals(3000, call.number("analyses/probe/values/speed/value"));
        assertEquals(90, call.number("analyses/probe/values/angle/value"));
        assertEquals(1.27, call.number("analyses/probe/checks/0/utilisation"), 1e-12);
        assertEquals("fail", call.json("analyses/probe/checks/0/verdict").getAsString());
        assertEquals(0.127, call.number("analyses/probe/tables/sizes/rows/0/1"));
        assertEquals("", call.err());
        assertArrayEquals(before, Files.readAllBytes(model));
    }

    @Test
    void textStartsWithTheVerdictsAndShowsTheWorking() {
        Call call = probe("--set", "geometry.bore=110mm", "--formulas", "--tables", "--inputs")
                .prints("twin at 5000 rpm", "Piston area A 95.03 cm²", "(110 mm)²", "Liner 110", "the boring bar")
                .prints("geometry.bore D 110 mm");
        assertTrue(call.out().indexOf("FAIL") < call.out().indexOf("Probe (probe)"));
        probe("--units", "us").prints("Bore 3.15 in 80 % at most 3.937 in");
    }

    @Test
    void csvKeepsTextFromBeingAFormula() {
        probe("--format", "csv").prints("probe,value,angle,'=1+1,90.0,°", "probe,check,bore,Bore,0.08,m,0.1,0.8,pass");
    }

    @Test
    void aFailedCheckCountsOnlyWhenStrict() {
        probe("--strict").endsWith(0);
        probe("--set", "geometry.bore=110").endsWith(0);
        probe("--set", "geometry.bore=110", "--strict").endsWith(1).says("1 check failed");
    }

    @Test
    void aMissingInputCountsOnlyForANamedAnalysis() {
        probe("--set", "geometry.bore=").endsWith(2).says("geometry.bore");
        Call.of("run", model, "--set", "geometry.bore=").endsWith(0);
    }

    @Test
    void aFaultIsStatusThree() {
        probe("--analysis", "faulty").endsWith(3).says("out of order").prints("Piston area");
        Call.of("absent").endsWith(3);
    }

    @Test
    void badInputIsRefusedWithItsCause() throws IOException {
        probe("--set", "geometry.bore=80kg").isRefused("mass");
        probe("--set", "geometry.boar=80").isRefused("boar");
        probe("--set", "bore").isRefused("PATH=VALUE");
        probe("--speed", "fast").isRefused("--speed");
        probe("--speed", "-5").isRefused("rpm");
        probe("--analysis", "nothing").isRefused("probe");
        probe("--format", "xml").isRefused("--format");
        probe("--stric").isRefused("--strict");
        probe("--unit", "bar").isRefused("--pressure");
        probe("--report", folder.resolve("report.unknown")).isRefused(".probe");
        probe("--report", folder.resolve("none/report.probe")).isRefused("folder");
        Call.of("run").isRefused("MODEL");
        Call.of("run", folder.resolve("none.engine")).isRefused("none.engine");
        Call.of("run", Files.writeString(folder.resolve("cut.engine"), "<engine"))
                .isRefused("line 1");
        Call.of("fly").isRefused("no command 'fly'");
        Call.of("--fly").isRefused("--fly");
        Call.of("new").isRefused("new engine");
    }

    @Test
    void anErrorInTheModelIsStatusTwo() {
        Call.of("check", model).endsWith(0).prints("is valid");
        Call.of("check", model, "--set", "rod.length=30")
                .endsWith(2)
                .says("rod.length")
                .prints(" error");
        Call.of("run", model, "--set", "rod.length=30").endsWith(2).says("crank radius");
    }

    @Test
    void traceRefusesAnAmbiguousUnitAndReadsAGivenOne() throws IOException {
        Path file = writeTrace();
        Call.of("trace", file).isRefused("--unit bar|MPa");
        Call.of("trace", file, "--unit", "furlong").isRefused("--unit");
        Call.of("trace", file, "--strokes", "3").isRefused("--strokes");
        Call.of("trace", file, "--unit", "MPa").endsWith(0).prints("Peak pressure 152 bar", "semicolons");
        Call call = Call.of("trace", file, "--unit", "MPa", "--tdc", "360", "--peg", "+1bar", "--format", "json");
        assertEquals(15.3e6, call.number("values/peakPressure/value"), 1);
        assertEquals(10, call.number("values/peakAngle/value"), 1e-9);
        assertEquals(1, call.number("values/cycles/value"));
    }

    @Test
    void aPressureFileMustFitTheModelAndIsNeverOverwritten() throws IOException {
        Path file = writeTrace();
        probe("--pressure", file, "--unit", "MPa", "--set", "pressure.fuelEnergy=2000")
                .endsWith(0)
                .says("MPa, as given");
        probe("--pressure", file, "--unit", "MPa", "--strokes", "2").isRefused("geometry.strokes");
        probe("--pressure", file, "--unit", "MPa", "--report", file).isRefused("not overwritten");
    }

    @Test
    void aReportGoesThroughItsWriter() throws IOException {
        Path report = folder.resolve("report.probe");
        probe("--report", report, "--units", "us").endsWith(0);
        assertEquals("1 US", Files.readString(report));
    }

    @Test
    void listsAnalysesAndParameters() {
        Call.of("list").endsWith(0).prints("probe Probe");
        Call.of("list", model, "bore").endsWith(0).prints("geometry.bore 80 mm Bore; from 5 mm to 2000 mm");
        assertEquals(0.08, Call.of("list", model, "--format", "json").number("parameters/geometry.bore/value"));
    }

    @Test
    void newEngineOverwritesNothing() {
        Call.of("new", "engine", model).isRefused("exists already");
        Call.of("new", "engine", folder.resolve("a"), "--layout", "v7").isRefused("7 cylinders");
        Call.of("new", "engine", folder.resolve("a"), "--bore", "1mm").isRefused("geometry.bore");
        Call.of("new", "engine", folder.resolve("a"), "--stroke", "80kg").isRefused("--stroke: ");
        Call.of("new", "engine", folder.resolve("a"), "--layout", "single2").isRefused("not a layout");
        Call.of("new", "engine", folder.resolve("a"), "--example", "none").isRefused("no example");
    }

    @Test
    void theLongestContributedNameWinsAndOnlyItsClassIsLoaded() {
        assertEquals(
                "0.09",
                Call.of("list", "bore", model, "--set", "geometry.bore=90").out());
        Call.of("--help").endsWith(0).prints("list bore Print the bore.", "absent Has no class.");
        Call.of("run", "--help").endsWith(0).prints("--analysis", "--peg");
        Call.of("help", "--help").endsWith(0).prints("Commands:");
        Call.of("help", "trace", "--help").endsWith(0).prints("--column");
        Call.of("help", "trace").endsWith(0).prints("--column");
        assertTrue(Call.of("--version").out().matches("Crankbench \\d+\\.\\d+\\.\\d+\\R"));
    }
}
