package org.beamplan.detection;

import org.beamplan.internal.Check;

/**
 * What it takes to start a track: so many detections within so many scans in a row.
 *
 * @param hits M, from 1 to the scans
 * @param scans N, up to 8
 */
public record Track(int hits, int scans) {
    /** The most scans that a track may take. */
    public static final int MAX_SCANS = 8;

    /** The paper's requirement: one detection is enough. */
    public static final Track FIRST_DETECTION = new Track(1, 1);

    /** Checks the values. */
    public Track {
        Check.within("scans", scans, 1, MAX_SCANS);
        Check.within("hits", hits, 1, scans);
    }

    @Override
    public String toString() {
        return hits + " of " + scans;
    }
}
