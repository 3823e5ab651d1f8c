package org.beamplan.internal;

import java.util.function.DoubleUnaryOperator;

/** Golden-section search, which needs no smoothness: the functions it serves have kinks at their minima. */
public final class Golden {
    private static final double RATIO = (Math.sqrt(5) - 1) / 2;

    private Golden() {}

    /** The minimiser of a function with one minimum. Each step shrinks the interval to 0.618 of itself. */
    public static double minimise(DoubleUnaryOperator function, double min, double max, int steps) {
        if (max <= min) {
            return min;
        }
        double low = min;
        double high = max;
        double left = high - RATIO * (high - low);
        double right = low + RATIO * (high - low);
        double atLeft = function.applyAsDouble(left);
        double atRight = function.applyAsDouble(right);
        for (int step = 0; step < steps; step++) {
            if (atLeft <= atRight) {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - RATIO * (high - low);
                atLeft = function.applyAsDouble(left);
            } else {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + RATIO * (high - low);
                atRight = function.applyAsDouble(right);
            }
        }
        double inner = atLeft <= atRight ? left : right;
        double end = low == min ? min : max;
        boolean atEnd = (low == min || high == max) && function.applyAsDouble(end) <= Math.min(atLeft, atRight);
        return atEnd ? end : inner;
    }
}
