package org.beamplan.detection;

import org.beamplan.internal.Check;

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

    private final MissTable table;
    private final double goal;

    private ClosureCurve(MissTable table, double cumulativePd) {
        this.table = table;
        goal = -Math.log1p(-cumulativePd) * (1 + MARGIN);
    }

    /** The curve for a cumulative Pd from 0.05 to 0.999999. */
    public static ClosureCurve of(Detector detector, double cumulativePd) {
        return new ClosureCurve(detector.table(), Check.within("cumulativePd", cumulativePd, 0.05, 0.999999));
    }

    /** The longest closure ratio at a linear SNR above {@link Detector#floorSnr()}. */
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

    /** How far beyond the required range looks still count, as a fraction of that range. */
    private double reach(double snr) {
        double reach = table.farthest / MissTable.distance(Check.positive("snr", snr)) - 1;
        if (reach <= 0) {
            throw new IllegalArgumentException(
                    "snr is " + snr + ", but no look counts at or below the floor, " + MissTable.snr(table.farthest));
        }
        return reach;
    }

    /**
     * Safeguarded Newton steps on ln(-ln(1 - Pc)), which is close to linear in ln r_f and in the logarithm of the
     * reach. One of the two is held; the offset moves the other towards a higher Pc.
     */
    private Point solve(double startReach, double startRatio, boolean holdSnr, double heldSnr) {
        double reach = startReach;
        double ratio = startRatio;
        double offset = 0;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int evaluations = 1; evaluations <= MAX_STEPS; evaluations++) {
            CumulativeMiss miss = CumulativeMiss.of(table, table.farthest / (1 + reach), ratio);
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
                double snr = holdSnr ? heldSnr : MissTable.snr(table.farthest / (1 + reach));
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
