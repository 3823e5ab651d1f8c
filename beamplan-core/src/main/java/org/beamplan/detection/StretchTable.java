package org.beamplan.detection;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A path's {@linkplain Closing stretch}, straight between nodes that are worked out when first needed. Tracks and correlated
 * scans ask for it thousands of times at nearby ranges. It serves one thread.
 */
final class StretchTable implements DoubleUnaryOperator {
    /** For each required range. The SNR is then good to about 1e-6 in heavy rain, and to 1e-3 just at the rain's top. */
    private static final int NODES_PER_RANGE = 512;

    private static final int MOST_NODES = 16 * NODES_PER_RANGE;

    private final DoubleUnaryOperator exact;

    /** 0 where it is not yet known. */
    private double[] nodes = new double[NODES_PER_RANGE];

    StretchTable(DoubleUnaryOperator exact) {
        this.exact = exact;
    }

    @Override
    public double applyAsDouble(double range) {
        double position = (range - 1) * NODES_PER_RANGE;
        if (position >= MOST_NODES) {
            return exact.applyAsDouble(range);
        }
        int index = (int) position;
        double near = node(index);
        double far = node(index + 1);
        return far < Double.POSITIVE_INFINITY ? near + (position - index) * (far - near) : exact.applyAsDouble(range);
    }

    private double node(int index) {
        if (index >= nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * index);
        }
        if (nodes[index] == 0) {
            nodes[index] = exact.applyAsDouble(1 + (double) index / NODES_PER_RANGE);
        }
        return nodes[index];
    }
}
