package org.beamplan.layout.internal.mesh;

import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;

/**
 * A sky in the coordinates of its rows: one angle runs along them and the other across. The frame is a rectangle,
 * whose elevation is squeezed so that its lower edge lies on the floor.
 *
 * @param floor a smooth line on or under the terrain, and under the sky's top
 */
public record RowFrame(VisibleSky sky, Horizon floor, boolean alongAzimuth) {
    /** In radians; for the slope of the floor. */
    private static final double SMALL_STEP = 1e-7;

    /** A point of the face with a tangent, per radian. */
    public record Spot(double u, double v, double w, double du, double dv) {
        /** The tangent's length, with v divided by the cells' aspect so that they are round. */
        double speed(double aspect) {
            return Math.sqrt(du * du + dv * dv / (aspect * aspect));
        }

        /** How far the step between two points goes across this tangent, by the same measure. */
        double across(Spot from, Spot to, double aspect) {
            return Math.abs((to.u - from.u) * dv - (to.v - from.v) * du) / aspect / (speed(aspect) + 1e-150);
        }
    }

    public RowFrame turned() {
        return new RowFrame(sky, floor, !alongAzimuth);
    }

    Interval along() {
        return alongAzimuth ? sky.azimuth() : sky.elevation();
    }

    Interval across() {
        return alongAzimuth ? sky.elevation() : sky.azimuth();
    }

    /** The true elevation of a point of the frame. */
    public double elevation(double azimuth, double inFrame) {
        return inFrame + lift(azimuth) * underTop(inFrame);
    }

    /** The point of another frame that lies as far across it and as far up it as this one does. */
    Tilt.Cosines carry(double u, double v, RowFrame other) {
        if (sky.equals(other.sky)) {
            return new Tilt.Cosines(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)));
        }
        Direction from = sky.tilt().direction(u, v);
        double floor = elevation(from.azimuth(), sky.elevation().min());
        double up = (from.elevation() - floor) / (sky.elevation().max() - floor);
        double azimuth = other.sky
                .azimuth()
                .at((from.azimuth() - sky.azimuth().min()) / sky.azimuth().length());
        return other.sky
                .tilt()
                .cosines(azimuth, other.elevation(azimuth, other.sky.elevation().at(up)));
    }

    private double lift(double azimuth) {
        return floor.elevationAt(sky.azimuth().clamp(azimuth)) - sky.elevation().min();
    }

    private double underTop(double inFrame) {
        return (sky.elevation().max() - inFrame) / sky.elevation().length();
    }

    /** A point, with its tangent along the rows. */
    public Spot spot(double along, double across) {
        double azimuth = alongAzimuth ? along : across;
        double inFrame = alongAzimuth ? across : along;
        double lift = lift(azimuth);
        double elevation = inFrame + lift * underTop(inFrame);
        double perAzimuth = alongAzimuth ? 1 : 0;
        double perElevation = !alongAzimuth
                ? 1 - lift / sky.elevation().length()
                : lift == 0 ? 0 : (lift(azimuth + SMALL_STEP) - lift) / SMALL_STEP * underTop(inFrame);
        double sinAz = Math.sin(azimuth);
        double cosAz = Math.cos(azimuth);
        double sinEl = Math.sin(elevation);
        double cosEl = Math.cos(elevation);
        Tilt tilt = sky.tilt();
        Tilt.Cosines at = tilt.cosines(sinAz, cosAz, sinEl, cosEl);
        return new Spot(
                at.u(),
                at.v(),
                at.w(),
                perAzimuth * cosEl * cosAz - perElevation * sinEl * sinAz,
                perAzimuth * cosEl * sinAz * tilt.sin()
                        + perElevation * (cosEl * tilt.cos() + sinEl * cosAz * tilt.sin()));
    }
}
