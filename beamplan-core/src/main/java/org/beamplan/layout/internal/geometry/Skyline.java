package org.beamplan.layout.internal.geometry;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.internal.Sorted;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Viewshed;

/** The top of the ground that echoes, by azimuth, as a table of {@link Scenario#skyline}. */
public final class Skyline {
    private static final Interval ALL_ROUND = new Interval(-Math.PI, Math.PI);

    // The corners of a line that is level beyond its ends.
    private final double[] azimuths;
    private final double[] elevations;

    private final boolean isLevel;

    /** Terrain is traced for so many radians past each side of the sector, since the outermost beams light it too. */
    public Skyline(Scenario scenario, double overhang) {
        Airspace airspace = scenario.airspace();
        Interval sector = scenario.sector().azimuth();
        Interval span = airspace.ground().isEmpty()
                ? ALL_ROUND
                : new Interval(ALL_ROUND.clamp(sector.min() - overhang), ALL_ROUND.clamp(sector.max() + overhang));
        DoubleStream traced = airspace.ground().isEmpty()
                ? DoubleStream.empty()
                : IntStream.rangeClosed((int) Math.ceil((airspace.facing() + span.min()) / Viewshed.BEARING_STEP), (int)
                                Math.floor((airspace.facing() + span.max()) / Viewshed.BEARING_STEP))
                        .mapToDouble(step -> span.clamp(step * Viewshed.BEARING_STEP - airspace.facing()));
        double[] corners =
                airspace.horizon().map(horizon -> horizon.corners(span)).orElse(new double[] {span.min(), span.max()});
        azimuths = DoubleStream.concat(traced, DoubleStream.of(corners))
                .sorted()
                .distinct()
                .toArray();
        elevations = DoubleStream.of(azimuths).map(scenario::skyline).toArray();
        isLevel = DoubleStream.of(elevations).allMatch(elevation -> elevation == elevations[0]);
    }

    public boolean isLevel() {
        return isLevel;
    }

    /** The greatest elevation between two azimuths. */
    public double highest(double left, double right) {
        int next = Sorted.firstAtOrAbove(azimuths, left);
        double highest = before(next, left);
        for (; next < azimuths.length && azimuths[next] <= right; next++) {
            highest = elevations[next] > highest ? elevations[next] : highest;
        }
        return Math.max(highest, before(next, right));
    }

    /** The elevation on the piece that ends at a corner. */
    private double before(int corner, double azimuth) {
        if (corner == 0 || corner == azimuths.length) {
            return elevations[Math.max(0, corner - 1)];
        }
        double share = (azimuth - azimuths[corner - 1]) / (azimuths[corner] - azimuths[corner - 1]);
        return elevations[corner - 1] + share * (elevations[corner] - elevations[corner - 1]);
    }
}
