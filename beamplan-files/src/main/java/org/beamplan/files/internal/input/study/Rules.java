package org.beamplan.files.internal.input.study;

import static org.beamplan.files.internal.input.keys.Key.AVERAGE_POWER;
import static org.beamplan.files.internal.input.keys.Key.BARS;
import static org.beamplan.files.internal.input.keys.Key.BEAM_WIDTH_EXPONENT;
import static org.beamplan.files.internal.input.keys.Key.CUMULATIVE_PD;
import static org.beamplan.files.internal.input.keys.Key.ELEVATION_MAX;
import static org.beamplan.files.internal.input.keys.Key.ELEVATION_MIN;
import static org.beamplan.files.internal.input.keys.Key.LINK_FREQUENCY;
import static org.beamplan.files.internal.input.keys.Key.LOSSES;
import static org.beamplan.files.internal.input.keys.Key.MAX_FRAME_TIME;
import static org.beamplan.files.internal.input.keys.Key.MIN_RANGE;
import static org.beamplan.files.internal.input.keys.Key.RANGE;
import static org.beamplan.files.internal.input.keys.Key.SENSITIVITY_PD;
import static org.beamplan.files.internal.input.keys.Key.SENSITIVITY_RCS;
import static org.beamplan.files.internal.input.keys.Key.SENSITIVITY_SNR;
import static org.beamplan.files.internal.input.keys.Key.SINGLE_LOOK_PD;
import static org.beamplan.files.internal.input.keys.Key.SWERLING;
import static org.beamplan.files.internal.input.keys.Key.TARGET_RCS;

import java.util.EnumSet;
import java.util.Set;
import org.beamplan.files.internal.input.keys.Key;

/** Which keys are needed, and which go together. */
final class Rules {
    private static final Set<Key> SENSITIVITY = EnumSet.range(SENSITIVITY_SNR, SENSITIVITY_RCS);
    private static final Set<Key> LINK_BUDGET = EnumSet.range(LINK_FREQUENCY, LOSSES);

    private Rules() {}

    static boolean hasLinkBudget(Values values) {
        return values.hasAny(LINK_BUDGET);
    }

    static void checkRadar(Values values) {
        values.needPair(Key.BEAM_WIDTH_MIN, Key.BEAM_WIDTH_MAX, true);
        values.needPair(Key.DWELL_MIN, Key.DWELL_MAX, true);
        boolean measured = values.hasAny(SENSITIVITY);
        if (measured && hasLinkBudget(values)) {
            values.refuse(
                    values.has(SENSITIVITY_PD) ? SENSITIVITY_PD : SENSITIVITY_SNR,
                    "radar.sensitivity and radar.link_budget are both given, and each sets the radar's SNR. Keep one.");
        } else if (hasLinkBudget(values)) {
            values.need(LINK_FREQUENCY, AVERAGE_POWER, Key.TRANSMIT_GAIN, Key.RECEIVE_GAIN, Key.GAIN_BEAM_WIDTH);
            values.need(Key.SYSTEM_TEMPERATURE, LOSSES);
        } else {
            if (values.has(SENSITIVITY_SNR) == values.has(SENSITIVITY_PD)) {
                values.refuse(
                        SENSITIVITY_SNR,
                        values.has(SENSITIVITY_SNR)
                                ? "is given with radar.sensitivity.pd, which says the same. Keep one."
                                : "is missing. Add it, as in 13 dB, or give radar.sensitivity.pd or a radar.link_budget.");
            }
            if (measured) {
                values.need(Key.SENSITIVITY_RANGE, Key.SENSITIVITY_BEAM_WIDTH, Key.SENSITIVITY_DWELL);
            }
        }
        if (values.has(SENSITIVITY_PD)) {
            checkModel(values);
        }
    }

    static void checkSector(Values values, Goal goal, boolean hasSectors) {
        checkModel(values);
        values.need(Key.CLOSING_SPEED);
        if (hasLinkBudget(values) && !values.hasAny(SENSITIVITY)) {
            values.need(TARGET_RCS);
        } else if (!hasLinkBudget(values) && values.has(TARGET_RCS) && !values.has(SENSITIVITY_RCS)) {
            values.refuse(
                    TARGET_RCS,
                    values.quoted(TARGET_RCS) + " would have no effect, because the sensitivity does not say what"
                            + " cross-section it holds for. Add radar.sensitivity.rcs, or remove target.rcs.");
        }
        checkSearch(values);
        checkRequirements(values, goal);
        if (values.has(MIN_RANGE) && !hasSectors) {
            values.refuse(MIN_RANGE, "has a meaning only with sectors. Remove it, or use --maximize range.");
        } else if (values.get(MIN_RANGE) > values.get(RANGE)) {
            values.refuse(
                    MIN_RANGE,
                    values.quoted(MIN_RANGE) + " must be at most require.range, which is " + values.quoted(RANGE)
                            + ".");
        }
    }

    static void checkRealBeams(Values values) {
        if (!values.has(ELEVATION_MIN)) {
            values.refuse(
                    ELEVATION_MIN,
                    "is missing, and real beams need it. Add search.elevation, as in {min: 0 deg, max: 20 deg};"
                            + " search.bars is then the number of rows.");
        }
        checkExponent(values, 2);
    }

    private static void checkModel(Values values) {
        if (values.is(Key.MODEL, "barton") && values.is(SWERLING, "0")) {
            values.refuse(
                    SWERLING,
                    values.quoted(SWERLING)
                            + " is a steady target, for which barton has no form. Set detection.model to exact.");
        }
    }

    private static void checkSearch(Values values) {
        values.needPair(Key.AZIMUTH_MIN, Key.AZIMUTH_MAX, false);
        if (values.has(ELEVATION_MIN) || values.has(ELEVATION_MAX)) {
            values.needPair(ELEVATION_MIN, ELEVATION_MAX, false);
        } else if (!values.has(BARS)) {
            values.refuse(
                    ELEVATION_MIN,
                    "is missing. Add search.elevation, as in {min: 0 deg, max: 20 deg}, or search.bars.");
        }
        checkExponent(values, values.has(BARS) ? 1 : 2);
    }

    private static void checkExponent(Values values, int dimension) {
        if (values.get(BEAM_WIDTH_EXPONENT) <= dimension) {
            values.refuse(
                    BEAM_WIDTH_EXPONENT,
                    values.quoted(BEAM_WIDTH_EXPONENT) + " must be above " + dimension
                            + ", the lattice's dimension, for the method to hold. A pencil beam has 4.");
        }
    }

    private static void checkRequirements(Values values, Goal goal) {
        if (goal != Goal.LONGEST_RANGE) {
            values.need(RANGE);
        }
        if (values.has(CUMULATIVE_PD) || goal == Goal.HIGHEST_CUMULATIVE_PD) {
            return;
        }
        if (!values.has(SINGLE_LOOK_PD)) {
            values.refuse(CUMULATIVE_PD, "is missing. Add it, as in 0.9, or require.single_look_pd, or both.");
        } else if (!values.has(MAX_FRAME_TIME)) {
            values.refuse(
                    MAX_FRAME_TIME,
                    "is missing, and without require.cumulative_pd nothing else bounds the frame. Add either, as in 5 s.");
        }
    }
}
