package org.beamplan.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.beamplan.detection.Detector;

/**
 * Draws one look's echo and noise, and compares their sum with the threshold.
 *
 * <p>White noise looks the same in every basis, so the n integrations are turned until all the echo lies in the first.
 * That one is drawn as a complex amplitude and the other n - 1, which hold noise alone, as one gamma variate. The sum has
 * exactly the distribution of n separate draws, at a cost that does not grow with n.
 */
final class Receiver {
    private static final double NOISE_DEVIATION = Math.sqrt(0.5);

    private final double threshold;
    private final ContinuousSampler gaussian;
    private final ContinuousSampler echoEnergyPerSnr;
    private final ContinuousSampler otherNoise;

    Receiver(Detector detector, UniformRandomProvider random) {
        int n = detector.integrations();
        threshold = detector.threshold();
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        // The cross-section is chi-square with 2 or 4 degrees of freedom, drawn once a look or once an integration.
        echoEnergyPerSnr = switch (detector.swerling()) {
            case CASE_0 -> () -> n;
            case CASE_1 -> gamma(random, 1, n);
            case CASE_2 -> gamma(random, n, 1);
            case CASE_3 -> gamma(random, 2, n / 2.0);
            case CASE_4 -> gamma(random, 2.0 * n, 0.5);
        };
        otherNoise = n == 1 ? () -> 0 : gamma(random, n - 1, 1);
    }

    private static ContinuousSampler gamma(UniformRandomProvider random, double shape, double scale) {
        return shape == 1
                ? ZigguratSampler.Exponential.of(random, scale)
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale);
    }

    boolean detects(double snr) {
        double inPhase = Math.sqrt(snr * echoEnergyPerSnr.sample()) + NOISE_DEVIATION * gaussian.sample();
        double quadrature = NOISE_DEVIATION * gaussian.sample();
        return inPhase * inPhase + quadrature * quadrature + otherNoise.sample() > threshold;
    }
}
