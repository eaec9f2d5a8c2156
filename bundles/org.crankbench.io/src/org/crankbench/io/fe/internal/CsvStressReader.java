package org.crankbench.io.fe.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crankbench.io.fe.FeFileException;
import org.crankbench.io.fe.NodalStresses;

/**
 * Reads a table of nodal stresses with a row of headings. Fields are separated by commas, semicolons or tabs, and
 * numbers may have a decimal comma. Lines that start with # are comments.
 */
public final class CsvStressReader {
    /** The surest first: beside a column "Node", an "ID" numbers the rows. */
    private static final List<String> NODE_HEADINGS =
            List.of("NODE", "NODELABEL", "NODENUMBER", "NODEID", "NODENO", "NID", "ID");

    private static final Set<String> ELEMENT_HEADINGS = Set.of("ELEMENT", "ELEMENTLABEL", "ELEMENTNUMBER", "ELEMENTID");

    /** Columns that tell one set of stresses from another. Rows that differ in one must not be averaged. */
    private static final Set<String> SET_HEADINGS = Set.of(
            "STEP", "SUBSTEP", "FRAME", "INCREMENT", "TIME", "LOADCASE", "SUBCASE", "PARTINSTANCENAME", "SECTIONPOINT");

    private final Lines lines;
    private final char separator;
    private final List<String> names;
    private final int nodeColumn;
    private final int[] stressColumns;
    private final int[] setColumns;
    private final boolean byElement;

    /** Reads the row of headings. */
    private CsvStressReader(Lines lines) throws FeFileException {
        this.lines = lines;
        String header = nextRow();
        if (header == null) {
            throw lines.fileError("it is empty");
        }
        separator = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
        names = split(header);
        List<String> plain = names.stream().map(StressColumns::plain).toList();
        nodeColumn = NODE_HEADINGS.stream()
                .filter(plain::contains)
                .findFirst()
                .map(plain::indexOf)
                .orElseThrow(
                        () -> lines.error("the first row must name the columns: node, SXX, SYY, SZZ, SXY, SYZ, SZX"));
        stressColumns = StressColumns.find(names, lines);
        byElement = plain.stream().anyMatch(ELEMENT_HEADINGS::contains);
        setColumns = IntStream.range(0, plain.size())
                .filter(column -> byElement && SET_HEADINGS.contains(plain.get(column)))
                .toArray();
    }

    public static List<NodalStresses> read(Path file) throws FeFileException {
        try (Lines lines = new Lines(file)) {
            new CsvStressReader(lines).count();
        }
        try (Lines lines = new Lines(file)) {
            return List.of(new CsvStressReader(lines).readRows());
        }
    }

    private void count() throws FeFileException {
        RowCount count = new RowCount(lines);
        while (nextRow() != null) {
            if (byElement) {
                count.addRow(NodalStresses.COMPONENTS);
            } else {
                count.addNode(NodalStresses.COMPONENTS);
            }
        }
    }

    private NodalStresses readRows() throws FeFileException {
        StressRows rows = new StressRows();
        DecimalMarks marks = new DecimalMarks();
        List<String> first = List.of();
        for (String line = nextRow(); line != null; line = nextRow()) {
            List<String> fields = split(line);
            if (fields.size() != names.size()) {
                throw lines.error(
                        "the row has " + fields.size() + " values and the table " + names.size() + " columns");
            }
            first = first.isEmpty() ? fields : first;
            requireSameSet(first, fields);
            for (int column : stressColumns) {
                if (column != StressColumns.ABSENT) {
                    fields.set(column, marks.withPoint(fields.get(column)));
                }
            }
            rows.add(fields, nodeColumn, stressColumns, lines);
        }
        marks.requireCertain(lines);
        return rows.finish(byElement, List.of(), lines);
    }

    private void requireSameSet(List<String> first, List<String> fields) throws FeFileException {
        for (int column : setColumns) {
            if (!fields.get(column).strip().equals(first.get(column).strip())) {
                throw lines.error("the column " + Lines.quote(names.get(column)) + " changes to "
                        + Lines.quote(fields.get(column)) + ". Export one frame and section point of one part");
            }
        }
    }

    private String nextRow() throws FeFileException {
        String line = lines.next();
        while (line != null && (line.startsWith("#") || line.startsWith("sep=") || isEmpty(line))) {
            line = lines.next();
        }
        return line;
    }

    private static boolean isEmpty(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) != ',' && line.charAt(i) != ';' && !Character.isWhitespace(line.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The fields of a row, without the empty ones at its end. */
    private List<String> split(String line) throws FeFileException {
        List<String> fields = new ArrayList<>();
        if (line.indexOf('"') < 0) {
            fields.addAll(List.of(line.split(String.valueOf(separator))));
        } else {
            try {
                CsvReader.builder().fieldSeparator(separator).ofCsvRecord(line).stream()
                        .map(CsvRecord::getFields)
                        .forEach(fields::addAll);
            } catch (CsvParseException e) {
                throw new FeFileException(lines.error("the quotes do not match").getMessage(), e);
            }
        }
        while (!fields.isEmpty() && fields.getLast().isBlank()) {
            fields.removeLast();
        }
        return fields;
    }
}
