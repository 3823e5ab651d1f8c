package org.beamplan.detection;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The exact law as a mixture. Given a count J, the detector's sum is gamma distributed with shape n + J; J is Poisson
 * for a steady target and negative binomial otherwise. Every term is positive, so nothing cancels.
 */
final class ExactLaw implements DetectionLaw {
    /** Far enough down that a miss probability of 1e-20 keeps its leading digits. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-26;

    private static final double RESCALE_AT = 1e150;
    private static final double CERTAIN_ENERGY = 1e100;

    private final double samples;
    private final int integrations;
    private final double[] pdGivenCount;
    private final double[] missGivenCount;
    private final double[] reciprocals;

    ExactLaw(double samples, Threshold threshold) {
        this.samples = samples;
        integrations = threshold.integrations();
        double falseAlarmProbability = threshold.falseAlarmProbability();
        double[] weights = weights(threshold);
        double scale = (1 - falseAlarmProbability) / Arrays.stream(weights).sum();
        int count = weights.length;
        pdGivenCount = new double[count];
        missGivenCount = new double[count];
        reciprocals = new double[count];
        double detected = falseAlarmProbability;
        double missed = 0;
        for (int j = 0; j < count; j++) {
            pdGivenCount[j] = detected;
            detected += scale * weights[j];
            missed += scale * weights[count - 1 - j];
            missGivenCount[count - 1 - j] = missed;
            reciprocals[j] = 1.0 / (j + 1);
        }
    }

    /** Poisson(n + k; T) for k = 0, 1, ..., up to a common factor; negative binomial where a CFAR makes T vary. */
    private static double[] weights(Threshold threshold) {
        double growth = threshold.factor() / (1 + threshold.factor());
        double base = threshold.mean() / (1 + threshold.factor());
        double[] weights = new double[64];
        double weight = 1;
        double peak = 1;
        int count = 0;
        while (weight > NEGLIGIBLE_WEIGHT * peak) {
            if (count == weights.length) {
                weights = Arrays.copyOf(weights, 2 * count);
            }
            weights[count++] = weight;
            int next = threshold.integrations() + count;
            weight *= (base + growth * (next - 1)) / next;
            peak = Math.max(peak, weight);
        }
        return Arrays.copyOf(weights, count);
    }

    @Override
    public double pd(double snr) {
        double miss = miss(snr);
        if (miss < 0.99) {
            return 1 - miss;
        }
        double energy = integrations * snr;
        return mix(pdGivenCount, energy) + countBeyondTable(energy);
    }

    @Override
    public double miss(double snr) {
        double energy = integrations * snr;
        return energy > CERTAIN_ENERGY ? 0 : Math.min(1, mix(missGivenCount, energy));
    }

    /** The sum of P(J = j) times the table's entry j, for a J whose mean is the energy. */
    private double mix(double[] table, double energy) {
        boolean steady = Double.isInfinite(samples);
        double growth = steady ? 0 : energy / (energy + samples);
        double base = steady ? energy : samples * growth;
        // P(J = 0) underflows with many integrations, so it is carried as a logarithm.
        double logScale = steady ? -energy : -samples * Math.log1p(energy / samples);
        double mass = 1;
        double sum = 0;
        for (int j = 0; j < table.length; j++) {
            sum += mass * table[j];
            mass *= (base + j * growth) * reciprocals[j];
            if (mass > RESCALE_AT) {
                mass /= RESCALE_AT;
                sum /= RESCALE_AT;
                logScale += Math.log(RESCALE_AT);
            }
        }
        return logScale > -700 ? sum * Math.exp(logScale) : Math.exp(Math.log(sum) + logScale);
    }

    private double countBeyondTable(double energy) {
        return Double.isInfinite(samples)
                ? RegularizedGamma.P.value(pdGivenCount.length, energy)
                : RegularizedBeta.value(energy / (energy + samples), pdGivenCount.length, samples);
    }
}
