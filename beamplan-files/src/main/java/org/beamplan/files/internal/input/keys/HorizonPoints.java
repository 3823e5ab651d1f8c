package org.beamplan.files.internal.input.keys;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.scenario.Horizon;

/** Collects a horizon's points, and refuses a bad one in the user's own words. */
final class HorizonPoints {
    /** Azimuths that round to the same one of so many steps in a turn are one direction, as 0 and 360 deg are. */
    private static final long STEPS = 360_000_000_000L;

    private record Seen(String place, Value.Terrain.Point written, double azimuth, double elevation) {}

    private final Map<Long, Seen> points = new LinkedHashMap<>();

    void add(String place, Node azimuth, Origin ofAzimuth, Node elevation, Origin ofElevation) {
        Quantity along = angle(HorizonType.AZIMUTH, azimuth, ofAzimuth, place + ", azimuth");
        Quantity up = angle(HorizonType.ELEVATION, elevation, ofElevation, place + ", elevation");
        Seen point = new Seen(place, new Value.Terrain.Point(along.toString(), up.toString()), along.si(), up.si());
        Seen twin = points.putIfAbsent(Math.floorMod(Math.round(along.si() / (2 * Math.PI) * STEPS), STEPS), point);
        if (twin != null && Math.abs(twin.elevation - point.elevation) > 1e-12) {
            throw new BadInput("has two elevations at one azimuth: " + describe(twin) + " and " + describe(point)
                    + ". Remove one or, for a cliff, move it a little to the side.");
        }
        if (points.size() > Horizon.MAX_POINTS) {
            throw new BadInput(
                    "has more than the limit of " + Horizon.MAX_POINTS + " points. Keep one for each 0.01 deg.");
        }
    }

    private static Quantity angle(NumberType type, Node written, Origin origin, String place) {
        try {
            if (written.isBlank()) {
                throw new BadInput("has no value. Write one, as in " + type.example() + ", or remove the point.");
            }
            Quantity angle = type.quantity(type.single(written), origin.unit(), origin.mark());
            type.check(angle, written.text());
            return angle;
        } catch (BadInput e) {
            throw new BadInput(
                    place + ": " + origin.problem(e, "", written.text()).message());
        }
    }

    private static String describe(Seen point) {
        return point.written.elevation() + " at " + point.written.azimuth() + " (" + point.place + ")";
    }

    /** Whether the azimuths, read as degrees, are so small that radians are as likely. */
    boolean wouldFitRadians() {
        return points.size() > 1
                && points.values().stream().allMatch(point -> Math.abs(Math.toDegrees(point.azimuth)) < 6.3);
    }

    Value.Terrain terrain(List<String> notes) {
        if (points.isEmpty()) {
            throw new BadInput("has no points. Give at least one azimuth and elevation, or leave the key out.");
        }
        Horizon horizon = Horizon.of(
                points.values().stream().mapToDouble(Seen::azimuth).toArray(),
                points.values().stream().mapToDouble(Seen::elevation).toArray());
        return new Value.Terrain(
                horizon, points.values().stream().map(Seen::written).toList(), notes);
    }
}
