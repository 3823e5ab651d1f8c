package org.beamplan.layout.internal.relax;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.model.Patch;
import org.beamplan.layout.internal.model.Patch.Point;
import org.beamplan.layout.internal.model.Region;
import org.beamplan.layout.internal.model.Tilt;
import org.beamplan.scenario.Interval;

/** The horizon as a fine line in u and v, for cutting from a patch what terrain hides. */
public final class Skyline {
    /** In radians of azimuth plus elevation. */
    private static final double STEP = 2e-3;

    /** How far the horizon may lie from the line. */
    private static final double STRAY = STEP * STEP / 8;

    private record Segment(Point from, Point to) {}

    private final Region region;
    private final List<Segment> segments = new ArrayList<>();

    public Skyline(Region region) {
        this.region = region;
        // A patch may stick out of the sector, so the line runs across the whole face.
        double[] corners =
                region.hasTerrain() ? region.horizon().corners(new Interval(-Math.PI, Math.PI)) : new double[0];
        for (int i = 1; i < corners.length; i++) {
            addStraight(new Interval(corners[i - 1], corners[i]));
        }
    }

    private void addStraight(Interval azimuth) {
        double rise =
                region.horizon().elevationAt(azimuth.max()) - region.horizon().elevationAt(azimuth.min());
        int steps = 1 + (int) ((azimuth.length() + Math.abs(rise)) / STEP);
        Tilt.Cosines from = onHorizon(azimuth.min());
        for (int step = 1; step <= steps; step++) {
            Tilt.Cosines to = onHorizon(azimuth.at((double) step / steps));
            if (from.w() > 0 || to.w() > 0) {
                segments.add(new Segment(new Point(from.u(), from.v()), new Point(to.u(), to.v())));
            }
            from = to;
        }
    }

    private Tilt.Cosines onHorizon(double azimuth) {
        return region.tilt().cosines(azimuth, region.horizon().elevationAt(azimuth));
    }

    /** How far what is visible of a patch may lie outside {@link #visiblePart}. */
    double stray() {
        return segments.isEmpty() ? 0 : STRAY;
    }

    /** The hull of what is visible of a patch; it has no corners if nothing is. */
    Patch visiblePart(Patch patch) {
        if (segments.isEmpty()) {
            return patch;
        }
        List<Point> kept = new ArrayList<>(
                patch.corners().stream().filter(this::mayBeVisible).toList());
        if (kept.size() == patch.corners().size() || patch.corners().size() < 3) {
            return patch;
        }
        for (Segment segment : segments) {
            kept.addAll(patch.clip(segment.from, segment.to));
        }
        return Patch.around(kept);
    }

    /** True also for a point so near the horizon that the line might pass on its other side. */
    private boolean mayBeVisible(Point point) {
        double cosineSquared = 1 - point.u() * point.u() - point.v() * point.v();
        if (cosineSquared <= 0) {
            return true;
        }
        Direction direction = region.tilt().direction(point.u(), point.v());
        double doubt = 2 * STRAY / Math.sqrt(cosineSquared);
        double sideways = Math.min(1, doubt / Math.cos(direction.elevation()));
        return direction.elevation() + doubt
                >= region.horizon()
                        .lowest(new Interval(direction.azimuth() - sideways, direction.azimuth() + sideways));
    }
}
