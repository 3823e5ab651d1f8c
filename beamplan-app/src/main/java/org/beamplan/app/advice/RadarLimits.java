package org.beamplan.app.advice;

import org.beamplan.app.show.DisplayUnits;
import org.beamplan.app.show.Show;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Face;
import org.beamplan.layout.RadarLimit;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;

/** The radar's limits, in words. */
final class RadarLimits {
    private RadarLimits() {}

    static String key(RadarLimit limit) {
        Key key = switch (limit) {
            case SCAN_ANGLE -> Key.MAX_SCAN_ANGLE;
            case ELEVATION_SCAN_ANGLE -> Key.MAX_ELEVATION_SCAN_ANGLE;
            case ROUND_TRIP -> Key.ROUND_TRIP;
        };
        return key.path();
    }

    /** The angle that a scan limit bounds, in radians. */
    static double angle(RadarLimit limit, Radar radar, Direction direction) {
        Face face = Face.of(radar);
        return limit == RadarLimit.SCAN_ANGLE ? face.scanAngle(direction) : face.elevationScanAngle(direction);
    }

    /** How far a direction lies from the normal, beside the scan limit that it is past. */
    static String past(RadarLimit limit, Radar radar, Direction direction) {
        boolean isCone = limit == RadarLimit.SCAN_ANGLE;
        return Show.angle(angle(limit, radar, direction))
                + (isCone ? " off" : Face.of(radar).v(direction) > 0 ? " above" : " below") + " the normal, and "
                + key(limit) + " is "
                + Show.plain(
                        Math.toDegrees((isCone ? radar.maxScanAngle() : radar.maxElevationScanAngle()).orElseThrow()))
                + " deg";
    }

    /** What the round trip from a boundary in metres asks of a dwell. */
    static String echo(DisplayUnits units, Scenario scenario, double boundary) {
        int intervals = scenario.detector().integrations();
        return "The echo from " + units.length(boundary) + " takes " + Show.time(RoundTrip.seconds(boundary))
                + ", so radar.round_trip asks for a dwell of " + Show.timeAtLeast(scenario.leastDwell(boundary))
                + (scenario.radar().roundTrip() == RoundTrip.PER_INTERVAL && intervals > 1
                        ? " for " + intervals + " intervals"
                        : "");
    }

    /** Likewise, where the radar has no such dwell. */
    static String echoOutlastsEveryDwell(DisplayUnits units, Scenario scenario, double boundary) {
        return echo(units, scenario, boundary) + ", and the longest is "
                + Show.time(scenario.radar().dwellTime().max()) + ". Allow a longer one in radar.dwell_time.";
    }
}
