package org.beamplan.scenario;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;

/**
 * The places along one geodesic, in radians, with a longitude that runs on past 180 degrees. Solving for every place
 * would cost more than reading the ground there, so each span is the parabola through three solved places. That is
 * true to a centimetre at middle latitudes, and to a few decimetres at worst.
 */
final class Course {
    // In metres. Towards the poles a geodesic bends faster in latitude and longitude.
    private static final double SPAN = 16_000;
    private static final double POLAR_SPAN = 1000;

    /** In degrees. From a site beyond it, a course can come near a pole. */
    private static final double POLAR_LATITUDE = 72;

    private static final int WANTED = GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE | GeodesicMask.LONG_UNROLL;

    private final GeodesicLine line;
    private final double span;
    private final double[] latitudes = new double[3];
    private final double[] longitudes = new double[3];
    private int solvedSpan = -2;

    Course(Position start, double bearing) {
        double latitude = Math.toDegrees(start.latitude());
        line = Geodesic.WGS84.Line(
                latitude,
                Math.toDegrees(start.longitude()),
                Math.toDegrees(bearing),
                WANTED | GeodesicMask.DISTANCE_IN);
        span = Math.abs(latitude) > POLAR_LATITUDE ? POLAR_SPAN : SPAN;
    }

    double latitude(double distance) {
        return along(latitudes, distance);
    }

    double longitude(double distance) {
        return along(longitudes, distance);
    }

    private double along(double[] knots, double distance) {
        int index = (int) (distance / span);
        if (index != solvedSpan) {
            solve(index);
        }
        double x = 2 * (distance / span - index) - 1;
        return knots[1] + x * (knots[2] - knots[0]) / 2 + x * x * ((knots[2] + knots[0]) / 2 - knots[1]);
    }

    private void solve(int index) {
        boolean follows = index == solvedSpan + 1;
        latitudes[0] = latitudes[2];
        longitudes[0] = longitudes[2];
        for (int knot = follows ? 1 : 0; knot < 3; knot++) {
            GeodesicData place = line.Position((index + knot / 2.0) * span, WANTED);
            latitudes[knot] = Math.toRadians(place.lat2);
            longitudes[knot] = Math.toRadians(place.lon2);
        }
        solvedSpan = index;
    }
}
