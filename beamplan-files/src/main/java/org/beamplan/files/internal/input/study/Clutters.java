package org.beamplan.files.internal.input.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.scenario.Clutter;

/** The keys of the echoes of rain and ground: their rules, their warnings and the clutter that they make. */
final class Clutters {
    /** In hertz. Above it, large drops are no longer small against the wavelength. */
    private static final double RAYLEIGH_LIMIT = 10.5e9;

    private Clutters() {}

    static boolean isStated(Values values) {
        return values.has(Key.RAIN_IMPROVEMENT) || values.has(Key.GROUND_IMPROVEMENT);
    }

    static Optional<Clutter> of(Values values) {
        if (!isStated(values)) {
            return Optional.empty();
        }
        Clutter.Builder clutter = Clutter.builder()
                .targetCrossSection(values.get(Key.TARGET_RCS))
                .sidelobeLevel(values.get(Key.SIDELOBE_LEVEL));
        values.find(Key.RANGE_RESOLUTION).ifPresent(clutter::rangeResolution);
        values.find(Key.BANDWIDTH).ifPresent(clutter::bandwidth);
        values.find(Key.RAIN_IMPROVEMENT).ifPresent(ratio -> clutter.improvement(Clutter.Source.RAIN, ratio));
        values.find(Key.GROUND_IMPROVEMENT).ifPresent(ratio -> clutter.improvement(Clutter.Source.GROUND, ratio));
        values.find(Key.GROUND_REFLECTIVITY).ifPresent(clutter::groundReflectivity);
        values.find(Key.GROUND_RANGE).ifPresent(clutter::groundRange);
        return Optional.of(clutter.build());
    }

    static void check(Values values) {
        if (!isStated(values)) {
            return;
        }
        if (!values.has(Key.RANGE_RESOLUTION) && !values.has(Key.BANDWIDTH)) {
            values.refuse(
                    Key.RANGE_RESOLUTION,
                    "is missing, and radar.clutter_improvement needs it to size the cell that echoes. Add it, as in"
                            + " 150 m, or give radar.bandwidth.");
        }
        if (!values.has(Key.TARGET_RCS) && !Sensitivities.hasLinkBudget(values)) {
            values.refuse(
                    Key.TARGET_RCS,
                    "is missing, and radar.clutter_improvement needs it to weigh the target against the clutter."
                            + " Add it, as in 1 m2.");
        }
        if (values.has(Key.GROUND_IMPROVEMENT)) {
            checkGround(values);
        }
    }

    private static void checkGround(Values values) {
        if (!values.has(Key.GROUND_REFLECTIVITY)) {
            values.refuse(
                    Key.GROUND_REFLECTIVITY,
                    "is missing, and radar.clutter_improvement.ground needs it. Add it, as in -20 dB.");
        }
        if (List.of(Key.SITE_HEIGHT, Key.TERRAIN, Key.HORIZON, Key.GROUND_RANGE).stream()
                .noneMatch(values::has)) {
            values.refuse(
                    Key.SITE_HEIGHT,
                    "is missing, and radar.clutter_improvement.ground needs it to find the horizon. Add the antenna's"
                            + " height above the ground, as in 15 m, or give site.terrain or site.horizon.");
        }
    }

    static List<String> warnings(Values top, List<Values> sectors) {
        List<String> warnings = new ArrayList<>();
        String where = sectors.stream().anyMatch(Clutters::isStated) && sectors.size() > 1 ? " in every sector" : "";
        boolean rains = top.get(Key.RAIN_RATE) > 0;
        if (rains && !sectors.stream().allMatch(sector -> sector.has(Key.RAIN_IMPROVEMENT))) {
            warnings.add(Key.RAIN_RATE.path() + " is " + top.quoted(Key.RAIN_RATE)
                    + ". Only the rain's loss is counted, and not its echo, which may hide targets whatever the dwell."
                    + " To count it, give " + Key.RAIN_IMPROVEMENT.path() + where + ", as in 30 dB.");
        }
        if (sectors.stream().anyMatch(sector -> sector.has(Key.RAIN_IMPROVEMENT))) {
            if (!top.has(Key.RAIN_RATE)) {
                warnings.add(Key.RAIN_IMPROVEMENT.path() + " has no effect, since no rain falls. Add "
                        + Key.RAIN_RATE.path() + ", as in 4 mm/h.");
            }
            Airspaces.frequencyKey(top)
                    .filter(key -> rains && top.get(key) > RAYLEIGH_LIMIT)
                    .ifPresent(key -> warnings.add(key.path() + " is " + top.quoted(key)
                            + ". The rain's echo follows Rayleigh's law, which is rough above about 10 GHz."));
        }
        if (top.has(Key.GROUND_REFLECTIVITY)
                && !sectors.stream().allMatch(sector -> sector.has(Key.GROUND_IMPROVEMENT))) {
            warnings.add(Key.GROUND_REFLECTIVITY.path() + " is " + top.quoted(Key.GROUND_REFLECTIVITY)
                    + ", but the ground's echo is not counted. To count it, give " + Key.GROUND_IMPROVEMENT.path()
                    + where + ", as in 50 dB.");
        }
        return warnings;
    }
}
