package org.crankbench.io.pressure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

public class WorkbookTest extends Samples {
    private static final String TRACE = "Run 7\n\n;Angle;Pressure\n;°;bar\n" + cycle(";%.0f;%.3f");
    private static final String SUMMARY = "Bore;86\nStroke;86\nrpm;peak [bar]\n1000;50\n2000;55\n3000;61\n";

    /** Writes sheets "S1", "S2", ... from lines of cells separated by semicolons. */
    public static byte[] workbook(String... sheets) throws IOException {
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        Map<String, String> parts = new LinkedHashMap<>();
        for (int i = 1; i <= sheets.length; i++) {
            list.append(format("<sheet name='S%d' sheetId='%<d' r:id='rId%<d'/>", i));
            relations.append(format("<Relationship Id='rId%d' Target='worksheets/sheet%<d.xml'/>", i));
            parts.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
                        + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String sheet(String lines) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int number = 0;
        for (String line : lines.split("\n")) {
            xml.append("<row r='").append(++number).append("'>");
            char column = 'A';
            for (String cell : line.split(";")) {
                String content = cell.matches("[-\\d.]+") ? "><v>%s</v>" : " t='inlineStr'><is><t>%s</t></is>";
                xml.append(cell.isEmpty() ? "" : "<c r='" + column + number + "'" + format(content, cell) + "</c>");
                column++;
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }

    private Path save(String... sheets) throws IOException {
        return Files.write(folder.resolve("book.xlsx"), workbook(sheets));
    }

    @Test
    void findsTheSheetThatHoldsATrace() throws Exception {
        Path file = save(SUMMARY, "", TRACE);
        PressureTrace trace = PressureFiles.read(file, DETECT);
        assertClean(trace);
        assertEquals(Optional.of("S3"), trace.detection().sheet());
        assertEquals(5, trace.detection().firstRow());
        assertEquals(
                List.of("S1", "S2", "S3"),
                PressureFiles.preview(file, DETECT, 5).sheets());
    }

    @Test
    void readsNumbersStoredAsText() throws Exception {
        assertClean(PressureFiles.read(save(TRACE.replace('.', ',')), DETECT));
    }

    @Test
    void refusesTwoSheetsOfTraces() throws Exception {
        Path file = save(TRACE.replace("61.200", "70"), TRACE);
        PressureFileException refusal =
                assertThrows(PressureFileException.class, () -> PressureFiles.read(file, DETECT));
        assertEquals(Optional.of(Setting.SHEET), refusal.setting());
        assertClean(PressureFiles.read(file, DETECT.withSheet("s2")));
        assertClean(PressureFiles.read(file, DETECT.withSheet("2")));
    }

    @Test
    void refusesAWorkbookThatUnpacksTooFar() throws Exception {
        Path file = save(" ".repeat(20_000_000));
        assertContains(
                "100 times",
                assertThrows(PressureFileException.class, () -> PressureFiles.read(file, DETECT))
                        .problem());
    }
}
