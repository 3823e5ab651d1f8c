package org.beamplan.detection;

/** Gauss-Legendre nodes and weights on the interval from 0 to 1. */
final class GaussRule {
    static final int MAX_ORDER = 16;
    private static final GaussRule[] RULES = new GaussRule[MAX_ORDER + 1];

    static {
        for (int order = 1; order <= MAX_ORDER; order++) {
            RULES[order] = new GaussRule(order);
        }
    }

    final double[] nodes;
    final double[] weights;

    private GaussRule(int order) {
        nodes = new double[order];
        weights = new double[order];
        for (int i = 0; i < order; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (order + 0.5));
            double slope = 1;
            for (int newtonStep = 0; newtonStep < 6; newtonStep++) {
                double previous = 1;
                double legendre = x;
                for (int degree = 2; degree <= order; degree++) {
                    double next = ((2 * degree - 1) * x * legendre - (degree - 1) * previous) / degree;
                    previous = legendre;
                    legendre = next;
                }
                slope = order * (x * legendre - previous) / (x * x - 1);
                x -= legendre / slope;
            }
            nodes[i] = (1 - x) / 2;
            weights[i] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    static GaussRule ofOrder(int order) {
        return RULES[order];
    }
}
