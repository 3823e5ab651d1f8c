package org.beamplan.detection;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.beamplan.internal.Crossing;

/**
 * What a sum of integrations is compared with: a fixed level, or a cell-averaging CFAR's multiple α of the sum of its
 * reference samples (Gandhi and Kassam, 1988).
 *
 * @param references the samples in that sum, N n; infinite for a fixed level
 * @param mean in units of one integration's mean noise power; α times the references
 */
record Threshold(int integrations, double references, double falseAlarmProbability, double mean) {
    /** Up to so many references, α may be so large that {@link ExactLaw}'s series would not end. */
    private static final int FEW_REFERENCES = 100;

    /** With no reference cells, the level is fixed. */
    static Threshold of(int integrations, int cells, double falseAlarmProbability) {
        double references = cells == 0 ? Double.POSITIVE_INFINITY : (double) cells * integrations;
        double mean = cells == 0
                ? fixedLevel(integrations, falseAlarmProbability)
                : references * factor(integrations, references, falseAlarmProbability);
        return new Threshold(integrations, references, falseAlarmProbability, mean);
    }

    private static double fixedLevel(int integrations, double falseAlarmProbability) {
        // One interval of many may have a false-alarm probability near 1.
        if (falseAlarmProbability > 0.5 && integrations == 1) {
            return -Math.log(falseAlarmProbability);
        }
        double spread = Math.sqrt(integrations);
        DoubleUnaryOperator excess = deviations -> Math.log(
                falseAlarmProbability / RegularizedGamma.Q.value(integrations, integrations + deviations * spread));
        return integrations
                + spread
                        * Crossing.lastAtOrBelowZero(excess, 4, -0.5, 60, 1e-15).orElseThrow();
    }

    /** Under noise alone, the tested sum's share of both sums has a beta distribution. */
    private static double factor(int integrations, double references, double falseAlarmProbability) {
        if (integrations == 1) {
            return Math.expm1(-Math.log(falseAlarmProbability) / references);
        }
        DoubleUnaryOperator falseAlarms = factor -> factor > 1
                ? RegularizedBeta.value(1 / (1 + factor), references, integrations)
                : RegularizedBeta.complement(factor / (1 + factor), integrations, references);
        double even = integrations / references;
        double spread = 1 / Math.sqrt(integrations);
        return even
                * Math.exp(spread
                        * Crossing.lastAtOrBelowZero(
                                        deviations -> Math.log(falseAlarmProbability
                                                / falseAlarms.applyAsDouble(even * Math.exp(spread * deviations))),
                                        4,
                                        -4,
                                        60,
                                        1e-15)
                                .orElseThrow());
    }

    /** α; 0 for a fixed level. */
    double factor() {
        return mean / references;
    }

    DetectionLaw exactLaw(Swerling swerling) {
        double samples = swerling.independentSamples(integrations);
        return references <= FEW_REFERENCES ? new FewReferencesLaw(samples, this) : new ExactLaw(samples, this);
    }
}
