package org.crankbench.io.fe.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crankbench.io.fe.ElementShape;
import org.crankbench.io.fe.FeFileException;
import org.crankbench.io.fe.Mesh;

/** Gathers nodes, elements and node sets by the numbers of the file and turns the numbers into indices. */
final class MeshBuilder {
    /** The numbers from first to last in steps. */
    record Range(int first, int last, int step) {}

    static final int RANGE_BYTES = 32;
    private static final int SET_BYTES = 256;

    private final NodeTable nodes = new NodeTable(3);
    private final Map<ElementShape, IntStream.Builder> elements = new EnumMap<>(ElementShape.class);
    private final Map<String, List<Range>> sets = new LinkedHashMap<>();

    void addNode(int number, double[] position, Lines source) throws FeFileException {
        nodes.add(number, position, source);
    }

    void addElement(ElementShape shape, int[] nodeNumbers, Lines source) throws FeFileException {
        source.hold((long) Integer.BYTES * nodeNumbers.length);
        Arrays.stream(nodeNumbers).forEach(elements.computeIfAbsent(shape, key -> IntStream.builder()));
    }

    /** The members of a node set, which is made if it is new. */
    List<Range> nodeSet(String name, Lines source) throws FeFileException {
        if (!sets.containsKey(name)) {
            source.hold(SET_BYTES + (long) Character.BYTES * name.length());
        }
        return sets.computeIfAbsent(name, key -> new ArrayList<>());
    }

    void addToSet(String name, List<Range> members, Lines source) throws FeFileException {
        source.hold((long) RANGE_BYTES * members.size());
        nodeSet(name, source).addAll(members);
    }

    Mesh build(Lines source) throws FeFileException {
        if (nodes.isEmpty()) {
            throw source.fileError("it holds no nodes");
        }
        NodeTable.Sorted sorted =
                nodes.unique(source, "Export one part, or write the deck without parts and assemblies");
        int[] numbers = sorted.numbers();
        List<Mesh.Elements> blocks = new ArrayList<>();
        for (Map.Entry<ElementShape, IntStream.Builder> entry : elements.entrySet()) {
            int[] members = entry.getValue().build().toArray();
            for (int i = 0; i < members.length; i++) {
                int index = Arrays.binarySearch(numbers, members[i]);
                if (index < 0) {
                    throw source.fileError("an element uses node " + members[i] + ", which is not defined");
                }
                members[i] = index;
            }
            blocks.add(new Mesh.Elements(entry.getKey(), members));
        }
        source.hold(Integer.BYTES
                * sets.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(range ->
                                Math.max(0, indexFrom(numbers, range.last()) - indexFrom(numbers, range.first())))
                        .sum());
        Map<String, int[]> indexed = new LinkedHashMap<>();
        sets.forEach((name, ranges) -> indexed.put(
                name,
                ranges.stream()
                        .flatMapToInt(range -> indices(numbers, range))
                        .sorted()
                        .distinct()
                        .toArray()));
        return new Mesh(numbers, sorted.values(), List.copyOf(blocks), Collections.unmodifiableMap(indexed));
    }

    /** The index of the first node with at least this number. */
    private static int indexFrom(int[] numbers, int number) {
        int found = Arrays.binarySearch(numbers, number);
        return found < 0 ? -found - 1 : found;
    }

    private static IntStream indices(int[] numbers, Range range) {
        return IntStream.range(indexFrom(numbers, range.first()), numbers.length)
                .takeWhile(i -> numbers[i] <= range.last())
                .filter(i -> (numbers[i] - range.first()) % range.step() == 0);
    }
}
