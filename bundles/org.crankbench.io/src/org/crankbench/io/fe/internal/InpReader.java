package org.crankbench.io.fe.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crankbench.io.fe.ElementShape;
import org.crankbench.io.fe.FeFileException;
import org.crankbench.io.fe.Mesh;

/** Reads *NODE, *ELEMENT, *NSET and *INCLUDE of an Abaqus or CalculiX deck. Beams, springs and the like are left out. */
public final class InpReader {
    private static final int AXES = 3;
    private static final int MAX_INCLUDE_DEPTH = 8;
    private static final int MAX_INCLUDES = 1000;
    private static final Pattern SOLID = Pattern.compile("D?C3D(\\d{1,2})[A-Z]*");
    private static final Pattern SHELL = Pattern.compile("(?:S|STRI|M3D|CPS|CPE|CAX)([3468])[A-Z]*5?");

    /** Takes the data lines under one keyword. */
    private interface Section {
        void accept(String line, Lines lines) throws FeFileException;
    }

    /** Takes the fields of a data line. */
    private interface Fields {
        void accept(String[] fields, Lines lines) throws FeFileException;
    }

    private static final Section IGNORED = (line, lines) -> {};

    /** Present in the first pass, which only counts. */
    private final Optional<RowCount> nodeCount;

    private final Consumer<Path> onInclude;
    private final MeshBuilder mesh = new MeshBuilder();
    private final List<String> unfinishedElement = new ArrayList<>();
    private Section section = IGNORED;
    private int includes;

    private InpReader(Optional<RowCount> nodeCount, Consumer<Path> onInclude) {
        this.nodeCount = nodeCount;
        this.onInclude = onInclude;
    }

    /** @param onInclude is told of each file that the deck includes, before it is opened */
    public static Mesh read(Path file, Consumer<Path> onInclude) throws FeFileException {
        try (Lines lines = new Lines(file)) {
            new InpReader(Optional.of(new RowCount(lines)), onInclude).readAll(file, lines, 0);
        }
        try (Lines lines = new Lines(file)) {
            InpReader reader = new InpReader(Optional.empty(), included -> {});
            reader.readAll(file, lines, 0);
            reader.endSection(lines);
            return reader.mesh.build(lines);
        }
    }

    private void readAll(Path file, Lines lines, int depth) throws FeFileException {
        for (String raw = lines.next(); raw != null; raw = lines.next()) {
            String line = raw.strip();
            if (line.startsWith("*") && !line.startsWith("**")) {
                readKeyword(file, line.split(","), lines, depth);
            } else if (!line.isEmpty() && !line.startsWith("**")) {
                section.accept(line, lines);
            }
        }
    }

    private void readKeyword(Path file, String[] keyword, Lines lines, int depth) throws FeFileException {
        if (name(keyword[0]).equals("*INCLUDE")) {
            include(file, keyword, lines, depth);
            return;
        }
        endSection(lines);
        section = startSection(keyword, lines);
        if (section != IGNORED && nodeCount.isPresent()) {
            section = counting(keyword, nodeCount.get());
        }
        if (section != IGNORED && parameter(keyword, "INPUT").isPresent()) {
            include(file, keyword, lines, depth);
        }
    }

    /** An element has a comma for each of its nodes, and a list of members about one for each. */
    private static Section counting(String[] keyword, RowCount nodes) {
        return switch (name(keyword[0])) {
            case "*NODE" -> (line, source) -> nodes.addNode(AXES);
            case "*ELEMENT" -> (line, source) -> source.hold(Integer.BYTES * commas(line));
            default -> {
                boolean ranges = parameter(keyword, "GENERATE").isPresent();
                yield (line, source) -> source.hold(MeshBuilder.RANGE_BYTES * (ranges ? 1 : commas(line)));
            }
        };
    }

    private static long commas(String line) {
        long count = 0;
        for (int at = line.indexOf(','); at >= 0; at = line.indexOf(',', at + 1)) {
            count++;
        }
        return count;
    }

    private static Section byFields(Fields reader) {
        return (line, source) -> {
            String[] fields = line.split(",");
            if (fields.length > 0) {
                reader.accept(fields, source);
            }
        };
    }

    private void include(Path file, String[] fields, Lines lines, int depth) throws FeFileException {
        String name = parameter(fields, "INPUT").orElseThrow(() -> lines.error("*INCLUDE needs INPUT="));
        if (depth == MAX_INCLUDE_DEPTH) {
            throw lines.error("files include each other more than " + MAX_INCLUDE_DEPTH + " deep");
        }
        if (++includes > MAX_INCLUDES) {
            throw lines.error("more than " + MAX_INCLUDES + " files are included");
        }
        try {
            Path other = file.resolveSibling(name);
            onInclude.accept(other);
            try (Lines included = lines.include(other)) {
                readAll(other, included, depth + 1);
            }
        } catch (InvalidPathException e) {
            throw new FeFileException(
                    lines.error(Lines.quote(name) + " is not a file name").getMessage(), e);
        }
    }

    private void endSection(Lines lines) throws FeFileException {
        if (!unfinishedElement.isEmpty()) {
            throw lines.error("element " + Lines.quote(unfinishedElement.getFirst()) + " has too few nodes");
        }
    }

    private Section startSection(String[] keyword, Lines lines) throws FeFileException {
        Optional<String> set = parameter(keyword, "NSET").map(InpReader::name);
        return switch (name(keyword[0])) {
            case "*NODE" -> {
                if (!parameter(keyword, "SYSTEM").orElse("R").equalsIgnoreCase("R")) {
                    throw lines.error("only rectangular coordinates can be read");
                }
                yield byFields((fields, source) -> readNode(fields, set, source));
            }
            case "*ELEMENT" ->
                shape(name(parameter(keyword, "TYPE").orElse("")))
                        .map(shape -> byFields((fields, source) -> readElement(shape, fields, source)))
                        .orElse(IGNORED);
            case "*NSET" -> {
                String name = set.orElseThrow(() -> lines.error("*NSET needs NSET="));
                yield parameter(keyword, "GENERATE").isPresent()
                        ? byFields((fields, source) -> mesh.addToSet(name, List.of(range(fields, source)), source))
                        : byFields((fields, source) -> readMembers(name, fields, source));
            }
            default -> IGNORED;
        };
    }

    private void readNode(String[] fields, Optional<String> set, Lines lines) throws FeFileException {
        int number = lines.whole(fields[0]);
        double[] position = new double[AXES];
        for (int axis = 0; axis < Math.min(AXES, fields.length - 1); axis++) {
            position[axis] = fields[axis + 1].isBlank() ? 0 : lines.real(fields[axis + 1]);
        }
        mesh.addNode(number, position, lines);
        if (set.isPresent()) {
            mesh.addToSet(set.get(), List.of(new MeshBuilder.Range(number, number, 1)), lines);
        }
    }

    private void readElement(ElementShape shape, String[] fields, Lines lines) throws FeFileException {
        Arrays.stream(fields).filter(field -> !field.isBlank()).forEach(unfinishedElement::add);
        if (unfinishedElement.size() > shape.nodeCount() + 1) {
            throw lines.error("element " + Lines.quote(unfinishedElement.getFirst()) + " must have " + shape.nodeCount()
                    + " nodes");
        }
        if (unfinishedElement.size() == shape.nodeCount() + 1) {
            int[] nodes = new int[shape.nodeCount()];
            for (int i = 0; i < nodes.length; i++) {
                nodes[i] = lines.whole(unfinishedElement.get(i + 1));
            }
            mesh.addElement(shape, nodes, lines);
            unfinishedElement.clear();
        }
    }

    private void readMembers(String set, String[] fields, Lines lines) throws FeFileException {
        for (String field : fields) {
            String member = name(field);
            if (member.isEmpty()) {
                continue;
            }
            if (Character.isDigit(member.charAt(0))) {
                int number = lines.whole(member);
                mesh.addToSet(set, List.of(new MeshBuilder.Range(number, number, 1)), lines);
            } else {
                mesh.addToSet(set, mesh.nodeSet(member, lines), lines);
            }
        }
    }

    private static MeshBuilder.Range range(String[] fields, Lines lines) throws FeFileException {
        int step = fields.length > 2 && !fields[2].isBlank() ? lines.whole(fields[2]) : 1;
        if (fields.length < 2 || step == 0) {
            throw lines.error("GENERATE needs a first node, a last node and a step above 0");
        }
        return new MeshBuilder.Range(lines.whole(fields[0]), lines.whole(fields[1]), step);
    }

    private static Optional<ElementShape> shape(String type) {
        boolean solid = SOLID.matcher(type).matches();
        Matcher matcher = (solid ? SOLID : SHELL).matcher(type);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        int nodes = Integer.parseInt(matcher.group(1));
        return Arrays.stream(ElementShape.values())
                .filter(s -> s.isSolid() == solid && s.nodeCount() == nodes)
                .findFirst();
    }

    private static Optional<String> parameter(String[] keyword, String wanted) {
        return Arrays.stream(keyword)
                .skip(1)
                .map(field -> field.split("=", 2))
                .filter(pair -> name(pair[0]).equals(wanted))
                .map(pair -> pair.length == 2 ? pair[1].strip().replace("\"", "") : "")
                .findFirst();
    }

    private static String name(String text) {
        return text.strip().replace("\"", "").toUpperCase(Locale.ROOT);
    }
}
