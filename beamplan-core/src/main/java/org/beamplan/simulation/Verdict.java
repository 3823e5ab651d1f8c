package org.beamplan.simulation;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** What the trials say of a probability that is required or promised. */
public enum Verdict {
    /** They bear it out, and would have shown a shortfall of 1 dB. */
    HOLDS,
    /** They do not contradict it, but are too few to have shown a shortfall of 1 dB. */
    UNTESTED,
    /** If it were true, so poor a result would come less than once in a million runs. */
    FAILS;

    /** So that a sound site of 64 sectors on four faces fails in less than one seed of a thousand. */
    private static final double SIGNIFICANCE = 1e-6;

    /** A claim that allows fewer misses than this in all the trials is too fine for them. */
    private static final int LEAST_MISSES = 10;

    /**
     * By the exact binomial law.
     *
     * @param ifWeaker what the probability would be with 1 dB less SNR
     */
    static Verdict on(long successes, long trials, double claimed, double ifWeaker) {
        if (isTooFew(successes, trials, claimed)) {
            return FAILS;
        }
        boolean isPlainlyAbove = isTooFew(trials - successes, trials, 1 - claimed);
        boolean wouldShow = trials * (1 - claimed) >= LEAST_MISSES
                && isTooFew((long) Math.ceil(trials * ifWeaker), trials, claimed);
        return isPlainlyAbove || wouldShow ? HOLDS : UNTESTED;
    }

    static boolean isTooFew(long successes, long trials, double probability) {
        return successes < trials
                && RegularizedBeta.complement(probability, successes + 1.0, (double) (trials - successes))
                        < SIGNIFICANCE;
    }
}
