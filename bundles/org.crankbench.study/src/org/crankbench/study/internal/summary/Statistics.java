package org.crankbench.study.internal.summary;

import org.crankbench.study.internal.run.Point;

/** Running statistics of one column, by Welford's updates, over the points that have a number in it. */
final class Statistics {
    private static final double ROUNDING = 1e-12;

    int count;
    double mean;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    Point atLeast;
    Point atGreatest;
    private double squares;
    private final double[] inputMeans;
    private final double[] inputSquares;
    private final double[] products;

    /** @param inputs how many of the points' inputs it is correlated with */
    Statistics(int inputs) {
        inputMeans = new double[inputs];
        inputSquares = new double[inputs];
        products = new double[inputs];
    }

    void add(double value, Point point) {
        if (Double.isNaN(value)) {
            return;
        }
        double deviation = value - mean;
        mean += deviation / ++count;
        squares += deviation * (value - mean);
        for (int i = 0; i < products.length; i++) {
            double input = point.inputs()[i];
            double inputDeviation = input - inputMeans[i];
            inputMeans[i] += inputDeviation / count;
            inputSquares[i] += inputDeviation * (input - inputMeans[i]);
            products[i] += inputDeviation * (value - mean);
        }
        if (value < least) {
            least = value;
            atLeast = point;
        }
        if (value > greatest) {
            greatest = value;
            atGreatest = point;
        }
    }

    /** Whether the numbers differ by more than rounding, which would be drawn and ranked as if it were an effect. */
    boolean varies() {
        return greatest - least > ROUNDING * Math.max(Math.abs(least), Math.abs(greatest));
    }

    /** Of the sample; NaN for fewer than two numbers. */
    double standardDeviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    /** The squared correlation with an input: the share of the variance that a straight line in it explains. */
    double explainedBy(int input) {
        return products[input] * products[input] / (squares * inputSquares[input]);
    }
}
