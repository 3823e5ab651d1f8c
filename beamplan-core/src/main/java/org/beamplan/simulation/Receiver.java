package org.beamplan.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;

/**
 * Draws one look's echo, noise and reference cells, and decides as the receiver would: on the sum or on the count of
 * hits, and after an alert on the confirming dwell too.
 *
 * <p>White noise looks the same in every basis, so the integrations of one test are turned until all the echo lies in
 * the first. That one is drawn as a complex amplitude and the others, which hold noise alone, as one gamma variate. So
 * is the sum of the reference cells. The result has exactly the distribution of separate draws.
 */
final class Receiver {
    private static final double NOISE_DEVIATION = Math.sqrt(0.5);

    private final int tests;
    private final int hits;
    private final double alertThreshold;
    private final double confirmThreshold;

    /** 0 without confirmation. */
    private final double dwellRatio;

    private final ContinuousSampler gaussian;
    private final ContinuousSampler otherNoise;

    /** The noise level that the threshold is set by, over the true one. */
    private final ContinuousSampler noiseEstimate;

    // The cross-section is chi-square with 2 or 4 degrees of freedom, drawn once a look or once an integration.
    private final ContinuousSampler crossSectionOfLook;
    private final ContinuousSampler energyOfTest;

    Receiver(Detector detector, UniformRandomProvider random) {
        tests = testsInDwell(detector);
        hits = detector.requiredHits().orElse(1);
        int n = detector.integrations() / tests;
        alertThreshold = detector.threshold();
        confirmThreshold = detector.confirmation()
                .map(how -> threshold(detector, detector.falseAlarmProbability() / how.alertProbability()))
                .orElse(0.0);
        dwellRatio = detector.confirmation().map(Confirmation::dwellRatio).orElse(0.0);
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        otherNoise = n == 1 ? () -> 0 : gamma(random, n - 1, 1);
        double references = (double) n * detector.cfarCells().orElse(0);
        noiseEstimate = references == 0 ? () -> 1 : gamma(random, references, 1 / references);
        crossSectionOfLook = switch (detector.swerling()) {
            case CASE_1 -> gamma(random, 1, 1);
            case CASE_3 -> gamma(random, 2, 0.5);
            default -> () -> 1;
        };
        energyOfTest = switch (detector.swerling()) {
            case CASE_2 -> gamma(random, n, 1);
            case CASE_4 -> gamma(random, 2.0 * n, 0.5);
            default -> () -> n;
        };
    }

    static int testsInDwell(Detector detector) {
        return detector.requiredHits().isPresent() ? detector.integrations() : 1;
    }

    private static double threshold(Detector like, double falseAlarmProbability) {
        Detector plain = Detector.of(DetectionModel.EXACT, Swerling.CASE_0, falseAlarmProbability, like.integrations());
        Detector estimating = like.cfarCells().isPresent()
                ? plain.withCfarCells(like.cfarCells().getAsInt())
                : plain;
        return (like.requiredHits().isPresent()
                        ? estimating.withRequiredHits(like.requiredHits().getAsInt())
                        : estimating)
                .threshold();
    }

    private static ContinuousSampler gamma(UniformRandomProvider random, double shape, double scale) {
        return shape == 1
                ? ZigguratSampler.Exponential.of(random, scale)
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale);
    }

    boolean detects(double snr) {
        return detectsEcho(snr * drawCrossSection());
    }

    /** Over the mean; 1 for a target that is steady, or that changes within a look. */
    double drawCrossSection() {
        return crossSectionOfLook.sample();
    }

    /** At the SNR that a cross-section gives. */
    boolean detectsEcho(double echo) {
        return crosses(echo, alertThreshold) && (dwellRatio == 0 || crosses(dwellRatio * echo, confirmThreshold));
    }

    /** Whether a cell with noise alone raises an alert. */
    boolean alertsFalsely() {
        return crosses(0, alertThreshold);
    }

    private boolean crosses(double snr, double threshold) {
        int crossed = 0;
        for (int left = tests; crossed < hits && crossed + left >= hits; left--) {
            double inPhase =
                    (snr == 0 ? 0 : Math.sqrt(snr * energyOfTest.sample())) + NOISE_DEVIATION * gaussian.sample();
            double quadrature = NOISE_DEVIATION * gaussian.sample();
            crossed += inPhase * inPhase + quadrature * quadrature + otherNoise.sample()
                            > threshold * noiseEstimate.sample()
                    ? 1
                    : 0;
        }
        return crossed >= hits;
    }
}
