package org.beamplan.internal;

/** The one rule for comparing a load with its limit. */
public final class Loads {
    /** So that a load copied from a result, and given back as the limit, is not called over budget. */
    public static final double ROUNDING = 1e-9;

    private Loads() {}

    public static boolean fits(double load, double limit) {
        return load <= limit * (1 + ROUNDING);
    }
}
