package org.beamplan.layout.internal.search;

/** A layout would need more cells than the limit. */
public final class TooManyCells extends RuntimeException {
    /** The most cells in a layout. */
    public static final int LIMIT = 200_000;

    private static final long serialVersionUID = 1;

    private final double count;

    private TooManyCells(double count) {
        this.count = count;
    }

    static void check(double count) {
        if (count > LIMIT) {
            throw new TooManyCells(count);
        }
    }

    /** About so many. */
    public double count() {
        return count;
    }
}
