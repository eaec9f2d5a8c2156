package org.crankbench.io.fe.internal;

import org.crankbench.io.fe.FeFileException;

/**
 * Stands in for a {@link NodeTable} in the first pass over a file. That pass parses no numbers and keeps nothing, so it
 * refuses a file that is past a limit in a fraction of the time that reading it would take.
 */
final class RowCount {
    private final Lines source;
    private long rows;

    RowCount(Lines source) {
        this.source = source;
    }

    /** Counts a row of so many values in a table in which each node comes once. */
    void addNode(int width) throws FeFileException {
        add(width, Lines.MAX_NODES, "nodes");
    }

    /** Counts a row of so many values in a table in which a node may come once for each of its elements. */
    void addRow(int width) throws FeFileException {
        add(width, NodeTable.MAX_ROWS, "rows");
    }

    long rows() {
        return rows;
    }

    private void add(int width, int limit, String noun) throws FeFileException {
        source.hold(NodeTable.rowBytes(width));
        if (++rows > limit) {
            throw source.pastLimit(limit, noun);
        }
    }
}
