package org.beamplan.detection;

import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Check;
import org.beamplan.internal.Crossing;

/**
 * The paper's second subproblem: the pairs of SNR and closure ratio r_f at which cumulative Pd just meets a
 * requirement. The curve depends only on the detector and that requirement, not on range, speed, sector or power.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class ClosureCurve {
    /** Aiming this far inside the requirement lets rounding fall on the feasible side. */
    private static final double MARGIN = 1e-10;
    /** Newton's method squares the error, so a step this small is the last that matters. */
    private static final double LAST_STEP = 1e-5;

    private static final double LONGEST_STEP = 3;
    private static final int MAX_STEPS = 200;

    /** In ln S. No radar comes near it, and its exponential is still finite. */
    private static final double MOST_LOG_SNR = 600;

    /** The first step of the search for an SNR on a path that absorbs, in ln S: about the error of its first guess. */
    private static final double FIRST_STEP = 0.03;

    /** That step from a rough guess. */
    private static final double ROUGH_STEP = 0.5;

    private final CumulativeLaw law;
    private final double probability;
    private final double goal;

    /** The distance S^(-1/4) of the floor. */
    private final double farthest;

    private ClosureCurve(CumulativeLaw law, double cumulativePd) {
        this.law = law;
        probability = cumulativePd;
        farthest = law.farthest(cumulativePd);
        goal = -Math.log1p(-cumulativePd) * (1 + MARGIN);
    }

    /** The curve for a cumulative Pd from 0.05 to 0.999999. */
    public static ClosureCurve of(Detector detector, double cumulativePd) {
        return new ClosureCurve(detector.cumulativeLaw(), Check.within("cumulativePd", cumulativePd, 0.05, 0.999999));
    }

    /**
     * The linear SNR at which the curve begins: with no more, no frame is short enough. It is {@link Detector#floorSnr()},
     * unless scans are correlated; then just the required share of the targets is bright enough for any look to count.
     */
    public double floorSnr() {
        return MissTable.snr(farthest);
    }

    /** The longest closure ratio at a linear SNR above {@link #floorSnr()}. */
    public Point atSnr(double snr) {
        double reach = reach(snr);
        return solve(reach, reach / (1 + 1.5 * goal), true, snr);
    }

    /** As {@link #atSnr(double)}, and quicker when a nearby point of this curve is known. */
    public Point atSnr(double snr, Point near) {
        double reach = reach(snr);
        return solve(reach, near.closureRatio * Math.pow(reach / near.reach, near.elasticityInReach()), true, snr);
    }

    /** The least SNR at a closure ratio. */
    public Point atClosureRatio(double closureRatio) {
        Check.positive("closureRatio", closureRatio);
        return solve(closureRatio * (1 + 1.5 * goal), closureRatio, false, 0);
    }

    /** As {@link #atClosureRatio(double)}, and quicker when a nearby point of this curve is known. */
    public Point atClosureRatio(double closureRatio, Point near) {
        Check.positive("closureRatio", closureRatio);
        double reach = near.reach * Math.pow(closureRatio / near.closureRatio, 1 / near.elasticityInReach());
        return solve(reach, closureRatio, false, 0);
    }

    /**
     * The least linear SNR at a closure ratio, on a path that absorbs.
     *
     * @param extraLoss as for {@link Detector#cumulativePd(double, double, DoubleUnaryOperator)}
     */
    public double snrAt(double closureRatio, DoubleUnaryOperator extraLoss) {
        // The air spreads the looks out, much as a faster target would.
        double stretch = 1 + Math.log(Math.min(Double.MAX_VALUE, extraLoss.applyAsDouble(1.5))) / 2;
        DoubleUnaryOperator misses = law.against(Check.positive("closureRatio", closureRatio), extraLoss);
        return Math.exp(
                law.hasClosedForm()
                        ? logSnrAt(misses, Math.log(atClosureRatio(closureRatio * stretch).snr), FIRST_STEP)
                        : logSnrAt(misses, roughLogSnr(closureRatio * stretch), ROUGH_STEP));
    }

    /** Where free space is no quicker to solve, a guess: the looks that are needed fit between the floor and the range. */
    private double roughLogSnr(double closureRatio) {
        return Math.log(floorSnr()) + 1 + 4 * Math.log1p(closureRatio * (1 + 1.5 * goal));
    }

    private double logSnrAt(DoubleUnaryOperator misses, double guess, double step) {
        double hazard = -Math.log1p(-probability);
        double fall = Crossing.lastAtOrBelowZero(
                        steps -> Math.log(
                                hazard / Math.abs(Math.log(misses.applyAsDouble(Math.exp(guess - steps * step))))),
                        0,
                        (guess - MOST_LOG_SNR) / step,
                        (guess + MOST_LOG_SNR) / step,
                        1e-7 / step)
                .orElse((guess - MOST_LOG_SNR) / step);
        return guess - fall * step;
    }

    /** How far beyond the required range looks still count, as a fraction of that range. */
    private double reach(double snr) {
        double reach = farthest / MissTable.distance(Check.positive("snr", snr)) - 1;
        if (reach <= 0) {
            throw new IllegalArgumentException(
                    "snr is " + snr + ", but no frame is short enough at or below the floor, " + floorSnr());
        }
        return reach;
    }

    /**
     * Safeguarded Newton steps on ln(-ln(1 - Pc)), which is close to linear in ln r_f and in the logarithm of the
     * reach. One of the two is held; the offset moves the other towards a higher Pc.
     */
    private Point solve(double startReach, double startRatio, boolean holdSnr, double heldSnr) {
        // One pass over the cross-sections of correlated scans gives the SNR, and leaves the steps only its last
        // digits.
        double reach = holdSnr || !law.isCorrelated()
                ? startReach
                : Math.max(
                        1e-15,
                        Math.expm1((logSnrAt(
                                                law.against(startRatio, Closing.FREE_SPACE),
                                                roughLogSnr(startRatio),
                                                ROUGH_STEP)
                                        - Math.log(floorSnr()))
                                / 4));
        double ratio = startRatio;
        double offset = 0;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int evaluations = 1; evaluations <= MAX_STEPS; evaluations++) {
            CumulativeMiss miss = law.withSlopes(farthest / (1 + reach), ratio);
            double hazard = -Math.log(miss.value());
            if (hazard < goal) {
                low = offset;
            } else {
                high = offset;
            }
            double missFall = holdSnr ? miss.perLogRatio() : -4 * miss.perLogSnr() * reach / (1 + reach);
            double step = Math.log(goal / hazard) * miss.value() * hazard / missFall;
            boolean done = Math.abs(step) < LAST_STEP;
            if (!done && !(offset + step > low && offset + step < high && Math.abs(step) < LONGEST_STEP)) {
                boolean bracketed = high - low < Double.POSITIVE_INFINITY;
                step = bracketed ? (low + high) / 2 - offset : hazard < goal ? LONGEST_STEP : -LONGEST_STEP;
                done = high - low < 1e-12;
            }
            offset += step;
            if (holdSnr) {
                ratio *= Math.exp(-step);
            } else {
                reach *= Math.exp(step);
            }
            if (done) {
                double snr = holdSnr ? heldSnr : MissTable.snr(farthest / (1 + reach));
                double slope = miss.perLogRatio() > 0 ? -miss.perLogSnr() / miss.perLogRatio() : 0.25 + 0.25 / reach;
                return new Point(snr, reach, ratio, slope, evaluations);
            }
        }
        throw new IllegalStateException("The cumulative Pd root did not converge at a reach of " + reach);
    }

    /** A point on the curve, accurate to about 1e-9 relative. */
    public static final class Point {
        private final double snr;
        private final double reach;
        private final double closureRatio;
        private final double slope;
        private final int evaluations;

        private Point(double snr, double reach, double closureRatio, double slope, int evaluations) {
            this.snr = snr;
            this.reach = reach;
            this.closureRatio = closureRatio;
            this.slope = slope;
            this.evaluations = evaluations;
        }

        /** Linear SNR at the required range. */
        public double snr() {
            return snr;
        }

        /** r_f: closing speed times frame time, divided by the required range. */
        public double closureRatio() {
            return closureRatio;
        }

        /** d ln r_f / d ln S along the curve. It is never below 1/4. */
        public double slope() {
            return slope;
        }

        /** How many evaluations of cumulative Pd it took to find this point. */
        public int evaluations() {
            return evaluations;
        }

        private double elasticityInReach() {
            return 4 * slope * reach / (1 + reach);
        }
    }
}
