package org.beamplan.layout;

/** What a radar may be unable to do, whatever its SNR. */
public enum RadarLimit {
    /** Steer past {@link org.beamplan.scenario.Radar#maxScanAngle()}. */
    SCAN_ANGLE,
    /** Steer past {@link org.beamplan.scenario.Radar#maxElevationScanAngle()}. */
    ELEVATION_SCAN_ANGLE,
    /** Serve a direction with less than its {@linkplain org.beamplan.scenario.Scenario#leastDwell least dwell}. */
    ROUND_TRIP
}
