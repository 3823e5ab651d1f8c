package org.beamplan.layout.internal.estimate;

import org.beamplan.layout.internal.need.Gates;
import org.beamplan.layout.internal.need.Gating;
import org.beamplan.scenario.Clutter;

/** How well a beam serves a direction. It never falls as the peak or the gain rises, nor rises with a clutter cell. */
interface Merit {
    /** What the beam gives, over what the gates ask. */
    Merit MARGIN =
            (gates, aim) -> aim.peak() * aim.gain() / gates.most(aim.peak() * aim.rain(), aim.peak() * aim.ground());

    double of(Gates gates, Aim aim);

    /**
     * The most that one echo could be multiplied by with the direction still served. If it is not served even without that
     * echo, this is the margin less 1, so that a search has a slope to follow.
     */
    static Merit mostEcho(Clutter.Source source) {
        boolean isRain = source == Clutter.Source.RAIN;
        return (gates, aim) -> {
            double most = Double.POSITIVE_INFINITY;
            for (int gate = 0; gate < Gating.GATES; gate++) {
                double rain = gates.term(gate, Gating.RAIN) * aim.rain();
                double ground = gates.term(gate, Gating.GROUND) * aim.ground();
                double rest = gates.term(gate, Gating.NOISE) / aim.peak() + (isRain ? ground : rain);
                if (rest > 0) {
                    double spare = aim.gain() - rest;
                    most = Math.min(most, spare > 0 ? spare / (isRain ? rain : ground) : spare / rest);
                }
            }
            return most;
        };
    }
}
