package org.beamplan.detection;

/** The law that gives Pd from SNR. */
public enum DetectionModel {
    /** The exact statistics of a square-law detector, for Swerling 0 to 4. */
    EXACT,
    /** Barton's approximation, which Jang, Choi and Roh use, for Swerling 1 to 4. */
    BARTON
}
