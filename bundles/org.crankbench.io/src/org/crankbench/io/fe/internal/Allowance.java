package org.crankbench.io.fe.internal;

/** How much of the heap one file, with those that it includes, may fill. */
final class Allowance {
    /** Growing and sorting a table take three times its size, and the program needs room too. */
    private static final int PARTS_OF_HEAP = 5;

    private final long limit = Runtime.getRuntime().maxMemory() / PARTS_OF_HEAP;
    private long held;

    /** Returns whether there is room for so much more. */
    boolean take(long bytes) {
        held += bytes;
        return held <= limit;
    }

    String refusal() {
        return "its data need more than the limit of " + (limit >> 20) + " MB, a fifth of the Java heap."
                + " Export fewer nodes or steps, or raise -Xmx in CRANKBENCH_JAVA_OPTIONS";
    }
}
