package org.beamplan.design;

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
    /** The shortest dwell. */
    MIN_DWELL_TIME,
    /** The longest dwell. */
    MAX_DWELL_TIME
}
