package org.beamplan.layout.internal.mesh;

import java.util.Arrays;
import java.util.List;
import org.beamplan.layout.internal.mesh.RowFrame.Spot;
import org.beamplan.layout.internal.model.Patch.Point;

/**
 * A sector divided into cells, one for each beam. Neighbours share their corners and the outer corners stay on the
 * sector's edge, so wherever the corners move, the cells still cover the sector.
 *
 * <p>All that can move is in one vector: u and v of each inner point, the angle of each edge corner, u and v of each
 * beam's axis, and last ln(frame time).
 *
 * @param start the vector as first laid out
 * @param innerPoints how many points are inner ones; point i has its u at 2 i
 * @param edgePoints the points that follow those
 * @param cells each cell's points, in the order of scanning
 * @param firstAxis where the axes begin in the vector
 * @param fixed the entries that never move: the sector's own corners
 */
@SuppressWarnings("ArrayRecordComponent") // Working data for inner loops; never compared or shared.
public record Mesh(
        double[] start, int innerPoints, List<EdgePoint> edgePoints, int[][] cells, int firstAxis, int[] fixed) {

    /**
     * A point on the sector's edge, at the mean of two angles of the vector. For a corner they are the same entry;
     * otherwise this is the middle of a cell's arc, which may bulge beyond its corners.
     */
    public record EdgePoint(RowFrame frame, double otherAngle, int from, int to) {
        public Spot spot(double angle) {
            return frame.spot(angle, otherAngle);
        }
    }

    /** Where a point stands for a vector. Only an edge point has a tangent. */
    public Spot spot(double[] x, int point) {
        if (point >= innerPoints) {
            EdgePoint edge = edgePoints.get(point - innerPoints);
            return edge.spot((x[edge.from] + x[edge.to]) / 2);
        }
        double u = x[2 * point];
        double v = x[2 * point + 1];
        return new Spot(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)), 0, 0);
    }

    /** Where all the points stand for a vector. */
    public Point[] places(double[] x) {
        Point[] places = new Point[points()];
        Arrays.setAll(
                places,
                i -> i < innerPoints
                        ? new Point(x[2 * i], x[2 * i + 1])
                        : spot(x, i).point());
        return places;
    }

    public int points() {
        return innerPoints + edgePoints.size();
    }
}
