package org.beamplan.scenario;

/** How soon the echo from a direction's boundary must be back, for a beam to serve that direction. */
public enum RoundTrip {
    /** At any time. */
    IGNORE,
    /** Within the beam's dwell. */
    PER_DWELL,
    /** Within each of the dwell's coherent intervals, so that range is unambiguous. */
    PER_INTERVAL;

    private static final double SPEED_OF_LIGHT = 299_792_458;

    /** The seconds that an echo takes from a range in metres, there and back. */
    public static double seconds(double range) {
        return 2 * range / SPEED_OF_LIGHT;
    }
}
