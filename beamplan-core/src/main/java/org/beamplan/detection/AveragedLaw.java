package org.beamplan.detection;

import org.beamplan.internal.Crossing;

/**
 * A steady target's law, averaged over a cross-section that holds for the whole look: exponential for Swerling 1, and
 * gamma of shape 2 for Swerling 3. The integral is a trapezoidal sum in ln S, which converges geometrically for a smooth
 * integrand that dies away (Trefethen and Weideman, 2014). Its nodes are fixed, so the steady law is read only once.
 */
final class AveragedLaw implements DetectionLaw {
    /** In ln S. The sharpest steady law rises over 0.1, which this resolves to 1e-13. */
    private static final double STEP = 0.08;

    /** Under the first node, Pd is this near to that of noise, as a share; and so is the SNR to 0, against the middle. */
    private static final double NEGLIGIBLE_SHARE = 1e-12;

    /** Against the middle. Ends the search for the first node, which rounding could keep going. */
    private static final double LEAST_FIRST = 1e-30;

    /** No target's cross-section is so many times its mean. */
    private static final double MOST_OVER_MEAN = 100;

    /** Under this, four terms of the exponential's series are exact. */
    private static final double SMALL = 1e-4;

    private final int shape;
    private final double noisePd;

    /** An SNR at which a steady target is missed about half as often as no target. */
    private final double middle;

    private final double[] snrs;
    private final double[] overNoise;
    private final double[] misses;

    AveragedLaw(DetectionLaw steady, int shape) {
        this.shape = shape;
        noisePd = steady.pd(0);
        middle = Math.exp(
                Crossing.lastAtOrBelowZero(x -> (1 - noisePd) / 2 - steady.miss(Math.exp(x)), 0, -100, 100, STEP)
                        .orElseThrow());
        double first = middle * NEGLIGIBLE_SHARE;
        while (first > middle * LEAST_FIRST && steady.pd(first) > noisePd * (1 + NEGLIGIBLE_SHARE)) {
            first /= 4;
        }
        // The steady miss is log-concave in S, so it has halved some hundred times by here.
        double last = middle * MOST_OVER_MEAN;
        snrs = new double[2 + (int) (Math.log(last / first) / STEP)];
        overNoise = new double[snrs.length];
        misses = new double[snrs.length];
        for (int i = 0; i < snrs.length; i++) {
            snrs[i] = first * Math.exp(i * STEP);
            double small = snrs[i] < middle ? steady.pd(snrs[i]) : steady.miss(snrs[i]);
            overNoise[i] = Math.max(0, (snrs[i] < middle ? small : 1 - small) - noisePd);
            misses[i] = snrs[i] < middle ? 1 - small : small;
        }
    }

    @Override
    public double pd(double snr) {
        return snr < middle ? noisePd + mean(overNoise, snr) : 1 - mean(misses, snr);
    }

    @Override
    public double miss(double snr) {
        return snr < middle ? 1 - pd(snr) : mean(misses, snr);
    }

    private double mean(double[] values, double snr) {
        double perSnr = shape / snr;
        double sum = 0;
        for (int i = 0; i < snrs.length && snrs[i] < MOST_OVER_MEAN * snr; i++) {
            double x = snrs[i] * perSnr;
            double fall = x < SMALL ? 1 - x * (1 - x / 2 * (1 - x / 3)) : Math.exp(-x);
            sum += values[i] * (shape == 1 ? x : x * x) * fall;
        }
        return STEP * sum;
    }
}
