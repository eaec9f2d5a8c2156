package org.crankbench.io.fe.internal;

import java.util.Arrays;
import java.util.List;
import org.crankbench.io.fe.FeFileException;
import org.crankbench.io.fe.NodalStresses;

/** Rows of values by node number, gathered in any order. */
final class NodeTable {
    /** Most rows: a node may have one for each of its elements. */
    static final int MAX_ROWS = 4 * Lines.MAX_NODES;

    private static final int FIRST_CAPACITY = 256;

    /** One row for each node, by ascending number. */
    record Sorted(int[] numbers, double[] values) {
        NodalStresses asStresses(List<String> notes) {
            float[] components = new float[values.length];
            for (int i = 0; i < values.length; i++) {
                components[i] = (float) values[i];
            }
            return new NodalStresses(numbers, components, List.copyOf(notes));
        }
    }

    private final int width;
    private long[] keys = new long[FIRST_CAPACITY];
    private double[] values;
    private int rows;

    NodeTable(int width) {
        this.width = width;
        values = new double[width * FIRST_CAPACITY];
    }

    static long rowBytes(int width) {
        return Long.BYTES + (long) width * Double.BYTES;
    }

    void add(int number, double[] row, Lines source) throws FeFileException {
        if (rows == MAX_ROWS) {
            throw source.pastLimit(MAX_ROWS, "rows");
        }
        if (rows % FIRST_CAPACITY == 0) {
            source.hold(FIRST_CAPACITY * rowBytes(width));
        }
        if (rows == keys.length) {
            keys = Arrays.copyOf(keys, rows + rows / 2);
            values = Arrays.copyOf(values, width * keys.length);
        }
        keys[rows] = (long) number << Integer.SIZE | rows;
        System.arraycopy(row, 0, values, width * rows++, width);
    }

    boolean isEmpty() {
        return rows == 0;
    }

    /** Sorts the rows. A node may come only once; {@code advice} says what to do if one does not. */
    Sorted unique(Lines source, String advice) throws FeFileException {
        Sorted sorted = averaged(source);
        for (int i = 1; i < rows; i++) {
            if (number(i) == number(i - 1)) {
                throw source.fileError("node " + number(i) + " comes more than once. " + advice);
            }
        }
        return sorted;
    }

    /** Sorts the rows and takes the mean of those of the same node. */
    Sorted averaged(Lines source) throws FeFileException {
        Arrays.sort(keys, 0, rows);
        int[] numbers = new int[rows];
        double[] means = new double[width * rows];
        int nodes = 0;
        for (int first = 0, end = 0; first < rows; first = end, nodes++) {
            numbers[nodes] = number(first);
            while (end < rows && number(end) == numbers[nodes]) {
                end++;
            }
            for (int i = first; i < end; i++) {
                for (int column = 0; column < width; column++) {
                    means[width * nodes + column] += values[width * (int) keys[i] + column] / (end - first);
                }
            }
        }
        if (nodes > Lines.MAX_NODES) {
            throw source.pastLimit(Lines.MAX_NODES, "nodes");
        }
        return nodes == rows
                ? new Sorted(numbers, means)
                : new Sorted(Arrays.copyOf(numbers, nodes), Arrays.copyOf(means, width * nodes));
    }

    private int number(int row) {
        return (int) (keys[row] >> Integer.SIZE);
    }
}
