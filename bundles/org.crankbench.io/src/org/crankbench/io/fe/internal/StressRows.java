package org.crankbench.io.fe.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crankbench.io.fe.FeFileException;
import org.crankbench.io.fe.NodalStresses;

/** Gathers one set of stresses from the rows of a table, and notes what was done to them. */
final class StressRows {
    private final NodeTable table = new NodeTable(NodalStresses.COMPONENTS);
    private final double[] row = new double[NodalStresses.COMPONENTS];
    private final boolean[] absent = new boolean[NodalStresses.COMPONENTS];

    void add(List<String> fields, int nodeColumn, int[] columns, Lines source) throws FeFileException {
        for (int i = 0; i < row.length; i++) {
            absent[i] |= columns[i] == StressColumns.ABSENT;
            row[i] = columns[i] == StressColumns.ABSENT ? 0 : source.real(fields.get(columns[i]));
        }
        table.add(source.whole(fields.get(nodeColumn)), row, source);
    }

    /** @param byElement whether a node has a row for each of its elements or regions */
    NodalStresses finish(boolean byElement, List<String> givenNotes, Lines source) throws FeFileException {
        if (table.isEmpty()) {
            throw source.fileError("it holds no nodal stresses");
        }
        List<String> notes = new ArrayList<>(givenNotes);
        String zero = IntStream.range(0, absent.length)
                .filter(i -> absent[i])
                .mapToObj(StressColumns.NAMES::get)
                .collect(Collectors.joining(", "));
        if (!zero.isEmpty()) {
            notes.add("The stresses " + zero + " are not in the file and count as zero.");
        }
        if (byElement) {
            notes.add("Stresses given by element or region were averaged at each node.");
            return table.averaged(source).asStresses(notes);
        }
        return table.unique(source, "Export one frame of one part, averaged at the nodes")
                .asStresses(notes);
    }
}
