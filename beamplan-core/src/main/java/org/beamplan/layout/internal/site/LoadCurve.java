package org.beamplan.layout.internal.site;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * What a task would cost at any difficulty, as {@link Family} measures it: its edgeless load, times the ratios that real
 * plans have shown to that.
 */
final class LoadCurve {
    /** In difficulty. The edgeless load is worked out at such steps, and its logarithm is straight between them. */
    static final double STEP = 0.05;

    /** What edges and whole beams add in a large sector, in ln(load). */
    private static final double USUAL_LOG_RATIO = 0.03;

    /** Stands in for the ratio where no layout was found, to steer the next try well clear. */
    private static final double FAILED_LOG_RATIO = 3;

    private final DoubleUnaryOperator edgeless;
    private final Map<Double, Double> logEdgelessByStep;
    private final NavigableMap<Double, Double> realLoads;

    LoadCurve(DoubleUnaryOperator edgeless) {
        this.edgeless = edgeless;
        logEdgelessByStep = new ConcurrentHashMap<>();
        realLoads = new TreeMap<>();
    }

    /** A copy, which learns by itself from here on. */
    LoadCurve(LoadCurve other) {
        edgeless = other.edgeless;
        logEdgelessByStep = other.logEdgelessByStep;
        realLoads = new TreeMap<>(other.realLoads);
    }

    void learn(double difficulty, double realLoad) {
        realLoads.put(difficulty, realLoad);
    }

    double estimate(double difficulty) {
        Double known = realLoads.get(difficulty);
        return known != null ? known : Math.exp(logEdgeless(difficulty) + likelyLogRatio(difficulty));
    }

    private double likelyLogRatio(double difficulty) {
        Double below = realLoads.floorKey(difficulty);
        Double above = realLoads.higherKey(difficulty);
        if (above == null || Double.isInfinite(logEdgeless(above))) {
            return below == null ? USUAL_LOG_RATIO : logRatio(below);
        } else if (below != null) {
            double share = (difficulty - below) / (above - below);
            return (1 - share) * logRatio(below) + share * logRatio(above);
        }
        return Double.isFinite(realLoads.getOrDefault(above, 0.0))
                ? logRatio(above)
                : Math.max(USUAL_LOG_RATIO, FAILED_LOG_RATIO + (difficulty - above) / STEP);
    }

    private double logRatio(double difficulty) {
        double ratio = Math.log(realLoads.getOrDefault(difficulty, 0.0)) - logEdgeless(difficulty);
        return Double.isFinite(ratio) ? ratio : FAILED_LOG_RATIO;
    }

    /** A step whose harder end is out of reach is halved several times, to find how far the reach goes. */
    private double logEdgeless(double difficulty) {
        double steps = difficulty / STEP;
        for (double width = 1; width > 1e-3; width /= 2) {
            double lower = width * Math.floor(steps / width + 1e-9);
            double atLower = node(lower);
            if (steps - lower < 1e-9 || Double.isInfinite(atLower)) {
                return atLower;
            } else if (Double.isFinite(node(lower + width))) {
                return atLower + (steps - lower) / width * (node(lower + width) - atLower);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double node(double steps) {
        return logEdgelessByStep.computeIfAbsent(steps + 0.0, at -> Math.log(edgeless.applyAsDouble(at * STEP)));
    }
}
