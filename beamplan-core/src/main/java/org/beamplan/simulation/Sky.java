package org.beamplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Terrain;
import org.beamplan.scenario.internal.Air;
import org.jspecify.annotations.Nullable;

/** The simulation's own earth, terrain and air. It takes the air's loss per metre from the model, and nothing else. */
final class Sky {
    // The loss along a ray is summed by the midpoint rule, in steps that grow with range.
    private static final int STEPS = 1500;
    private static final int RAYS = 96;

    /** In boundaries. Nothing absorbs so far out, or no echo comes back. */
    private static final double FARTHEST = 30;

    /** Boundaries are defined on bearings so far apart. */
    private static final double BEARING_STEP = Math.toRadians(0.05);

    /** Targets that come from anywhere would need the ground on every bearing, so they take one in five. */
    private static final double SPARSE_BEARING_STEP = 5 * BEARING_STEP;

    final Scenario scenario;
    final Interval azimuth;
    final Interval elevation;
    private final Airspace airspace;
    private final Air air;
    private final double radius;
    private final double antenna;
    private final List<Ray> fan = new ArrayList<>();
    private final @Nullable Relief relief;

    /** A line of sight, with its two-way loss in natural logarithms at any range. */
    record Ray(double boundary, DoubleUnaryOperator logLoss) {
        /** What the SNR at a metre in free space is multiplied by. */
        double fading(double range) {
            double square = range * range;
            return Math.exp(-logLoss.applyAsDouble(range)) / (square * square);
        }
    }

    Sky(Scenario scenario) {
        this.scenario = scenario;
        airspace = scenario.airspace();
        air = Air.of(scenario);
        radius = airspace.earthRadius();
        antenna = radius + airspace.siteAltitude();
        azimuth = scenario.sector().azimuth();
        elevation = scenario.sector().elevation().orElse(new Interval(0, 0));
        for (int i = 0; i <= RAYS && airspace.absorbs(); i++) {
            fan.add(exactRay(elevation.at(Math.pow((double) i / RAYS, 2))));
        }
        if (scenario.knownRange() < scenario.range()) {
            throw new IllegalArgumentException("range is " + scenario.range() + " m, but the terrain ends at "
                    + scenario.knownRange() + " m: give more terrain, or shorten the range");
        }
        relief = airspace.ground()
                .map(ground -> new Relief(airspace, ground, groundThatMatters(), BEARING_STEP))
                .orElse(null);
    }

    /** The distance beyond which every ray is out of range, or above the ceilings or any mountain. */
    double groundThatMatters() {
        double top = radius
                + Math.min(
                        airspace.ceiling().orElse(Double.POSITIVE_INFINITY),
                        Terrain.MAX_ALTITUDE + airspace.maxHeight().orElse(0));
        double climbed = Math.acos(Math.min(1, antenna * Math.cos(elevation.min()) / top)) - elevation.min();
        return Math.max(1, radius * Math.min(climbed, Math.asin(Math.min(1, scenario.range() / antenna))));
    }

    /** The ground out to a distance, for targets that cross many bearings; null if there is none. */
    @Nullable
    Relief sparseRelief(double reach) {
        return airspace.ground()
                .map(ground -> new Relief(airspace, ground, reach, SPARSE_BEARING_STEP))
                .orElse(null);
    }

    /** The azimuth that stands for one drawn at random. */
    double sparse(double atAzimuth) {
        double bearing = Math.rint((airspace.facing() + atAzimuth) / SPARSE_BEARING_STEP) * SPARSE_BEARING_STEP;
        return relief == null ? atAzimuth : azimuth.clamp(bearing - airspace.facing());
    }

    /** The ray of an elevation in open sky, with the boundary that the ground leaves it at an azimuth. */
    Ray overGround(Ray open, double atAzimuth, double atElevation) {
        return relief == null ? open : new Ray(relief.boundary(atAzimuth, atElevation, open.boundary), open.logLoss);
    }

    /** The lowest elevation that clears the ground out to the required range. */
    double skyline(double atAzimuth) {
        return relief == null ? -Math.PI / 2 : relief.skyline(atAzimuth, scenario.range());
    }

    /** Several times as quick as {@link Math#hypot}, whose care against overflow no distance here needs. */
    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    double altitude(double range, double atElevation) {
        return length(range * Math.cos(atElevation), antenna + range * Math.sin(atElevation)) - radius;
    }

    /** The range and elevation of a point at an altitude, so far from the antenna along the ground. */
    double range(double altitude, double ground) {
        double angle = ground / radius;
        return length((radius + altitude) * Math.sin(angle), (radius + altitude) * Math.cos(angle) - antenna);
    }

    double elevation(double altitude, double ground) {
        double angle = ground / radius;
        return Math.atan2((radius + altitude) * Math.cos(angle) - antenna, (radius + altitude) * Math.sin(angle));
    }

    /** In open sky. */
    double boundary(double atElevation) {
        if (airspace.ceiling().isEmpty()) {
            return scenario.range();
        }
        return Math.min(scenario.range(), lastRangeUnder(airspace.ceiling().getAsDouble(), atElevation));
    }

    /** The range at which a ray climbs through an altitude; 0 if it is never under it. */
    double lastRangeUnder(double altitude, double atElevation) {
        double top = radius + altitude;
        double nearest = antenna * Math.cos(atElevation);
        return nearest > top
                ? 0
                : Math.max(0, Math.sqrt((top - nearest) * (top + nearest)) - antenna * Math.sin(atElevation));
    }

    /** No boundary is shorter. Ground that slopes, or stands beside the mast, is nearer than the mast is high. */
    double shortestBoundary() {
        double open = boundary(elevation.max());
        return relief == null ? open : Math.min(open, Airspace.MIN_SITE_HEIGHT);
    }

    double horizon(double atAzimuth) {
        return airspace.horizon().map(horizon -> horizon.elevationAt(atAzimuth)).orElse(-Math.PI / 2);
    }

    /** The lowest elevation at which anything is required; above the sector where the horizon hides it all. */
    double floor(double atAzimuth) {
        return Math.max(elevation.min(), horizon(atAzimuth));
    }

    /** Whether the smooth earth lies between the antenna and a point. */
    boolean isBehindEarth(double range, double atElevation) {
        return atElevation < 0
                && range > -antenna * Math.sin(atElevation)
                && antenna * Math.cos(atElevation) < Math.min(radius, antenna);
    }

    Ray exactRay(double atElevation) {
        double boundary = boundary(atElevation);
        if (!airspace.absorbs()) {
            return new Ray(boundary, range -> 0);
        }
        // Ranges are boundary times x / (1 - x) for even steps of x, so that half of them lie inside the boundary.
        double step = FARTHEST / (1 + FARTHEST) / STEPS;
        double[] sums = new double[STEPS + 1];
        for (int i = 0; i < STEPS; i++) {
            double from = boundary * i * step / (1 - i * step);
            double to = boundary * (i + 1) * step / (1 - (i + 1) * step);
            sums[i + 1] = sums[i] + (to - from) * air.rateAt(altitude((from + to) / 2, atElevation));
        }
        return new Ray(boundary, range -> {
            double place = Math.min(STEPS, range / (range + boundary) / step);
            int i = Math.min(STEPS - 1, (int) place);
            return sums[i] + (place - i) * (sums[i + 1] - sums[i]);
        });
    }

    /** Quicker, from the two nearest rays of a fan. */
    Ray ray(double atElevation) {
        if (fan.isEmpty()) {
            return exactRay(atElevation);
        }
        double place = RAYS * Math.sqrt((elevation.clamp(atElevation) - elevation.min()) / elevation.length());
        int i = Math.min(RAYS - 1, (int) place);
        return new Ray(
                boundary(atElevation),
                range -> (i + 1 - place) * fan.get(i).logLoss.applyAsDouble(range)
                        + (place - i) * fan.get(i + 1).logLoss.applyAsDouble(range));
    }
}
