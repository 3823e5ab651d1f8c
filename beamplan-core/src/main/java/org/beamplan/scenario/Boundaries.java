package org.beamplan.scenario;

import java.util.Arrays;
import java.util.Optional;
import org.beamplan.internal.Check;
import org.beamplan.internal.Sorted;
import org.jspecify.annotations.Nullable;

/** The boundary in every direction of a sector, and a bound on it over a box. The radar plays no part in it. */
final class Boundaries {
    private final Airspace airspace;
    private final Sector sector;
    private final double range;
    private final @Nullable Horizon horizon;
    private final double[] corners;
    private final double[] cornerElevations;
    private final @Nullable GroundBoundaries overGround;

    /** NaN until it is asked for. */
    private volatile double farthestGround = Double.NaN;

    Boundaries(Airspace airspace, Sector sector, double range) {
        this.airspace = airspace;
        this.sector = sector;
        this.range = range;
        horizon = airspace.horizon().orElse(null);
        corners = horizon == null ? new double[0] : horizon.corners(new Interval(-Math.PI, Math.PI));
        cornerElevations = horizon == null
                ? corners
                : Arrays.stream(corners).map(horizon::elevationAt).toArray();
        overGround = airspace.viewshed()
                .map(viewshed -> new GroundBoundaries(new GroundExtent(airspace, viewshed, sector, range)))
                .orElse(null);
    }

    @SuppressWarnings("ReferenceEquality") // Neither is compared by value, and a copy only costs new boundaries.
    boolean belongTo(Airspace otherAirspace, Sector otherSector, double otherRange) {
        return airspace == otherAirspace && sector == otherSector && range == otherRange;
    }

    /** As {@link GroundExtent#farthestGround}, for an airspace that has a ground. */
    double farthestGround() {
        if (Double.isNaN(farthestGround)) {
            farthestGround =
                    new GroundExtent(airspace, airspace.viewshed().orElseThrow(), sector, range).farthestGround();
        }
        return farthestGround;
    }

    double at(double azimuth, double elevation) {
        check(azimuth, azimuth, elevation, elevation);
        if (horizon != null && elevation < horizon.elevationAt(azimuth)) {
            return 0;
        }
        return overGround == null
                ? airspace.openBoundary(range, Math.sin(elevation))
                : overGround.at(azimuth, elevation);
    }

    double longest(double azimuthMin, double azimuthMax, double elevationMin, double elevationMax) {
        check(azimuthMin, azimuthMax, elevationMin, elevationMax);
        double lowest =
                horizon == null ? elevationMin : Math.max(elevationMin, lowestHorizon(horizon, azimuthMin, azimuthMax));
        if (lowest > elevationMax) {
            return 0;
        }
        return overGround == null
                ? airspace.openBoundary(range, Math.sin(lowest))
                : overGround.longest(azimuthMin, azimuthMax, lowest, elevationMax);
    }

    Optional<Interval> shortened(Interval azimuth, Interval elevation, double within) {
        check(azimuth.min(), azimuth.max(), elevation.min(), elevation.max());
        return overGround == null ? Optional.empty() : overGround.shortened(azimuth, elevation, within);
    }

    /** As {@link Horizon#lowest}, which looks each corner up again and so is too slow for a table of thousands. */
    private double lowestHorizon(Horizon table, double azimuthMin, double azimuthMax) {
        double lowest = Math.min(table.elevationAt(azimuthMin), table.elevationAt(azimuthMax));
        for (int i = Sorted.firstAtOrAbove(corners, azimuthMin); i < corners.length && corners[i] <= azimuthMax; i++) {
            lowest = cornerElevations[i] < lowest ? cornerElevations[i] : lowest;
        }
        return lowest;
    }

    private static void check(double azimuthMin, double azimuthMax, double elevationMin, double elevationMax) {
        Check.within("azimuth in radians", azimuthMin, -Math.PI, Math.PI);
        Check.within("the greater azimuth in radians", azimuthMax, azimuthMin, Math.PI);
        Check.within("elevation in radians", elevationMin, -Math.PI / 2, Math.PI / 2);
        Check.within("the greater elevation in radians", elevationMax, elevationMin, Math.PI / 2);
    }
}
