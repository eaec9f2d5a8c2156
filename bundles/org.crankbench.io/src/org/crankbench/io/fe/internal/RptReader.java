package org.crankbench.io.fe.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crankbench.io.fe.FeFileException;
import org.crankbench.io.fe.NodalStresses;

/** Reads an Abaqus field output report, nodal or element-nodal, with its header or as bare rows. */
public final class RptReader {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    /** A column's name. Only these few have a blank in them. */
    private static final Pattern HEADING = Pattern.compile(
            "(?:Node|Element) Label|Int Pt|Part Instance|\\S+(?: In-P\\S*)?(?: Prin\\S*)?(?: \\(\\S*)?");

    private static final Pattern LOCATION = Pattern.compile("@Loc (\\d{1,3})");
    private static final Pattern REGION = Pattern.compile(".* for (?:region|part): ([^.]*).*");
    /** Abaqus's order is 11 22 33 12 13 23, after the node number. */
    private static final int[] BARE_COLUMNS = {1, 2, 3, 4, 6, 5};

    private final Lines lines;
    private final Map<Integer, StressRows> sets = new TreeMap<>();
    private final Map<Integer, int[]> columns = new TreeMap<>();
    private final Set<String> parts = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private List<String> names = List.of();
    private int width;
    private int nodeColumn;
    private int tables;
    private int frames;
    private boolean byElement;

    private RptReader(Lines lines) {
        this.lines = lines;
    }

    /** One set of stresses for each section point. */
    public static List<NodalStresses> read(Path file) throws FeFileException {
        try (Lines lines = new Lines(file)) {
            new RptReader(lines).count();
        }
        try (Lines lines = new Lines(file)) {
            return new RptReader(lines).readAll();
        }
    }

    private void count() throws FeFileException {
        RowCount count = new RowCount(lines);
        for (String raw = lines.next(); raw != null; raw = lines.next()) {
            String line = raw.strip();
            int values = NodalStresses.COMPONENTS * Math.max(1, columns.size());
            if (!isRow(line)) {
                readText(line);
            } else if (repeatsNodes()) {
                count.addRow(values);
            } else {
                count.addNode(values);
            }
        }
    }

    private static boolean isRow(String line) {
        return !line.isEmpty() && Character.isDigit(line.charAt(0));
    }

    /** Whether a node has a row for each of its elements or regions. */
    private boolean repeatsNodes() {
        return byElement || tables > 1;
    }

    private List<NodalStresses> readAll() throws FeFileException {
        for (String raw = lines.next(); raw != null; raw = lines.next()) {
            String line = raw.strip();
            if (isRow(line)) {
                readRow(List.of(BLANKS.split(line)));
            } else {
                readText(line);
            }
        }
        if (sets.isEmpty()) {
            throw lines.fileError("it holds no nodal stresses");
        }
        List<NodalStresses> stresses = new ArrayList<>();
        for (StressRows set : sets.values()) {
            stresses.add(set.finish(repeatsNodes(), notes, lines));
        }
        return stresses;
    }

    private void readText(String line) throws FeFileException {
        Matcher region = REGION.matcher(line);
        if (line.startsWith("Frame:") && ++frames > 1) {
            throw lines.error("the report holds a second frame. Write each to a file of its own, without appending");
        } else if (region.matches() && parts.add(region.group(1)) && parts.size() > 1) {
            throw lines.error("the report holds a second part, whose node numbers may repeat. Report one part");
        } else if (line.startsWith("Node ") || line.startsWith("Element ")) {
            readHeadings(line);
        } else if (line.contains("@Loc") && !names.isEmpty()) {
            readLocations(line);
        }
    }

    private void readHeadings(String line) throws FeFileException {
        List<String> headings =
                HEADING.matcher(line).results().map(match -> match.group()).toList();
        if (headings.stream().allMatch(name -> StressColumns.component(name) == StressColumns.ABSENT)) {
            throw lines.error("the table holds no stress components. Report S11, S22, S33, S12, S13 and S23");
        }
        names = headings;
        width = names.size();
        nodeColumn = Math.max(names.indexOf("Node"), names.indexOf("Node Label"));
        if (nodeColumn < 0) {
            throw lines.error(
                    "the stresses are not at the nodes. Report them as \"Unique Nodal\" or \"Element Nodal\"");
        }
        byElement |= names.getFirst().startsWith("Element");
        tables++;
        columns.clear();
    }

    /** The second line of headings gives the section point of each column of values. */
    private void readLocations(String line) throws FeFileException {
        List<Integer> locations = LOCATION.matcher(line)
                .results()
                .map(match -> Integer.valueOf(match.group(1)))
                .toList();
        int first = width - locations.size();
        if (first <= nodeColumn) {
            throw lines.error("there are more locations than columns");
        }
        for (int location : new HashSet<>(locations)) {
            List<String> own = new ArrayList<>(names);
            for (int i = 0; i < locations.size(); i++) {
                if (locations.get(i) != location) {
                    own.set(first + i, "");
                }
            }
            columns.put(location, StressColumns.find(own, lines));
        }
    }

    private void readRow(List<String> fields) throws FeFileException {
        if (columns.isEmpty() && names.isEmpty()) {
            if (fields.size() != BARE_COLUMNS.length + 1) {
                throw lines.error("without headings, a row must be a node number and S11 S22 S33 S12 S13 S23");
            }
            width = fields.size();
            columns.put(1, BARE_COLUMNS);
            notes.add("The report has no headings, so its columns were taken as node, S11, S22, S33, S12, S13, S23.");
        } else if (columns.isEmpty()) {
            columns.put(1, StressColumns.find(names, lines));
        }
        if (fields.size() != width) {
            throw lines.error("the row has " + fields.size() + " values and the table " + width + " columns");
        }
        for (Map.Entry<Integer, int[]> entry : columns.entrySet()) {
            sets.computeIfAbsent(entry.getKey(), key -> new StressRows())
                    .add(fields, nodeColumn, entry.getValue(), lines);
        }
    }
}
