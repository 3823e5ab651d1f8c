package org.beamplan.files.internal.input.study;

import java.util.List;
import java.util.Locale;
import org.beamplan.detection.Detector;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.LinkBudget;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;

/** Turns values that have passed the {@link Rules} into the library's objects. */
final class Assembly {
    /** Stands in for a range that is to be maximised; the search ignores it. */
    private static final double ANY_RANGE = 1e5;

    private Assembly() {}

    /** The top-level values calibrate the radar, which is the same radar whatever a sector's target. */
    static Scenario scenario(Values top, Values values, Goal goal) {
        Detector detector = Detectors.of(values);
        Scenario.Builder builder = Scenario.builder()
                .radar(radar(top, values))
                .detector(detector)
                .sector(sector(values))
                .airspace(Airspaces.of(values))
                .closingSpeed(values.get(Key.CLOSING_SPEED))
                .range(range(values))
                .maxLoad(values.get(Key.MAX_LOAD));
        if (values.has(Key.SINGLE_LOOK_PD)) {
            builder.singleLookPd(aboveNoise(values, Key.SINGLE_LOOK_PD, detector));
        }
        if (values.has(Key.CUMULATIVE_PD)) {
            builder.cumulativePd(values.get(Key.CUMULATIVE_PD));
        } else if (goal == Goal.HIGHEST_CUMULATIVE_PD) {
            builder.cumulativePd(Scenario.MIN_REQUIRED_PROBABILITY);
        }
        if (values.has(Key.MAX_FRAME_TIME)) {
            builder.maxFrameTime(values.get(Key.MAX_FRAME_TIME));
        }
        return builder.build();
    }

    /** At the shortest dwell. */
    static List<LinkBudget.Term> linkBudgetTerms(Values values, double range) {
        return linkBudget(values).terms(values.get(Key.TARGET_RCS), range, values.get(Key.DWELL_MIN), (int)
                values.get(Key.INTEGRATIONS));
    }

    private static double range(Values values) {
        return values.has(Key.RANGE) ? values.get(Key.RANGE) : ANY_RANGE;
    }

    private static Radar radar(Values top, Values values) {
        Radar.Builder radar = Radar.builder()
                .beamWidth(values.get(Key.BEAM_WIDTH_MIN), values.get(Key.BEAM_WIDTH_MAX))
                .dwellTime(values.get(Key.DWELL_MIN), values.get(Key.DWELL_MAX))
                .digitalBeamforming(values.is(Key.DIGITAL_BEAMFORMING, "true"))
                .beamWidthExponent(values.get(Key.BEAM_WIDTH_EXPONENT))
                .tilt(values.get(Key.TILT))
                .scanLossExponent(values.get(Key.SCAN_LOSS_EXPONENT))
                .sensitivity(sensitivity(top, values));
        Airspaces.frequencyKey(values).ifPresent(key -> radar.frequency(values.get(key)));
        return radar.build();
    }

    private static Sensitivity sensitivity(Values top, Values values) {
        if (Rules.hasLinkBudget(values)) {
            return linkBudget(values)
                    .sensitivity(values.get(Key.TARGET_RCS), ANY_RANGE, values.get(Key.DWELL_MIN), (int)
                            values.get(Key.INTEGRATIONS));
        }
        double snr = values.get(Key.SENSITIVITY_SNR);
        if (values.has(Key.SENSITIVITY_PD)) {
            Detector calibrating = Detectors.of(top);
            snr = calibrating.snrFor(aboveNoise(top, Key.SENSITIVITY_PD, calibrating));
        }
        return new Sensitivity(
                snr * (values.has(Key.TARGET_RCS) ? values.get(Key.TARGET_RCS) / values.get(Key.SENSITIVITY_RCS) : 1),
                values.get(Key.SENSITIVITY_RANGE),
                values.get(Key.SENSITIVITY_BEAM_WIDTH),
                values.get(Key.SENSITIVITY_DWELL));
    }

    private static LinkBudget linkBudget(Values values) {
        return LinkBudget.builder()
                .frequency(values.get(Key.LINK_FREQUENCY))
                .averagePower(values.get(Key.AVERAGE_POWER))
                .gains(values.get(Key.TRANSMIT_GAIN), values.get(Key.RECEIVE_GAIN), values.get(Key.GAIN_BEAM_WIDTH))
                .systemTemperature(values.get(Key.SYSTEM_TEMPERATURE))
                .losses(values.get(Key.LOSSES))
                .build();
    }

    private static Sector sector(Values values) {
        Interval azimuth = values.interval(Key.AZIMUTH_MIN, Key.AZIMUTH_MAX);
        int bars = (int) values.get(Key.BARS);
        Sector sector = values.has(Key.ELEVATION_MIN)
                ? Sector.of(azimuth.min(), azimuth.max(), values.get(Key.ELEVATION_MIN), values.get(Key.ELEVATION_MAX))
                : Sector.ofBars(azimuth.min(), azimuth.max(), bars);
        if (values.has(Key.BARS) && values.has(Key.ELEVATION_MIN)) {
            sector = sector.withBars(bars);
        }
        return values.is(Key.LATTICE, "rectangular") ? sector.withLattice(Lattice.RECTANGULAR) : sector;
    }

    /** Notes a Pd that noise alone gives, and returns a harmless one so that checking can go on. */
    private static double aboveNoise(Values values, Key key, Detector detector) {
        if (values.get(key) > detector.noisePd() * (1 + 1e-9)) {
            return values.get(key);
        }
        values.refuse(
                key,
                String.format(
                        Locale.ROOT,
                        "%s is no more than noise alone gives, %.3g. Raise it, or lower %s.",
                        values.quoted(key),
                        detector.noisePd(),
                        Key.FALSE_ALARM_PROBABILITY.path()));
        return 0.5;
    }
}
