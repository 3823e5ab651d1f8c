package org.beamplan.layout.internal.search;

import java.util.OptionalDouble;

/** A layout would need more cells than the limit. */
public final class TooManyCells extends RuntimeException {
    /** The most cells in a layout. */
    public static final int LIMIT = 200_000;

    private static final long serialVersionUID = 1;

    private final double count;

    /** About so many; NaN if the count is not known, because a direction is barely in reach. */
    TooManyCells(double count) {
        this.count = count;
    }

    static void check(double count) {
        if (count > LIMIT) {
            throw new TooManyCells(count);
        }
    }

    public OptionalDouble count() {
        return Double.isNaN(count) ? OptionalDouble.empty() : OptionalDouble.of(count);
    }
}
