package org.beamplan.detection;

/**
 * The exact law for a CFAR with few reference samples, K, as a sum of K terms. The tested sum X is under α times theirs
 * exactly when a Poisson count of mean X / α is under K. That count's generating function is (1 - a z)^(n_e - n) (1 - b
 * z)^(-n_e) up to a factor, and its terms follow from Panjer's recursion (1981). Every term is positive, so nothing cancels.
 */
record FewReferencesLaw(double samples, Threshold threshold) implements DetectionLaw {
    private static final double CERTAIN_ENERGY = 1e100;
    private static final double NEGLIGIBLE_SHARE = 1e-18;

    @Override
    public double pd(double snr) {
        double miss = miss(snr);
        return miss < 0.99 ? 1 - miss : chanceOfCount(snr, false);
    }

    @Override
    public double miss(double snr) {
        return threshold.integrations() * snr > CERTAIN_ENERGY ? 0 : Math.min(1, chanceOfCount(snr, true));
    }

    private double chanceOfCount(double snr, boolean underReferences) {
        int n = threshold.integrations();
        double factor = threshold.factor();
        double energy = n * snr;
        double perSample = energy / samples;
        double a = 1 / (1 + factor);
        double b = (1 + perSample) / (1 + factor + perSample);
        double signalGain = factor * a * energy / (1 + factor + perSample);
        double signalLoss = Double.isInfinite(samples) ? energy * a : samples * Math.log1p(perSample * a);
        double term = Math.exp(-n * Math.log1p(1 / factor) - signalLoss);
        double fromNoise = 0;
        double fromSignal = 0;
        double sum = 0;
        for (int count = 0; underReferences ? count < threshold.references() : term > NEGLIGIBLE_SHARE * sum; count++) {
            sum += underReferences || count >= threshold.references() ? term : 0;
            fromSignal = b * fromSignal + signalGain * (fromNoise + term);
            fromNoise = a * (fromNoise + term);
            term = (n * fromNoise + fromSignal) / (count + 1);
        }
        return sum;
    }
}
