package org.beamplan.layout.internal.geometry;

import org.beamplan.layout.Direction;
import org.beamplan.scenario.Radar;

/** The rotation between the ground's axes and the face's. */
public record Tilt(double sin, double cos) {
    /** A direction as the face sees it. */
    public record Cosines(double u, double v, double w) {}

    public static Tilt of(Radar radar) {
        return new Tilt(Math.sin(radar.tilt()), Math.cos(radar.tilt()));
    }

    public Cosines cosines(Direction direction) {
        return cosines(direction.azimuth(), direction.elevation());
    }

    public Cosines cosines(double azimuth, double elevation) {
        return cosines(Math.sin(azimuth), Math.cos(azimuth), Math.sin(elevation), Math.cos(elevation));
    }

    public Cosines cosines(double sinAzimuth, double cosAzimuth, double sinElevation, double cosElevation) {
        double forward = cosElevation * cosAzimuth;
        return new Cosines(
                cosElevation * sinAzimuth, sinElevation * cos - forward * sin, sinElevation * sin + forward * cos);
    }

    public double sinElevation(double v, double w) {
        return v * cos + w * sin;
    }

    public Direction direction(double u, double v) {
        double w = Math.sqrt(Math.max(0, 1 - u * u - v * v));
        double forward = w * cos - v * sin;
        return new Direction(
                Math.atan2(u, forward), Math.atan2(sinElevation(v, w), Math.sqrt(u * u + forward * forward)));
    }
}
