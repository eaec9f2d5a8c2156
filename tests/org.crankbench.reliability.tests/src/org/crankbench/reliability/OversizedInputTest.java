package org.crankbench.reliability;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crankbench.io.fe.FeFiles;
import org.crankbench.model.file.EngineFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past the limits is refused, with the cause, by a Java runtime that has a heap of 512 MB. */
class OversizedInputTest {
    private static final String HEAP = "Java heap";
    private static final String ENGINE = "<engine format=\"1\" xmlns:x=\"urn:absent\">";
    private static final String STRESSES = "Node,S11,S22,S33,S12,S13,S23\n";

    private static Process opener;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path classes) throws IOException {
        opener = ChildJava.pack(classes, Opener.class, EngineFile.class, FeFiles.class)
                .start(List.of("-XX:+UseParallelGC"));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        opener.destroyForcibly().waitFor();
    }

    @Test
    void models() throws IOException {
        refused(sparse("huge.engine"), "16 MiB");
        refused(write("deep.engine", ENGINE, 1_000_000, i -> "<x:a>"), "deep");
        String trace = "<pressure type=\"MeasuredPressure\"><trace angles=\"" + "1 ".repeat(8_000_000)
                + "deg\"/></pressure></engine>";
        refused(write("list.engine", ENGINE, 1, i -> trace), "numbers at most");
        refused(write("wide.engine", ENGINE, 1_000_000, i -> "<material/>"), "elements");
        refused(
                write(
                        "entities.engine",
                        "<!DOCTYPE engine [<!ENTITY e0 \"x\">",
                        30,
                        i -> "<!ENTITY e" + (i + 1) + " \"&e" + i + ";&e" + i + ";\">"
                                + (i == 29 ? "]><engine name=\"&e30;\"/>" : "")),
                "DOCTYPE");
    }

    @Test
    void pressureText() throws IOException {
        refused(sparse("huge.txt"), "2 GB");
        refused(write("long.txt", "angle,bar\n", 18_000, i -> "1,2\n".repeat(1000)), HEAP);
        refused(write("line.txt", "", 2000, i -> "1,".repeat(1000)), "characters");
    }

    @Test
    void workbooks() throws IOException {
        refused(workbook("packed.xlsx", "<row/>".repeat(3_000_000)), "100 times");
        refused(workbook("deep.xlsx", "<row r=\"1\">" + "<a>".repeat(2_000_000)), "deep.xlsx");
        refused(workbook("far.xlsx", "<row r=\"1\"><c r=\"ZZZZZZ1\"><v>1</v></c></row>"), "last column");
    }

    @Test
    void stresses() throws IOException {
        refused(write("line.rpt", "", 2000, i -> "1 ".repeat(1000)), "characters");
        String zeros = " 0.00000E+00".repeat(3) + "\n";
        int nodes = 50_000;
        refused(
                write(
                        "steps.frd",
                        "    2C\n",
                        nodes + 10_000,
                        i -> i < nodes
                                ? " -1" + "%5d".formatted(i) + zeros
                                : " -3\n  100C\n -4  DISP\n -1    1" + zeros),
                HEAP);
    }

    /** Every row is also malformed, which a reader would say first if it parsed them before it counted them. */
    @Test
    void longTablesAreCountedBeforeTheyAreParsed() throws IOException {
        refused(write("long.csv", STRESSES, 2000, i -> "1,1,1,1,1,1,x\n".repeat(1000)), HEAP);
        refused(write("long.rpt", "", 2000, i -> "1 x\n".repeat(1000)), HEAP);
        refused(write("long.frd", "    2C\n", 3500, i -> " -1 x\n".repeat(1000)), HEAP);
        refused(write("nodes.inp", "*NODE\n", 3500, i -> "1,x\n".repeat(1000)), HEAP);
        refused(write("members.inp", "*NSET,NSET=A\n", 3500, i -> "1x,".repeat(1000) + "\n"), HEAP);
    }

    @Test
    void meshes() throws IOException {
        refused(write("sets.inp", "*NODE,NSET=A\n1,0,0,0\n*NSET,NSET=A\n", 100, i -> "A\n"), HEAP);
        refused(
                write(
                        "ranges.inp",
                        "*NODE\n",
                        200_000,
                        i -> i < 100_000 ? i + ",0,0,0\n" : i == 100_000 ? "*NSET,NSET=A,GENERATE\n" : "1,100000\n"),
                HEAP);
        refused(write("loop.inp", "", 1, i -> "*INCLUDE,INPUT=loop.inp\n"), "deep");
        Path top = write("level0.inp", "", 0, i -> "");
        for (int level = 1; level <= 7; level++) {
            String below = top.getFileName().toString();
            top = write("level" + level + ".inp", "", 100, i -> "*INCLUDE,INPUT=" + below + "\n");
        }
        refused(top, "1000 files");
    }

    private static void refused(Path file, String cause) throws IOException {
        Writer names = opener.outputWriter(StandardCharsets.UTF_8);
        names.write(file + "\n");
        names.flush();
        String answer = String.valueOf(opener.inputReader().readLine());
        System.out.println(answer);
        assertTrue(answer.startsWith("refused: ") && answer.contains(cause) && answer.length() < 1000, answer);
    }

    private Path write(String name, String start, int count, IntFunction<String> part) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(start);
            for (int i = 0; i < count; i++) {
                out.write(part.apply(i));
            }
        }
        return folder.resolve(name);
    }

    /** Three gigabytes that take no room on the disk. */
    private Path sparse(String name) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(3L << 30);
        }
        return folder.resolve(name);
    }

    private Path workbook(String name, String rows) throws IOException {
        String schemas = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r=\"" + schemas
                        + "\"><sheets><sheet name=\"A\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"a\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
