package org.beamplan.design;

import org.beamplan.detection.ClosureCurve;
import org.beamplan.detection.Detector;

/**
 * Looks past the line search's minimum for a lower one. Each look that crosses the Pd floor puts a ripple on the load.
 * At the usual floor of 1e-3 the ripples are too shallow to matter, but a higher floor makes dips of their own.
 *
 * <p>One instance serves one search.
 */
final class RippleSearch {
    private static final double STEP = 0.005;
    private static final int MAX_STEPS = 400;
    /** Ripples are far shallower than this share of the load, so the walk ends once the load has risen by it. */
    private static final double DEEPEST_RIPPLE = 0.02;
    /** The walk ends just outside a limit, so that the solver sees the limit bind. */
    private static final double OVERSHOOT = 1 + 1e-8;

    private final BeamCurve beams;
    private final ClosureCurve frames;
    private int evaluations;

    RippleSearch(BeamCurve beams, ClosureCurve frames) {
        this.beams = beams;
        this.frames = frames;
    }

    /** The average over the cross-sections of correlated scans smooths the ripples away. */
    static boolean isNeededFor(Detector detector) {
        return detector.floorPd() > 1e-3 && !detector.hasCorrelatedScans();
    }

    /** The point of least load near the start, between the least SNR and the longest closure ratio allowed. */
    ClosureCurve.Point lowest(ClosureCurve.Point start, double leastSnr, double longestRatio) {
        double low = leastSnr / OVERSHOOT;
        double high = Double.isInfinite(longestRatio)
                ? longestRatio
                : counted(frames.atClosureRatio(longestRatio)).snr() * OVERSHOOT;
        double centreSnr = Math.max(low, Math.min(high, start.snr()));
        if (low >= high || !hasDesign(centreSnr)) {
            return start;
        }
        ClosureCurve.Point centre = counted(frames.atSnr(centreSnr, start));
        return cheaper(walk(centre, -STEP, low), walk(centre, STEP, high));
    }

    int evaluations() {
        return evaluations;
    }

    private ClosureCurve.Point walk(ClosureCurve.Point from, double step, double endSnr) {
        ClosureCurve.Point best = from;
        ClosureCurve.Point previous = from;
        for (int i = 0; i < MAX_STEPS && previous.snr() != endSnr; i++) {
            double next = previous.snr() * Math.exp(step);
            double snr = step > 0 ? Math.min(next, endSnr) : Math.max(next, endSnr);
            if (!hasDesign(snr) || cost(previous) > cost(best) * (1 + DEEPEST_RIPPLE)) {
                break;
            }
            ClosureCurve.Point point = counted(frames.atSnr(snr, previous));
            best = cheaper(cheaper(best, point), step > 0 ? dip(previous, point) : dip(point, previous));
            previous = point;
        }
        return best;
    }

    /** The minimum between two neighbours, if they enclose one; else the first. */
    private ClosureCurve.Point dip(ClosureCurve.Point lower, ClosureCurve.Point upper) {
        if (!wantsMoreSnr(lower) || wantsMoreSnr(upper)) {
            return lower;
        }
        LineSearch search = new LineSearch(beams, frames);
        search.consider(lower);
        search.consider(upper);
        ClosureCurve.Point minimum = search.run(LineSearch.KINK_TOLERANCE);
        evaluations += search.evaluations();
        return minimum;
    }

    private boolean wantsMoreSnr(ClosureCurve.Point point) {
        return LineSearch.wantsMoreSnr(beams, Math.log(beams.ceilingSnr() / point.snr()), point);
    }

    private boolean hasDesign(double snr) {
        return snr > frames.floorSnr() * OVERSHOOT && snr * OVERSHOOT < beams.ceilingSnr();
    }

    private ClosureCurve.Point cheaper(ClosureCurve.Point first, ClosureCurve.Point second) {
        return cost(second) < cost(first) ? second : first;
    }

    private double cost(ClosureCurve.Point point) {
        return beams.atSnr(point.snr()).orElseThrow().scanTime() / point.closureRatio();
    }

    private ClosureCurve.Point counted(ClosureCurve.Point point) {
        evaluations += point.evaluations();
        return point;
    }
}
