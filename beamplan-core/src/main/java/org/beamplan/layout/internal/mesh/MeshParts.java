package org.beamplan.layout.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.layout.internal.mesh.Mesh.EdgePoint;
import org.beamplan.layout.internal.model.Patch.Point;

/** Collects the points of numbered cells, and puts them together as a mesh. */
final class MeshParts {
    private final List<Point> inner = new ArrayList<>();
    private final List<Double> angles = new ArrayList<>();
    /** Until the end, edge point i is numbered -1 - i, and its entries count from the first angle. */
    private final List<EdgePoint> edge = new ArrayList<>();

    private final List<Integer> fixed = new ArrayList<>();
    private final List<List<Integer>> cells = new ArrayList<>();

    MeshParts(int cellCount) {
        for (int c = 0; c < cellCount; c++) {
            cells.add(new ArrayList<>());
        }
    }

    /** A corner inside the region, which these cells share. */
    void addCorner(Point point, int... owners) {
        for (int owner : owners) {
            cells.get(owner).add(inner.size());
        }
        inner.add(point);
    }

    /** One side of the region, along a frame's rows, cut at the stops into an arc for each owner. */
    void addSide(RowFrame side, double otherAngle, double[] stops, int[] owners) {
        fixed.add(angles.size());
        for (int i = 0; i < stops.length; i++) {
            int entry = angles.size();
            angles.add(stops[i]);
            if (i > 0) {
                edge.add(new EdgePoint(side, otherAngle, entry - 1, entry));
                cells.get(owners[i - 1]).addAll(List.of(1 - edge.size(), -edge.size(), -1 - edge.size()));
            }
            edge.add(new EdgePoint(side, otherAngle, entry, entry));
        }
        fixed.add(angles.size() - 1);
    }

    /** Whether the cells tile a disc with three edges at every corner, by Euler's formula. */
    boolean isTiling() {
        int cornersOnEdges = angles.size() - fixed.size();
        return inner.size() + cornersOnEdges
                == 2 * (cells.stream().filter(cell -> !cell.isEmpty()).count() - 1);
    }

    /** The mesh of the cells that have points. Each axis starts at the middle of its cell's bounding box. */
    Mesh assemble(double logFrame) {
        int firstAngle = 2 * inner.size();
        int firstAxis = firstAngle + angles.size();
        int[][] points = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> cell.stream()
                        .mapToInt(point -> point >= 0 ? point : inner.size() - 1 - point)
                        .toArray())
                .toArray(int[][]::new);
        double[] start = new double[firstAxis + 2 * points.length + 1];
        for (int i = 0; i < inner.size(); i++) {
            start[2 * i] = inner.get(i).u();
            start[2 * i + 1] = inner.get(i).v();
        }
        for (int i = 0; i < angles.size(); i++) {
            start[firstAngle + i] = angles.get(i);
        }
        start[start.length - 1] = logFrame;
        Mesh mesh = new Mesh(
                start,
                inner.size(),
                edge.stream()
                        .map(point -> new EdgePoint(
                                point.frame(), point.otherAngle(), firstAngle + point.from(), firstAngle + point.to()))
                        .toList(),
                points,
                firstAxis,
                fixed.stream().mapToInt(entry -> firstAngle + entry).toArray());
        Point[] places = mesh.places(start);
        for (int c = 0; c < points.length; c++) {
            placeAxis(points[c], places, start, firstAxis + 2 * c);
        }
        return mesh;
    }

    private static void placeAxis(int[] cell, Point[] places, double[] start, int entry) {
        double left = 1;
        double right = -1;
        double bottom = 1;
        double top = -1;
        for (int point : cell) {
            left = Math.min(left, places[point].u());
            right = Math.max(right, places[point].u());
            bottom = Math.min(bottom, places[point].v());
            top = Math.max(top, places[point].v());
        }
        start[entry] = (left + right) / 2;
        start[entry + 1] = (bottom + top) / 2;
    }
}
