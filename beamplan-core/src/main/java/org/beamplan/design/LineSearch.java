package org.beamplan.design;

import org.beamplan.detection.ClosureCurve;
import org.jspecify.annotations.Nullable;

/**
 * The paper's third subproblem, before the Pd requirement and the frame limit are applied: the SNR at which scan time
 * and frame time grow at the same rate. It compares the reciprocals of the two rates, since the beams' is then piecewise
 * linear in ln S and is met exactly, and the frame's is nearly linear and is followed by secants.
 *
 * <p>One instance serves one search.
 */
final class LineSearch {
    /** In ln S. At a smooth minimum, the load's own error is about the square of this. */
    static final double SMOOTH_TOLERANCE = 1e-5;
    /** At a kink, the load's error is in proportion to the tolerance. */
    static final double KINK_TOLERANCE = 1e-8;

    private static final int SECANT_STEPS = 8;
    private static final double USUAL_LOG_SNR_OVER_FLOOR = 2.3;

    private final BeamCurve beams;
    private final ClosureCurve frames;
    private double tooLittleHeadroom;
    private double tooMuchHeadroom;
    private double lastHeadroom;
    private double lastSnrPerFrame;
    private double proposal;
    private ClosureCurve.@Nullable Point last;
    private int evaluations;

    LineSearch(BeamCurve beams, ClosureCurve frames) {
        this.beams = beams;
        this.frames = frames;
        tooMuchHeadroom = Math.log(beams.ceilingSnr() / frames.floorSnr());
        // At the floor the frame time grows infinitely fast, which gives the first secant its other end.
        lastHeadroom = tooMuchHeadroom;
        proposal = Math.max(tooMuchHeadroom / 3, tooMuchHeadroom - USUAL_LOG_SNR_OVER_FLOOR);
    }

    /** Takes a known point of the closure curve into account, if it lies between those seen so far. */
    void consider(ClosureCurve.Point point) {
        double headroom = Math.log(beams.ceilingSnr() / point.snr());
        if (headroom > tooLittleHeadroom && headroom < tooMuchHeadroom) {
            advance(headroom, point);
        }
    }

    ClosureCurve.Point run(double relativeTolerance) {
        for (int step = 0; ; step++) {
            boolean inBracket = proposal > tooLittleHeadroom && proposal < tooMuchHeadroom;
            // Secants crawl at a kink, where the number of looks changes, so every other late step bisects.
            boolean bisect = !inBracket || (step >= SECANT_STEPS && step % 2 == 0);
            double headroom = bisect ? (tooLittleHeadroom + tooMuchHeadroom) / 2 : proposal;
            double snr = beams.ceilingSnr() * Math.exp(-headroom);
            ClosureCurve.Point point = last == null ? frames.atSnr(snr) : frames.atSnr(snr, last);
            evaluations += point.evaluations();
            advance(headroom, point);
            // Near the ceiling the load depends on the headroom's relative size.
            double tolerance = relativeTolerance * Math.min(1, headroom) + 1e-14;
            if (Math.abs(proposal - headroom) < tolerance || tooMuchHeadroom - tooLittleHeadroom < tolerance / 100) {
                return point;
            }
        }
    }

    int evaluations() {
        return evaluations;
    }

    /** Whether the load is still falling with SNR at this point. */
    static boolean wantsMoreSnr(BeamCurve beams, double headroom, ClosureCurve.Point point) {
        return point.slope() * beams.snrPerTime(headroom) > 1;
    }

    private void advance(double headroom, ClosureCurve.Point point) {
        if (wantsMoreSnr(beams, headroom, point)) {
            tooMuchHeadroom = headroom;
        } else {
            tooLittleHeadroom = headroom;
        }
        double snrPerFrame = 1 / point.slope();
        double rate = Math.max(1e-6, (snrPerFrame - lastSnrPerFrame) / (lastHeadroom - headroom));
        proposal = beams.headroomOnLine(snrPerFrame + rate * headroom, rate);
        lastHeadroom = headroom;
        lastSnrPerFrame = snrPerFrame;
        last = point;
    }
}
