package org.beamplan.internal;

import java.util.function.DoubleUnaryOperator;

/** Golden-section search, which needs no smoothness: the functions it serves have kinks at their minima. */
public final class Golden {
    private static final double RATIO = (Math.sqrt(5) - 1) / 2;

    private Golden() {}

    /**
     * As {@link #minimise}, for an interval whose far parts are slow to evaluate: it first walks downhill from a start,
     * in steps that double. The function may be infinite above some point.
     */
    public static double minimiseNear(
            DoubleUnaryOperator function, double start, double firstStep, double min, double max, int steps) {
        if (max <= min) {
            return min;
        }
        double middle = Math.max(min, Math.min(max, start));
        double atMiddle = function.applyAsDouble(middle);
        double[] ends = {middle, middle};
        boolean moved = false;
        for (int side = 0; side < 2 && !moved; side++) {
            for (double step = side == 0 ? -firstStep : firstStep; middle != (side == 0 ? min : max); step *= 2) {
                ends[side] = Math.max(min, Math.min(max, middle + step));
                double value = function.applyAsDouble(ends[side]);
                if (!(value < atMiddle || (side == 0 && atMiddle == Double.POSITIVE_INFINITY))) {
                    break;
                }
                ends[1 - side] = middle;
                middle = ends[side];
                atMiddle = value;
                moved = true;
            }
        }
        double found = minimise(function, ends[0], ends[1], steps);
        return function.applyAsDouble(found) <= atMiddle ? found : middle;
    }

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
