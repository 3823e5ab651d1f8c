package org.beamplan.layout;

import org.beamplan.scenario.Radar;

/** The direction cosines of a tilted array face: u across it, v up it and w along its normal. */
public final class Face {
    final double sinTilt;
    final double cosTilt;

    private Face(double tilt) {
        sinTilt = Math.sin(tilt);
        cosTilt = Math.cos(tilt);
    }

    /** A radar's face. */
    public static Face of(Radar radar) {
        return new Face(radar.tilt());
    }

    /** The direction cosine across the face. */
    public double u(Direction direction) {
        return Math.cos(direction.elevation()) * Math.sin(direction.azimuth());
    }

    /** The direction cosine up the face. */
    public double v(Direction direction) {
        return v(Math.cos(direction.azimuth()), Math.sin(direction.elevation()), Math.cos(direction.elevation()));
    }

    /** The cosine of the angle off the face's normal; negative behind the face. */
    public double w(Direction direction) {
        return w(Math.cos(direction.azimuth()), Math.sin(direction.elevation()), Math.cos(direction.elevation()));
    }

    double v(double cosAzimuth, double sinElevation, double cosElevation) {
        return sinElevation * cosTilt - cosElevation * cosAzimuth * sinTilt;
    }

    double w(double cosAzimuth, double sinElevation, double cosElevation) {
        return sinElevation * sinTilt + cosElevation * cosAzimuth * cosTilt;
    }

    /** The direction in front of the face with these cosines, which must lie in the unit circle. */
    public Direction direction(double u, double v) {
        double w = Math.sqrt(1 - u * u - v * v);
        double forward = w * cosTilt - v * sinTilt;
        return new Direction(Math.atan2(u, forward), Math.atan2(v * cosTilt + w * sinTilt, Math.hypot(u, forward)));
    }

    /** A direction's cosines, and how u and v change with {@code along}, which is its azimuth or its elevation. */
    Spot spot(double along, double across, boolean alongAzimuth) {
        double azimuth = alongAzimuth ? along : across;
        double elevation = alongAzimuth ? across : along;
        double sinAz = Math.sin(azimuth);
        double cosAz = Math.cos(azimuth);
        double sinEl = Math.sin(elevation);
        double cosEl = Math.cos(elevation);
        return new Spot(
                cosEl * sinAz,
                v(cosAz, sinEl, cosEl),
                w(cosAz, sinEl, cosEl),
                alongAzimuth ? cosEl * cosAz : -sinEl * sinAz,
                alongAzimuth ? cosEl * sinAz * sinTilt : cosEl * cosTilt + sinEl * cosAz * sinTilt);
    }

    /** A point of the face with a tangent, per radian. */
    record Spot(double u, double v, double w, double du, double dv) {
        double speedSquared() {
            return du * du + dv * dv;
        }

        /** How far the step between two points goes across this tangent. */
        double across(Spot from, Spot to) {
            return Math.abs((to.u - from.u) * dv - (to.v - from.v) * du) / Math.sqrt(speedSquared() + 1e-300);
        }
    }
}
