package org.beamplan.design;

import org.beamplan.design.internal.RoundBeams;
import org.beamplan.scenario.Scenario;

/** A requirement or bound that can hold the load up. */
public enum Limit {
    /** The required single-look Pd. */
    SINGLE_LOOK_PD,
    /** The required cumulative Pd. */
    CUMULATIVE_PD,
    /** The longest frame time allowed. */
    MAX_FRAME_TIME,
    /** The narrowest beam. */
    MIN_BEAM_WIDTH,
    /** The widest beam. */
    MAX_BEAM_WIDTH,
    /** The shortest dwell, or the round trip if that counts and is longer. */
    MIN_DWELL_TIME,
    /** The longest dwell. */
    MAX_DWELL_TIME;

    /**
     * This limit's value in a scenario: a probability, radians or seconds. An absent requirement is 0, and an absent
     * frame limit is positive infinity.
     */
    public double valueIn(Scenario scenario) {
        return switch (this) {
            case SINGLE_LOOK_PD -> scenario.singleLookPd().orElse(0);
            case CUMULATIVE_PD -> scenario.cumulativePd().orElse(0);
            case MAX_FRAME_TIME -> scenario.maxFrameTime().orElse(Double.POSITIVE_INFINITY);
            case MIN_BEAM_WIDTH -> RoundBeams.of(scenario).beamWidth().min();
            case MAX_BEAM_WIDTH -> RoundBeams.of(scenario).beamWidth().max();
            case MIN_DWELL_TIME -> Math.max(scenario.radar().dwellTime().min(), scenario.leastDwell(scenario.range()));
            case MAX_DWELL_TIME -> scenario.radar().dwellTime().max();
        };
    }
}
