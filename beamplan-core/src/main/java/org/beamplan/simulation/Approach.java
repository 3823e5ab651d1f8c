package org.beamplan.simulation;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.beamplan.detection.Detector;
import org.beamplan.internal.Crossing;
import org.beamplan.layout.Direction;

/**
 * A target that closes along a line of sight, with one look a frame from the best beam.
 *
 * @param strength that beam's SNR at a metre, in free space
 */
record Approach(Direction direction, Sky.Ray ray, double strength) {
    /** Looks that count have Pd of 1e-3 or more, so no target survives this many. */
    private static final int MAX_LOOKS = 100_000;

    double snrAt(double range) {
        return strength * ray.fading(range);
    }

    /** At the boundary. */
    double snr() {
        return snrAt(ray.boundary());
    }

    /** Where looks begin to count, in metres. */
    double farthest(Detector detector) {
        double inFreeSpace = Math.sqrt(Math.sqrt(strength / detector.floorSnr()));
        if (ray.logLoss().applyAsDouble(inFreeSpace) == 0) {
            return inFreeSpace;
        }
        DoubleUnaryOperator shortfall =
                logShare -> Math.log(detector.floorSnr() / snrAt(inFreeSpace * Math.exp(logShare)));
        return inFreeSpace
                * Math.exp(
                        Crossing.lastAtOrBelowZero(shortfall, 0, -50, 0, 1e-6).orElse(0) + 2e-6);
    }

    /**
     * The range of first detection in metres; 0 if the target arrives unseen.
     *
     * @param start the range from which it flies, at a random phase of the frame
     * @param closure the distance that it closes in a frame
     */
    double firstDetection(
            double start, double closure, double floorSnr, Receiver receiver, UniformRandomProvider random) {

        double first = start - closure * random.nextDouble();
        int counted = 0;
        for (long look = 0; counted < MAX_LOOKS && first - look * closure > 0; look++) {
            double snr = snrAt(first - look * closure);
            if (snr >= floorSnr) {
                counted++;
                if (receiver.detects(snr)) {
                    return first - look * closure;
                }
            }
        }
        return 0;
    }

    /** Whether the target is seen by the boundary. Looks are independent, so the nearest and surest are drawn first. */
    boolean isSeenInTime(double closure, double floorSnr, Receiver receiver, UniformRandomProvider random) {
        double last = ray.boundary() + closure * random.nextDouble();
        for (int look = 0; look < MAX_LOOKS; look++) {
            double snr = snrAt(last + look * closure);
            if (snr < floorSnr || receiver.detects(snr)) {
                return snr >= floorSnr;
            }
        }
        return false;
    }
}
