package org.beamplan.detection;

import java.util.function.DoubleUnaryOperator;

/** A function on the interval from 0 to 1, as one polynomial for each of many equal bins. */
final class Piecewise {
    /** For each bin in turn, the powers of the offset from its middle, in bin widths. */
    final double[] coefficients;

    private final int bins;
    private final int terms;

    Piecewise(DoubleUnaryOperator function, int bins, int terms) {
        this.bins = bins;
        this.terms = terms;
        coefficients = new double[bins * terms];
        double[] nodes = new double[terms];
        for (int i = 0; i < terms; i++) {
            nodes[i] = 0.5 * Math.cos(Math.PI * (i + 0.5) / terms);
        }
        for (int bin = 0; bin < bins; bin++) {
            fit(function, bin, nodes);
        }
    }

    /** For x below 1. */
    double value(double x) {
        int bin = (int) (x * bins);
        double offset = x * bins - bin - 0.5;
        double sum = 0;
        for (int i = terms - 1; i >= 0; i--) {
            sum = sum * offset + coefficients[bin * terms + i];
        }
        return sum;
    }

    double steepestSlope() {
        double steepest = 0;
        for (int bin = 0; bin < bins; bin++) {
            steepest = Math.max(steepest, coefficients[bin * terms + 1] * bins);
        }
        return steepest;
    }

    /** Interpolates at Chebyshev nodes by divided differences, then expands about the bin's middle. */
    private void fit(DoubleUnaryOperator function, int bin, double[] nodes) {
        int first = bin * terms;
        for (int i = 0; i < terms; i++) {
            coefficients[first + i] = function.applyAsDouble((bin + 0.5 + nodes[i]) / bins);
        }
        for (int order = 1; order < terms; order++) {
            for (int i = terms - 1; i >= order; i--) {
                coefficients[first + i] =
                        (coefficients[first + i] - coefficients[first + i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }
        for (int order = terms - 2; order >= 0; order--) {
            for (int i = order; i < terms - 1; i++) {
                coefficients[first + i] -= nodes[order] * coefficients[first + i + 1];
            }
        }
    }
}
