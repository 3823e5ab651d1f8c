package org.beamplan.layout;

import java.util.List;

/**
 * A sector divided into cells, one for each beam. Neighbours share their corners and the outer corners stay on the
 * sector's edge, so wherever the corners move, the cells still cover the sector.
 *
 * <p>All that can move is in one vector: u and v of each inner point, the angle of each edge corner, u and v of each
 * beam's axis, and last ln S.
 *
 * @param start the vector as first laid out
 * @param innerPoints how many points are inner ones; point i has its u at 2 i
 * @param edgePoints the points that follow those
 * @param cells each cell's points, in the order of scanning
 * @param firstAxis where the axes begin in the vector
 * @param fixed the entries that never move: the sector's own corners
 */
@SuppressWarnings("ArrayRecordComponent") // Working data for inner loops; never compared or shared.
record Mesh(
        Face face,
        double[] start,
        int innerPoints,
        List<EdgePoint> edgePoints,
        int[][] cells,
        int firstAxis,
        int[] fixed) {

    /**
     * A point on the sector's edge, at the mean of two angles of the vector. For a corner they are the same entry;
     * otherwise this is the middle of a cell's arc, which may bulge beyond its corners.
     */
    record EdgePoint(boolean alongAzimuth, double otherAngle, int from, int to) {
        Face.Spot spot(Face face, double angle) {
            return face.spot(angle, otherAngle, alongAzimuth);
        }
    }

    int points() {
        return innerPoints + edgePoints.size();
    }
}
