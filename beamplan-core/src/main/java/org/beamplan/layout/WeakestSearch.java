package org.beamplan.layout;

import java.util.Arrays;

/**
 * The proof of coverage: branch and bound over rectangles in azimuth and elevation. It knows nothing of the planner's
 * cells, only the beams.
 *
 * <p>Every direction in a rectangle lies within (Δaz² cos el + Δel²) / 8 of the hull of its four corners, and a beam's
 * ln SNR is concave in the direction vector. So the least of its values at the corners, each moved that far the wrong
 * way, bounds the beam over the whole rectangle. A rectangle is halved until its best beam's bound is within the
 * tolerance of the weakest direction seen.
 *
 * <p>One instance serves one search.
 */
final class WeakestSearch {
    /** In ln SNR; 0.00009 dB. */
    static final double TOLERANCE = 2e-5;

    /** Halving has reached the last digits of the angles by then. The bound stays valid, if less tight. */
    private static final int MAX_DEPTH = 100;

    private final Face face;
    private final BeamLaw law;
    private final BeamField field;
    private double weakestLevel = Double.POSITIVE_INFINITY;
    private Direction weakest;
    private double lowerBound = Double.POSITIVE_INFINITY;

    private record Angle(double radians, double sin, double cos) {
        static Angle of(double radians) {
            return new Angle(radians, Math.sin(radians), Math.cos(radians));
        }
    }

    private record Corner(Angle azimuth, Angle elevation, double u, double v, double w, double scanLoss) {}

    WeakestSearch(Region region, BeamLaw law, BeamField field) {
        this.law = law;
        this.field = field;
        face = region.face();
        weakest = region.worstCorner();
        int[] beams = field.all();
        Angle left = Angle.of(region.azimuth().min());
        Angle right = Angle.of(region.azimuth().max());
        Angle low = Angle.of(region.elevation().min());
        Angle high = Angle.of(region.elevation().max());
        Corner[] corners = {
            visit(left, low, beams), visit(right, low, beams), visit(left, high, beams), visit(right, high, beams)
        };
        search(corners, beams, 0);
    }

    Direction weakest() {
        return weakest;
    }

    /** No direction of the sector has a lower ln SNR than this. */
    double lowerBound() {
        return Math.min(lowerBound, weakestLevel);
    }

    /** The corners are low left, low right, high left and high right. */
    private void search(Corner[] corners, int[] beams, int depth) {
        Angle low = corners[0].elevation;
        Angle high = corners[3].elevation;
        double widest = low.radians < 0 && high.radians > 0 ? 1 : Math.max(low.cos, high.cos);
        double azimuthSpan = corners[3].azimuth.radians - corners[0].azimuth.radians;
        double elevationSpan = high.radians - low.radians;
        double stray = (azimuthSpan * azimuthSpan * widest + elevationSpan * elevationSpan) / 8;

        double bound = Double.NEGATIVE_INFINITY;
        double leastLevel = Double.NEGATIVE_INFINITY;
        for (int beam : beams) {
            double level = Double.POSITIVE_INFINITY;
            double withScanLoss = Double.POSITIVE_INFINITY;
            for (Corner corner : corners) {
                double offset = Math.sqrt(field.offsetSquared(beam, corner.u, corner.v)) + stray;
                double here = field.level(beam, offset * offset);
                level = Math.min(level, here);
                withScanLoss = Math.min(withScanLoss, here - corner.scanLoss);
            }
            leastLevel = Math.max(leastLevel, level);
            bound = Math.max(bound, withScanLoss);
        }
        bound -= extraScanLoss(corners, stray);
        if (bound >= weakestLevel - TOLERANCE || depth == MAX_DEPTH) {
            lowerBound = Math.min(lowerBound, bound);
            return;
        }

        int[] rivals = rivals(corners, beams, stray, leastLevel);
        if (azimuthSpan * widest * Math.max(1, azimuthSpan) > elevationSpan) {
            Angle middle = Angle.of(corners[0].azimuth.radians + azimuthSpan / 2);
            Corner bottom = visit(middle, low, rivals);
            Corner top = visit(middle, high, rivals);
            search(new Corner[] {corners[0], bottom, corners[2], top}, rivals, depth + 1);
            search(new Corner[] {bottom, corners[1], top, corners[3]}, rivals, depth + 1);
        } else {
            Angle middle = Angle.of(low.radians + elevationSpan / 2);
            Corner left = visit(corners[0].azimuth, middle, rivals);
            Corner right = visit(corners[1].azimuth, middle, rivals);
            search(new Corner[] {corners[0], corners[1], left, right}, rivals, depth + 1);
            search(new Corner[] {left, right, corners[2], corners[3]}, rivals, depth + 1);
        }
    }

    /** A bound on m ln(w / (w - stray)) at every corner. */
    private double extraScanLoss(Corner[] corners, double stray) {
        if (law.scanExponent == 0) {
            return 0;
        }
        double w = Math.min(Math.min(corners[0].w, corners[1].w), Math.min(corners[2].w, corners[3].w)) - stray;
        return w > 0 ? law.scanExponent * stray / w : Double.POSITIVE_INFINITY;
    }

    /** The beams that could be the best somewhere in the rectangle. */
    private int[] rivals(Corner[] corners, int[] beams, double stray, double leastLevel) {
        if (beams.length <= 2) {
            return beams;
        }
        double left = 1;
        double right = -1;
        double bottom = 1;
        double top = -1;
        for (Corner corner : corners) {
            left = Math.min(left, corner.u - stray);
            right = Math.max(right, corner.u + stray);
            bottom = Math.min(bottom, corner.v - stray);
            top = Math.max(top, corner.v + stray);
        }
        int[] kept = new int[beams.length];
        int count = 0;
        for (int beam : beams) {
            double nearestU = Math.max(left, Math.min(right, field.u[beam]));
            double nearestV = Math.max(bottom, Math.min(top, field.v[beam]));
            if (field.level(beam, field.offsetSquared(beam, nearestU, nearestV)) >= leastLevel - 1e-9) {
                kept[count++] = beam;
            }
        }
        return count == beams.length ? beams : Arrays.copyOf(kept, count);
    }

    private Corner visit(Angle azimuth, Angle elevation, int[] beams) {
        double u = elevation.cos * azimuth.sin;
        double v = face.v(azimuth.cos, elevation.sin, elevation.cos);
        double w = face.w(azimuth.cos, elevation.sin, elevation.cos);
        Corner corner = new Corner(azimuth, elevation, u, v, w, law.scanLoss(w));
        double best = Double.NEGATIVE_INFINITY;
        for (int beam : beams) {
            best = Math.max(best, field.level(beam, field.offsetSquared(beam, u, v)));
        }
        if (best - corner.scanLoss < weakestLevel) {
            weakestLevel = best - corner.scanLoss;
            weakest = new Direction(azimuth.radians, elevation.radians);
        }
        return corner;
    }
}
