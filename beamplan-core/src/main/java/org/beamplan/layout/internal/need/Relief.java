package org.beamplan.layout.internal.need;

import java.util.Arrays;
import java.util.List;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What the ground does to a sky, for choosing layouts. It is told as a direction's <em>shortening</em>: the logarithm of its
 * boundary in open sky over the one that it has. That is 0 where nothing is in the way, and infinite under a horizon.
 */
public final class Relief {
    private final Scenario scenario;
    private final VisibleSky sky;
    private final @Nullable TerrainGrid terrain;

    /** The sine of an elevation above which nothing is shortened. */
    private final double sinHighest;

    public Relief(Scenario scenario, VisibleSky sky, BeamLaw law) {
        this.scenario = scenario;
        this.sky = sky;
        terrain = scenario.airspace().ground().isPresent()
                ? new TerrainGrid(sky, law.narrowest(), this::byTerrain)
                : null;
        sinHighest = Math.max(
                sky.hasHorizon() ? Math.sin(sky.floorOver(sky.azimuth()).highest()) : Double.NEGATIVE_INFINITY,
                terrain == null ? Double.NEGATIVE_INFINITY : Math.sin(terrain.highest()));
    }

    /** A direction under the horizon takes the shortening on the horizon. */
    public double byTerrain(double azimuth, double elevation) {
        if (scenario.airspace().ground().isEmpty()) {
            return 0;
        }
        double inside = sky.azimuth().clamp(azimuth);
        double visible = Math.min(Math.PI / 2, Math.max(sky.elevation().clamp(elevation), sky.floorAt(inside)));
        double ratio = scenario.boundary(visible) / scenario.boundary(inside, visible);
        return ratio > 1 ? Math.min(Need.mostShortening(scenario), Math.log(ratio)) : 0;
    }

    /** The mean shortening by terrain about a place in u and v, for sizing the first cells. */
    public double aroundCell(double u, double v) {
        return terrain == null ? 0 : terrain.meanNear(sky.tilt().direction(u, v));
    }

    /** Writes the shortening at a place in u and v, and then its slopes along azimuth and elevation, with cliffs left out. */
    public void read(double u, double v, double sinElevation, double[] into) {
        into[0] = into[1] = into[2] = 0;
        if (sinElevation < sinHighest) {
            Direction direction = sky.tilt().direction(u, v);
            double horizon = sky.horizon().elevationAt(direction.azimuth());
            if (direction.elevation() < horizon && horizon > sky.elevation().min()) {
                into[0] = Double.POSITIVE_INFINITY;
            } else if (terrain != null) {
                into[0] = byTerrain(direction.azimuth(), direction.elevation());
                terrain.slopes(direction, into);
            }
        }
    }

    /** The directions over terrain among which the need is greatest. */
    public List<Direction> landmarks() {
        return terrain == null ? List.of() : terrain.landmarks();
    }

    /** Adds the lines along which the need falls away. */
    public void addCrests(Crests.Builder crests) {
        if (sky.hasHorizon()) {
            crests.addLine(
                    Arrays.stream(sky.horizon().corners(sky.azimuth()))
                            .mapToObj(azimuth ->
                                    new Direction(azimuth, sky.horizon().elevationAt(azimuth)))
                            .toList(),
                    true);
        }
        if (terrain != null) {
            terrain.addCrests(crests);
        }
    }
}
