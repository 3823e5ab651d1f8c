package org.beamplan.layout.internal.mesh;

import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.model.Patch.Point;
import org.beamplan.layout.internal.model.Region;
import org.beamplan.layout.internal.model.Tilt;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;

/**
 * A region in the coordinates of its rows: one angle runs along them and the other across. The frame is a rectangle,
 * whose elevation is squeezed so that its lower edge lies on the floor.
 *
 * @param floor a smooth line on or under the terrain, and under the region's top
 */
public record RowFrame(Region region, Horizon floor, boolean alongAzimuth) {
    /** In radians; for the slope of the floor. */
    private static final double SMALL_STEP = 1e-7;

    /** A point of the face with a tangent, per radian. */
    public record Spot(double u, double v, double w, double du, double dv) {
        public Point point() {
            return new Point(u, v);
        }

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
        return new RowFrame(region, floor, !alongAzimuth);
    }

    Interval along() {
        return alongAzimuth ? region.azimuth() : region.elevation();
    }

    Interval across() {
        return alongAzimuth ? region.elevation() : region.azimuth();
    }

    /** The true elevation of a point of the frame. */
    public double elevation(double azimuth, double inFrame) {
        return inFrame + lift(azimuth) * underTop(inFrame);
    }

    /** Whether a point of the face lies in the frame. */
    boolean holds(Point point) {
        if (point.u() * point.u() + point.v() * point.v() >= 1) {
            return false;
        }
        Direction direction = region.tilt().direction(point.u(), point.v());
        return region.azimuth().contains(direction.azimuth())
                && direction.elevation() <= region.elevation().max()
                && direction.elevation() >= floor.elevationAt(direction.azimuth());
    }

    private double lift(double azimuth) {
        return floor.elevationAt(region.azimuth().clamp(azimuth))
                - region.elevation().min();
    }

    private double underTop(double inFrame) {
        return (region.elevation().max() - inFrame) / region.elevation().length();
    }

    /** A point, with its tangent along the rows. */
    public Spot spot(double along, double across) {
        double azimuth = alongAzimuth ? along : across;
        double inFrame = alongAzimuth ? across : along;
        double lift = lift(azimuth);
        double elevation = inFrame + lift * underTop(inFrame);
        double perAzimuth = alongAzimuth ? 1 : 0;
        double perElevation = !alongAzimuth
                ? 1 - lift / region.elevation().length()
                : lift == 0 ? 0 : (lift(azimuth + SMALL_STEP) - lift) / SMALL_STEP * underTop(inFrame);
        double sinAz = Math.sin(azimuth);
        double cosAz = Math.cos(azimuth);
        double sinEl = Math.sin(elevation);
        double cosEl = Math.cos(elevation);
        Tilt tilt = region.tilt();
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
