package org.beamplan.simulation;

import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.internal.Check;
import org.beamplan.scenario.Interval;

/** What the simulated targets showed. Unless a method says otherwise, it speaks of the weakest direction. Immutable. */
public final class SimulationResult {
    private static final double Z_95 = 1.959963984540054;
    private static final double STANDARD_ERRORS_TO_FAIL = 4;

    private final Subject subject;
    private final long trials;
    private final Tally tally;
    private final double farthestRange;

    SimulationResult(Subject subject, long trials, Tally tally, double farthestRange) {
        this.subject = subject;
        this.trials = trials;
        this.tally = tally;
        this.farthestRange = farthestRange;
    }

    /** The number of targets behind each estimate. */
    public long trials() {
        return trials;
    }

    /** The cumulative Pd that the plan or design claims. */
    public double promisedCumulativePd() {
        return subject.promised();
    }

    /** The share of targets detected by the required range. */
    public double cumulativePd() {
        return (double) tally.detectedAtWeakest / trials;
    }

    /** Wilson's 95 % interval for {@link #cumulativePd()}. */
    public Interval confidenceInterval() {
        return wilson(cumulativePd());
    }

    /** The share detected of the targets that were spread over the sector, or over the idealised lattice's cell. */
    public double averageCumulativePd() {
        return (double) tally.detectedAnywhere / trials;
    }

    /** Wilson's 95 % interval for {@link #averageCumulativePd()}. */
    public Interval averageConfidenceInterval() {
        return wilson(averageCumulativePd());
    }

    /** False only if the result is more than four standard errors under the promise. */
    public boolean holds() {
        return isConsistentWith(subject.promised());
    }

    /** Whether the check failed only because Barton's approximation promised more than the exact law gives. */
    public boolean failsBecauseOfBarton() {
        Detector detector = subject.scenario().detector();
        if (holds() || detector.model() != DetectionModel.BARTON) {
            return false;
        }
        Detector exact = Detector.of(
                DetectionModel.EXACT, detector.swerling(), detector.falseAlarmProbability(), detector.integrations());
        double closure = subject.scenario().closingSpeed()
                * subject.frameTime()
                / subject.weakest().line().boundary();
        return isConsistentWith(exact.cumulativePd(subject.weakest().snr(), closure));
    }

    /** The range at which looks begin to count, in metres. No target is detected beyond it. */
    public double farthestRange() {
        return farthestRange;
    }

    /** The share of targets first detected at or beyond a range in metres, resolved to 1/2000 of the farthest range. */
    public double shareDetectedBy(double range) {
        double position = Check.within("range", range, 0, Double.MAX_VALUE) / farthestRange * Tally.BINS;
        double count = 0;
        for (int bin = Tally.BINS - 1; bin >= 0 && bin + 1 > position; bin--) {
            count += tally.firstDetections[bin] * Math.min(1, bin + 1 - position);
        }
        return count / trials;
    }

    /** The range in metres by which this share of the targets has been detected; 0 if so many never are. */
    public double rangeByWhich(double share) {
        double wanted = Check.within("share", share, 0, 1) * trials;
        for (int bin = Tally.BINS - 1; bin >= 0; bin--) {
            long count = tally.firstDetections[bin];
            if (count > 0 && count >= wanted) {
                return (bin + 1 - wanted / count) * farthestRange / Tally.BINS;
            }
            wanted -= count;
        }
        return 0;
    }

    private boolean isConsistentWith(double expected) {
        // The larger of the two variances, so that a single miss cannot fail a promise very close to 1.
        double seen = cumulativePd();
        double variance = Math.max(expected * (1 - expected), seen * (1 - seen));
        return seen >= expected - STANDARD_ERRORS_TO_FAIL * Math.sqrt(variance / trials);
    }

    private Interval wilson(double share) {
        double spread = Z_95 * Z_95 / trials;
        double centre = (share + spread / 2) / (1 + spread);
        double half = Math.sqrt(spread * (share * (1 - share) + spread / 4)) / (1 + spread);
        double low = share == 0 ? 0 : centre - half;
        double high = share == 1 ? 1 : centre + half;
        return new Interval(low, high);
    }
}
