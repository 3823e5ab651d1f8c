package org.beamplan.layout;

import org.beamplan.internal.Check;

/**
 * A direction from the radar.
 *
 * @param azimuth from the array's facing, in radians
 * @param elevation from the horizon, in radians
 */
public record Direction(double azimuth, double elevation) {
    /** Checks that both angles are within half a turn of zero. */
    public Direction {
        Check.within("azimuth in radians", azimuth, -Math.PI, Math.PI);
        Check.within("elevation in radians", elevation, -Math.PI, Math.PI);
    }
}
