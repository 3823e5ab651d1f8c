package org.beamplan.simulation;

/** Whole-number counts, so that batches add up to the same result in any order. */
final class Tally {
    static final int BINS = 2000;

    /** Targets at the weakest direction, by the range of their first detection. */
    final long[] firstDetections = new long[BINS];

    long detectedAtWeakest;
    long detectedAnywhere;
    long detectedInOneLook;
    long emptyCells;
    long falseAlerts;

    synchronized void add(Tally batch) {
        detectedAtWeakest += batch.detectedAtWeakest;
        detectedAnywhere += batch.detectedAnywhere;
        detectedInOneLook += batch.detectedInOneLook;
        emptyCells += batch.emptyCells;
        falseAlerts += batch.falseAlerts;
        for (int bin = 0; bin < BINS; bin++) {
            firstDetections[bin] += batch.firstDetections[bin];
        }
    }
}
