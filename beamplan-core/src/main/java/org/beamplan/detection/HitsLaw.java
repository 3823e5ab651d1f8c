package org.beamplan.detection;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.beamplan.internal.Crossing;

/** M hits of n independent intervals: a binomial tail, which is an incomplete beta function. */
record HitsLaw(DetectionLaw interval, int hits, int intervals) implements DetectionLaw {
    /** One interval's false-alarm probability, for that of the whole look. */
    static double intervalFalseAlarms(int hits, int intervals, double falseAlarmProbability) {
        // Solved in the logarithm of the threshold, -ln p, which keeps its digits whether p is near 0 or 1.
        double threshold = Math.exp(Crossing.lastAtOrBelowZero(
                        x -> Math.log(falseAlarmProbability
                                / RegularizedBeta.value(Math.exp(-Math.exp(x)), hits, intervals - hits + 1)),
                        0,
                        -12,
                        4.1,
                        1e-16)
                .orElseThrow());
        return Math.exp(-threshold);
    }

    @Override
    public double pd(double snr) {
        double miss = miss(snr);
        return miss < 0.5 ? 1 - miss : RegularizedBeta.value(interval.pd(snr), hits, intervals - hits + 1);
    }

    @Override
    public double miss(double snr) {
        return RegularizedBeta.value(interval.miss(snr), intervals - hits + 1, hits);
    }
}
