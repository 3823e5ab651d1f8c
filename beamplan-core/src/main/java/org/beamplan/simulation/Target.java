package org.beamplan.simulation;

import org.beamplan.detection.Detector;
import org.beamplan.detection.Track;

/** One target on its way in: the cross-section that it keeps if scans are correlated, and the scans that have seen it. */
final class Target {
    /** Only two targets in a billion are brighter, against their mean cross-section. */
    private static final double BRIGHTEST = 20;

    private final Receiver receiver;
    private final Track track;
    private final double floorSnr;
    private final boolean isCorrelated;
    private final double keptCrossSection;

    /** Bit i says whether the scan i before the latest saw it. */
    private int hits;

    private long latestScan;

    Target(Detector detector, Receiver receiver) {
        this.receiver = receiver;
        track = detector.track();
        floorSnr = detector.floorSnr();
        isCorrelated = detector.hasCorrelatedScans();
        keptCrossSection = isCorrelated ? receiver.drawCrossSection() : 1;
    }

    /** The mean SNR under which no target's looks count. */
    static double faintestSnr(Detector detector) {
        return detector.floorSnr() / (detector.hasCorrelatedScans() ? BRIGHTEST : 1);
    }

    boolean counts(double meanSnr) {
        return keptCrossSection * meanSnr >= floorSnr;
    }

    /** Draws a look, and says whether it completes a track. Scans come in order, and two hits in one count once. */
    boolean isTrackedBy(long scan, double meanSnr) {
        boolean isHit = counts(meanSnr)
                && (isCorrelated ? receiver.detectsEcho(keptCrossSection * meanSnr) : receiver.detects(meanSnr));
        if (!isHit) {
            return false;
        }
        long since = scan - latestScan;
        hits = (hits == 0 || since >= track.scans() ? 0 : hits << since) | 1;
        latestScan = scan;
        return Integer.bitCount(hits & ((1 << track.scans()) - 1)) >= track.hits();
    }
}
