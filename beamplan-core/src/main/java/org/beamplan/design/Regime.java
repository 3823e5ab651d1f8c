package org.beamplan.design;

/** Which of width, spacing and dwell buys more SNR most cheaply. In order of rising SNR. */
public enum Regime {
    /** The widest beam and shortest dwell have SNR to spare, so the spacing opens. Not in the paper. */
    WIDEST_BEAM,
    /** The shortest dwell, and a width that varies. The paper's phase 0 to 1. */
    NARROW_THE_BEAM,
    /** The narrowest beam and shortest dwell, and a spacing that varies. The paper's phase 1 to 2. */
    TIGHTEN_SPACING,
    /** The narrowest beam, and a dwell that varies. The paper's phase 2 to 3. */
    LENGTHEN_DWELL,
    /** The narrowest beam and longest dwell, so only a tighter spacing is left. Not in the paper. */
    LONGEST_DWELL
}
