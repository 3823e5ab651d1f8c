package org.beamplan.layout.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.layout.Direction;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/** The directions to cover: those of a rectangle in azimuth and elevation that lie on or above the horizon. */
public record VisibleSky(Tilt tilt, Interval azimuth, Interval elevation, Horizon horizon) {
    private static final Horizon NO_HORIZON = Horizon.of(new double[] {0}, new double[] {-Math.PI / 2});

    /** In radians. A sliver of sky is widened to this, so that it still has an area after rounding. */
    private static final double LEAST_SPAN = 1e-6;

    /** How many pieces the outline's sides are cut into. */
    private static final int SIDE_STEPS = 200;

    /** The smallest rectangle around what is visible of a scenario's sector. */
    public static VisibleSky of(Scenario scenario) {
        Interval elevation = scenario.sector()
                .elevation()
                .orElseThrow(() -> new IllegalArgumentException("Real beams need a sector with elevation bounds"));
        if (scenario.isHidden()) {
            throw new IllegalArgumentException("The sector lies wholly behind the terrain: raise its upper edge");
        }
        Horizon horizon = scenario.airspace().horizon().orElse(NO_HORIZON);
        return new VisibleSky(Tilt.of(scenario.radar()), scenario.sector().azimuth(), elevation, horizon).trimmed();
    }

    /** Without the azimuths at either end where the horizon hides it all. */
    private VisibleSky trimmed() {
        double top = elevation.max();
        double[] corners = horizon.corners(azimuth);
        double first = azimuth.max();
        double last = azimuth.min();
        for (int i = 1; i < corners.length; i++) {
            double before = horizon.elevationAt(corners[i - 1]);
            double after = horizon.elevationAt(corners[i]);
            if (before >= top && after >= top) {
                continue;
            }
            Interval piece = new Interval(corners[i - 1], corners[i]);
            double from = before > top ? piece.clamp(piece.at((before - top) / (before - after))) : piece.min();
            double to = after > top ? piece.clamp(piece.at((before - top) / (before - after))) : piece.max();
            first = Math.min(first, from);
            last = to;
        }
        return within(new Interval(first, last));
    }

    private VisibleSky within(Interval span) {
        double pad = span.length() < LEAST_SPAN ? LEAST_SPAN : 0;
        double lowest = Math.min(horizon.lowest(span), elevation.max() - LEAST_SPAN);
        return new VisibleSky(
                tilt,
                new Interval(azimuth.clamp(span.min() - pad), azimuth.clamp(span.max() + pad)),
                new Interval(elevation.clamp(lowest), elevation.max()),
                horizon);
    }

    /** Whether each edge of another is within a quarter of this one's size. */
    public boolean isNear(VisibleSky other) {
        return isNear(azimuth, other.azimuth) && isNear(elevation, other.elevation);
    }

    private static boolean isNear(Interval one, Interval other) {
        return Math.max(Math.abs(one.min() - other.min()), Math.abs(one.max() - other.max())) < one.length() / 4;
    }

    public boolean contains(Direction direction) {
        return azimuth.contains(direction.azimuth())
                && direction.elevation() <= elevation.max()
                && direction.elevation() >= floorAt(direction.azimuth());
    }

    /** Whether the horizon hides any of the rectangle. */
    public boolean hasHorizon() {
        return DoubleStream.of(horizon.corners(azimuth)).anyMatch(corner -> floorAt(corner) > elevation.min());
    }

    /** The lowest elevation to cover at an azimuth; above the top where nothing is visible. */
    public double floorAt(double atAzimuth) {
        return Math.max(elevation.min(), horizon.elevationAt(atAzimuth));
    }

    /** The extremes of the floor over a span of azimuth. */
    public record Floor(double lowest, double azimuthOfLowest, double highest) {}

    public Floor floorOver(Interval span) {
        double lowest = Double.POSITIVE_INFINITY;
        double azimuthOfLowest = span.min();
        double highest = Double.NEGATIVE_INFINITY;
        for (double corner : horizon.corners(span)) {
            double floor = floorAt(corner);
            highest = Math.max(highest, floor);
            if (floor < lowest) {
                lowest = floor;
                azimuthOfLowest = corner;
            }
        }
        return new Floor(lowest, azimuthOfLowest, highest);
    }

    /** The rectangle's direction farthest off the normal. It is a corner, since w is concave where it is positive. */
    public Direction farthestCorner() {
        double side = -azimuth.min() > azimuth.max() ? azimuth.min() : azimuth.max();
        return Stream.of(new Direction(side, elevation.min()), new Direction(side, elevation.max()))
                .min(Comparator.comparingDouble(corner -> tilt.cosines(corner).w()))
                .orElseThrow();
    }

    /**
     * Directions along the floor and the sides, among them those at the given elevations. At any one elevation the
     * outermost direction is the hardest to reach, so the hardest of all lies on this outline.
     */
    public List<Direction> outline(double[] notableElevations) {
        double[] elevations = DoubleStream.concat(
                        DoubleStream.of(notableElevations),
                        IntStream.range(0, SIDE_STEPS).mapToDouble(i -> elevation.at((double) i / SIDE_STEPS)))
                .toArray();
        double[] corners = horizon.corners(azimuth);
        List<Direction> outline = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            double floor = floorAt(corners[i]);
            double next = floorAt(corners[Math.min(i + 1, corners.length - 1)]);
            boolean isSide = i == 0 || i == corners.length - 1;
            if (floor <= elevation.max()) {
                outline.add(new Direction(corners[i], floor));
                outline.add(new Direction(corners[i], elevation.max()));
            }
            for (double up : elevations) {
                if (isSide && up > floor) {
                    outline.add(new Direction(corners[i], up));
                }
                if ((up - floor) * (up - next) < 0) {
                    double atCorner = horizon.elevationAt(corners[i]);
                    double share = (up - atCorner) / (horizon.elevationAt(corners[i + 1]) - atCorner);
                    outline.add(new Direction(corners[i] + share * (corners[i + 1] - corners[i]), up));
                }
            }
        }
        return outline;
    }
}
