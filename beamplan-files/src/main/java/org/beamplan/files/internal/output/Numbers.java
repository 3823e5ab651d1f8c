package org.beamplan.files.internal.output;

import tools.jackson.core.io.NumberOutput;

/** Numbers for machines to read. */
public final class Numbers {
    private Numbers() {}

    /** The shortest digits that read back as the same double, on every JDK and in every locale. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("A result is " + value);
        }
        return NumberOutput.toString(value, true);
    }

    /** In degrees; a bound that was written as 2.5 deg comes back as 2.5, and not one bit beside it. */
    public static double degrees(double radians) {
        double degrees = Math.toDegrees(radians);
        double rounded = Math.rint(degrees * 1e11) / 1e11;
        return Math.toRadians(rounded) == radians ? rounded : degrees;
    }

    public static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
