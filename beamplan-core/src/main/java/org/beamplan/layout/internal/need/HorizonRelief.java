package org.beamplan.layout.internal.need;

import java.util.Arrays;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.geometry.VisibleSky;

/** A horizon hides all that is under it, and leaves the rest as it is. */
public final class HorizonRelief implements Relief {
    private final VisibleSky sky;
    private final double sinHighest;

    public HorizonRelief(VisibleSky sky) {
        this.sky = sky;
        sinHighest = sky.hasHorizon() ? Math.sin(sky.floorOver(sky.azimuth()).highest()) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean isFlat() {
        return sinHighest == Double.NEGATIVE_INFINITY;
    }

    @Override
    public void leastNear(double u, double v, double[] into) {
        Arrays.fill(into, 0);
        if (sky.tilt().sinElevation(v, Math.sqrt(Math.max(0, 1 - u * u - v * v))) < sinHighest) {
            Direction direction = sky.tilt().direction(u, v);
            double horizon = sky.horizon().elevationAt(direction.azimuth());
            into[0] =
                    direction.elevation() < horizon && horizon > sky.elevation().min() ? HIDDEN : 0;
        }
    }

    @Override
    public void addCrests(Crests.Builder crests) {
        if (!isFlat()) {
            double[] corners = sky.horizon().corners(sky.azimuth());
            crests.addLine(
                    Arrays.stream(corners)
                            .mapToObj(azimuth ->
                                    new Direction(azimuth, sky.horizon().elevationAt(azimuth)))
                            .toList(),
                    true);
        }
    }
}
