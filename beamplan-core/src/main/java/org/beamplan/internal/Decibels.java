package org.beamplan.internal;

/** Between decibels and the natural logarithms in which the library works. */
public final class Decibels {
    private static final double PER_LOG = 10 / Math.log(10);

    private Decibels() {}

    public static double ofLog(double log) {
        return PER_LOG * log;
    }

    public static double toLog(double decibels) {
        return decibels / PER_LOG;
    }
}
