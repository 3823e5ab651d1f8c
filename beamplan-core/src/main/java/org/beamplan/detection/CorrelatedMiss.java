package org.beamplan.detection;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.beamplan.internal.Crossing;

/**
 * 1 - Pc of a target that keeps one cross-section all the way in: a steady target's, averaged over a gamma law of mean 1.
 * The nodes lie at the SNRs that the steady target may have, so one set of them serves every mean SNR.
 */
final class CorrelatedMiss {
    private static final GaussRule RULE = GaussRule.ofOrder(8);

    // In ln S. The gamma law is smooth over the widest panel.
    private static final double WIDEST_PANEL = 1;
    private static final double NARROWEST_PANEL = 1e-4;
    private static final double MOST_LOG_SNR = 600;

    /** A panel is halved while its width times the error of its polynomial at its near end is more than this. */
    private static final double TOLERANCE = 1e-4;

    private static final double NEGLIGIBLE_MISS = 1e-9;

    /** What each node's value adds to the polynomial through them all, at the panel's near end. */
    private static final double[] AT_NEAR_END = new double[RULE.nodes.length];

    static {
        for (int i = 0; i < AT_NEAR_END.length; i++) {
            AT_NEAR_END[i] = 1;
            for (int j = 0; j < AT_NEAR_END.length; j++) {
                AT_NEAR_END[i] *= j == i ? 1 : RULE.nodes[j] / (RULE.nodes[j] - RULE.nodes[i]);
            }
        }
    }

    private final int shape;
    private final double floorSnr;
    private final double[] snrs;
    private final double[] weightedMisses;

    /** The steady target is always missed at the floor, and ever less often above it. */
    CorrelatedMiss(int shape, double floorSnr, DoubleUnaryOperator steadyMiss) {
        this.shape = shape;
        this.floorSnr = floorSnr;
        DoubleStream.Builder nodes = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        double[] misses = new double[RULE.nodes.length];
        double from = Math.log(floorSnr);
        double atFrom = 1;
        double width = WIDEST_PANEL;
        while (atFrom > NEGLIGIBLE_MISS && from < MOST_LOG_SNR) {
            double error = -atFrom;
            for (int i = 0; i < misses.length; i++) {
                misses[i] = steadyMiss.applyAsDouble(Math.exp(from + RULE.nodes[i] * width));
                error += AT_NEAR_END[i] * misses[i];
            }
            if (Math.abs(error) * width > TOLERANCE && width > NARROWEST_PANEL) {
                width /= 2;
                continue;
            }
            for (int i = 0; i < misses.length; i++) {
                nodes.add(Math.exp(from + RULE.nodes[i] * width));
                values.add(RULE.weights[i] * width * misses[i]);
            }
            from += width;
            atFrom = steadyMiss.applyAsDouble(Math.exp(from));
            width = Math.min(WIDEST_PANEL, 2 * width);
        }
        snrs = nodes.build().toArray();
        weightedMisses = values.build().toArray();
    }

    /** The cross-section, over its mean, that so large a share of the targets exceed. */
    static double exceededBy(int shape, double share) {
        return Math.exp(Crossing.lastAtOrBelowZero(
                        x -> Math.log(RegularizedGamma.P.value(shape, shape * Math.exp(x)) / (1 - share)),
                        0,
                        -40,
                        4,
                        1e-14)
                .orElseThrow());
    }

    double at(double meanSnr) {
        if (meanSnr == 0) {
            return 1;
        }
        double perSnr = shape / meanSnr;
        double miss = RegularizedGamma.P.value(shape, floorSnr * perSnr);
        for (int i = 0; i < snrs.length; i++) {
            double x = snrs[i] * perSnr;
            miss += x < MOST_LOG_SNR ? weightedMisses[i] * (shape == 1 ? x : x * x) * Math.exp(-x) : 0;
        }
        return Math.min(1, miss);
    }
}
