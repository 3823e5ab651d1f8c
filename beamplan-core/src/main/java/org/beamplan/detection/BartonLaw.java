package org.beamplan.detection;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Barton's universal equation, as Jang, Choi and Roh (2015) use it: Pd = Q(n_e, (T - n + n_e) / (1 + n S / n_e)). */
final class BartonLaw implements DetectionLaw {
    private final double samples;
    private final double shiftedThreshold;
    private final double snrGain;

    BartonLaw(double samples, int integrations, double threshold) {
        this.samples = samples;
        shiftedThreshold = threshold - integrations + samples;
        snrGain = integrations / samples;
    }

    @Override
    public double pd(double snr) {
        double x = shiftedThreshold / (1 + snrGain * snr);
        // Q itself wavers in its last bit near 1, which would break monotonicity.
        return x < samples ? 1 - RegularizedGamma.P.value(samples, x) : RegularizedGamma.Q.value(samples, x);
    }

    @Override
    public double miss(double snr) {
        return RegularizedGamma.P.value(samples, shiftedThreshold / (1 + snrGain * snr));
    }
}
