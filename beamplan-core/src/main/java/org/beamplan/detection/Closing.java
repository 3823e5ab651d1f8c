package org.beamplan.detection;

import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Crossing;

/**
 * Where a closing target lies in a {@link MissTable}. Ranges are multiples of the required one.
 *
 * @param nearest the distance S^(-1/4) of the required range
 * @param stretch at each range, the fourth root of the linear loss beyond that at the required one
 */
record Closing(MissTable table, double nearest, DoubleUnaryOperator stretch) {
    static final DoubleUnaryOperator FREE_SPACE = range -> 1;

    boolean isInFreeSpace() {
        return stretch == FREE_SPACE;
    }

    double distance(double range) {
        return isInFreeSpace() ? nearest * range : nearest * range * stretch.applyAsDouble(range);
    }

    double miss(double range) {
        return table.miss(distance(range));
    }

    /** How far beyond the required range looks count; 0 if none does. */
    double window() {
        if (nearest >= table.farthest) {
            return 0;
        }
        return isInFreeSpace()
                ? table.farthest / nearest - 1
                : Math.expm1(Crossing.lastAtOrBelowZero(
                                logRange -> Math.log(distance(Math.exp(logRange)) / table.farthest),
                                0,
                                0,
                                Math.log(table.farthest / nearest),
                                1e-13)
                        .orElse(0));
    }
}
