package org.beamplan.internal;

import java.util.Arrays;

/** Finds a value's place among rising numbers. */
public final class Sorted {
    private Sorted() {}

    /** The index; -1 if all are above the value. */
    public static int lastAtOrBelow(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -2 - found;
    }

    /** The index; their number if all are below the value. */
    public static int firstAtOrAbove(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -1 - found;
    }
}
