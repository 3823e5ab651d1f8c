package org.beamplan.files.internal.input.study;

import java.util.Collections;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.scenario.Radar;

/** The keys of the widths and dwells that a sector may use: each a span, or a list in its place. */
final class Waveforms {
    private Waveforms() {}

    static boolean isElliptical(Values values) {
        return values.has(Key.ELEVATION_WIDTH_MIN)
                || values.has(Key.ELEVATION_WIDTH_MAX)
                || values.has(Key.ELEVATION_WIDTH_CHOICES);
    }

    static void check(Values values) {
        need(values, Key.BEAM_WIDTH_MIN, Key.BEAM_WIDTH_MAX, Key.BEAM_WIDTH_CHOICES);
        need(values, Key.DWELL_MIN, Key.DWELL_MAX, Key.DWELL_CHOICES);
        if (!isElliptical(values)) {
            return;
        }
        need(values, Key.ELEVATION_WIDTH_MIN, Key.ELEVATION_WIDTH_MAX, Key.ELEVATION_WIDTH_CHOICES);
        Key known = Sensitivities.hasLinkBudget(values) ? Key.GAIN_ELEVATION_WIDTH : Key.SENSITIVITY_ELEVATION_WIDTH;
        if (!values.has(known)) {
            values.refuse(
                    known,
                    "is missing, and radar.elevation_beam_width needs it, to scale the SNR. Add it, as in 4 deg.");
        }
    }

    private static void need(Values values, Key min, Key max, Key choices) {
        if (!values.has(choices)) {
            values.needPair(min, max, true);
        }
    }

    static double shortestDwell(Values values) {
        return values.has(Key.DWELL_CHOICES)
                ? Collections.min(values.list(Key.DWELL_CHOICES))
                : values.get(Key.DWELL_MIN);
    }

    static void set(Radar.Builder radar, Values values) {
        set(
                values,
                Key.BEAM_WIDTH_MIN,
                Key.BEAM_WIDTH_MAX,
                Key.BEAM_WIDTH_CHOICES,
                radar::beamWidth,
                radar::beamWidthChoices);
        set(
                values,
                Key.ELEVATION_WIDTH_MIN,
                Key.ELEVATION_WIDTH_MAX,
                Key.ELEVATION_WIDTH_CHOICES,
                radar::elevationBeamWidth,
                radar::elevationBeamWidthChoices);
        set(values, Key.DWELL_MIN, Key.DWELL_MAX, Key.DWELL_CHOICES, radar::dwellTime, radar::dwellTimeChoices);
    }

    private static void set(
            Values values, Key min, Key max, Key choices, BiConsumer<Double, Double> span, Consumer<double[]> list) {
        if (values.has(choices)) {
            list.accept(
                    values.list(choices).stream().mapToDouble(value -> value).toArray());
        } else if (values.has(min)) {
            span.accept(values.get(min), values.get(max));
        }
    }
}
