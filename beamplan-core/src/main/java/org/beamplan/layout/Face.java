package org.beamplan.layout;

import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.scenario.Radar;

/** The direction cosines of a tilted array face: u across it, v up it and w along its normal. */
public final class Face {
    private final Tilt tilt;

    private Face(Tilt tilt) {
        this.tilt = tilt;
    }

    /** A radar's face. */
    public static Face of(Radar radar) {
        return new Face(Tilt.of(radar));
    }

    /** The direction cosine across the face. */
    public double u(Direction direction) {
        return tilt.cosines(direction).u();
    }

    /** The direction cosine up the face. */
    public double v(Direction direction) {
        return tilt.cosines(direction).v();
    }

    /** The cosine of the angle off the face's normal; negative behind the face. */
    public double w(Direction direction) {
        return tilt.cosines(direction).w();
    }

    /** The angle off the face's normal, in radians. */
    public double scanAngle(Direction direction) {
        return Math.acos(Math.max(-1, Math.min(1, w(direction))));
    }

    /** asin |v|, in radians. */
    public double elevationScanAngle(Direction direction) {
        return Math.asin(Math.min(1, Math.abs(v(direction))));
    }

    /** The direction in front of the face with these cosines, which must lie in the unit circle. */
    public Direction direction(double u, double v) {
        return tilt.direction(u, v);
    }
}
