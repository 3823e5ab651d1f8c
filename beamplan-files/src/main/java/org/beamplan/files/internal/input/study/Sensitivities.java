package org.beamplan.files.internal.input.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.beamplan.detection.Detector;
import org.beamplan.files.internal.input.keys.Alternatives;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.scenario.LinkBudget;
import org.beamplan.scenario.Sensitivity;

/** The keys that set the radar's SNR, a known point or a link budget: their rules and the point that they make. */
final class Sensitivities {
    private static final Set<Key> MEASURED = EnumSet.range(Key.SENSITIVITY_SNR, Key.SENSITIVITY_RCS);
    private static final Set<Key> LINK_BUDGET = EnumSet.range(Key.LINK_FREQUENCY, Key.LOSSES);

    /** In metres. A link budget gives the same radar at whatever range it is worked out. */
    private static final double ANY_RANGE = 1e5;

    private Sensitivities() {}

    static boolean hasLinkBudget(Values values) {
        return values.hasAny(LINK_BUDGET);
    }

    static void check(Values top) {
        boolean measured = top.hasAny(MEASURED);
        if (measured && hasLinkBudget(top)) {
            top.refuse(
                    top.has(Key.SENSITIVITY_PD) ? Key.SENSITIVITY_PD : Key.SENSITIVITY_SNR,
                    "radar.sensitivity and radar.link_budget are both given, and each sets the radar's SNR. Keep one.");
        } else if (hasLinkBudget(top)) {
            checkLinkBudget(top);
        } else {
            if (!top.has(Key.SENSITIVITY_SNR) && !top.has(Key.SENSITIVITY_PD)) {
                top.refuse(
                        Key.SENSITIVITY_SNR,
                        "is missing. Add it, as in 13 dB, or give radar.sensitivity.pd or a radar.link_budget.");
            }
            if (measured) {
                top.need(Key.SENSITIVITY_RANGE, Key.SENSITIVITY_BEAM_WIDTH, Key.SENSITIVITY_DWELL);
            }
        }
        if (top.has(Key.SENSITIVITY_PD)) {
            Detectors.check(top);
        }
    }

    private static void checkLinkBudget(Values top) {
        top.need(Key.LINK_FREQUENCY, Key.TRANSMIT_GAIN, Key.RECEIVE_GAIN, Key.GAIN_BEAM_WIDTH, Key.LOSSES);
        if (!top.has(Key.SYSTEM_TEMPERATURE)) {
            top.need(top.hasAny(Alternatives.to(Key.SYSTEM_TEMPERATURE)) ? Key.NOISE_FIGURE : Key.SYSTEM_TEMPERATURE);
        }
        if (top.has(Key.AVERAGE_POWER) || !top.hasAny(Alternatives.to(Key.AVERAGE_POWER))) {
            top.need(Key.AVERAGE_POWER);
            return;
        }
        top.need(Key.PEAK_POWER);
        if (!top.has(Key.DUTY_FACTOR) && (top.has(Key.PULSE_WIDTH) || top.has(Key.PRF))) {
            top.need(Key.PULSE_WIDTH, Key.PRF);
        } else if (!top.has(Key.DUTY_FACTOR)) {
            top.refuse(
                    Key.DUTY_FACTOR,
                    "is missing, and peak_power needs it. Add it, as in 8 %, or give pulse_width and prf.");
        }
        if (dutyFactor(top) > 1) {
            top.refuse(
                    Key.PULSE_WIDTH,
                    top.quoted(Key.PULSE_WIDTH) + " is longer than the time between pulses at a prf of "
                            + top.quoted(Key.PRF) + ". Shorten it, or lower the prf.");
        }
    }

    static void checkTarget(Values values) {
        if (hasLinkBudget(values) && !values.hasAny(MEASURED)) {
            values.need(Key.TARGET_RCS);
        } else if (!hasLinkBudget(values)
                && values.has(Key.TARGET_RCS)
                && !values.has(Key.SENSITIVITY_RCS)
                && !Clutters.isStated(values)) {
            values.refuse(
                    Key.TARGET_RCS,
                    values.quoted(Key.TARGET_RCS) + " would have no effect, because the sensitivity does not say what"
                            + " cross-section it holds for. Add radar.sensitivity.rcs, or remove target.rcs.");
        }
    }

    /** The top-level values calibrate the radar, which is the same radar whatever a sector's target and detector. */
    static Sensitivity of(Values top, Values values) {
        if (hasLinkBudget(values)) {
            return linkBudget(values)
                    .sensitivity(values.get(Key.TARGET_RCS), ANY_RANGE, Waveforms.shortestDwell(values), (int)
                            values.get(Key.INTEGRATIONS));
        }
        double snr = values.get(Key.SENSITIVITY_SNR);
        if (values.has(Key.SENSITIVITY_PD)) {
            Detector calibrating = Detectors.of(top);
            snr = Detectors.snrFor(calibrating, Detectors.aboveNoise(top, Key.SENSITIVITY_PD, calibrating));
        }
        snr *= values.has(Key.TARGET_RCS) && values.has(Key.SENSITIVITY_RCS)
                ? values.get(Key.TARGET_RCS) / values.get(Key.SENSITIVITY_RCS)
                : 1;
        return new Sensitivity(
                snr * (top.get(Key.INTEGRATIONS) / values.get(Key.INTEGRATIONS)),
                values.get(Key.SENSITIVITY_RANGE),
                meanWidth(values, Key.SENSITIVITY_BEAM_WIDTH, Key.SENSITIVITY_ELEVATION_WIDTH),
                values.get(Key.SENSITIVITY_DWELL));
    }

    static double meanWidth(Values values, Key azimuth, Key elevation) {
        return values.has(elevation) ? Math.sqrt(values.get(azimuth) * values.get(elevation)) : values.get(azimuth);
    }

    /** At the shortest dwell. */
    static List<LinkBudget.Term> terms(Values values, double range) {
        return linkBudget(values).terms(values.get(Key.TARGET_RCS), range, Waveforms.shortestDwell(values), (int)
                values.get(Key.INTEGRATIONS));
    }

    private static double dutyFactor(Values values) {
        return values.has(Key.DUTY_FACTOR)
                ? values.get(Key.DUTY_FACTOR)
                : values.get(Key.PULSE_WIDTH) * values.get(Key.PRF);
    }

    private static LinkBudget linkBudget(Values values) {
        LinkBudget.Builder budget = LinkBudget.builder()
                .frequency(values.get(Key.LINK_FREQUENCY))
                .averagePower(values.get(Key.AVERAGE_POWER))
                .gains(
                        values.get(Key.TRANSMIT_GAIN),
                        values.get(Key.RECEIVE_GAIN),
                        meanWidth(values, Key.GAIN_BEAM_WIDTH, Key.GAIN_ELEVATION_WIDTH))
                .systemTemperature(values.get(Key.SYSTEM_TEMPERATURE))
                .losses(values.get(Key.LOSSES));
        if (values.has(Key.PEAK_POWER)) {
            budget.peakPower(values.get(Key.PEAK_POWER), dutyFactor(values));
        }
        if (values.has(Key.NOISE_FIGURE)) {
            budget.noiseFigure(values.get(Key.NOISE_FIGURE), values.get(Key.ANTENNA_TEMPERATURE));
        }
        return budget.build();
    }
}
