package org.beamplan.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.layout.Marks.Wall;
import org.beamplan.layout.Mesh.EdgePoint;
import org.beamplan.scenario.Interval;

/** Joins rows of cells into a mesh. Where walls of two rows are out of step, each bends the border between them. */
final class MeshBuilder {
    /** In a hexagonal lattice a wall ends this far from its row's middle, as a share of the way to the border. */
    private static final double STAGGERED_WALL = 2.0 / 3;

    private final Rows rows;
    private final Marks[] marks;
    private final Wall[][] walls;
    private final List<Face.Spot> inner = new ArrayList<>();
    private final List<Double> angles = new ArrayList<>();
    /** Until the end, edge point i is numbered -1 - i, and its entries count from the first angle. */
    private final List<EdgePoint> edge = new ArrayList<>();

    private final List<Integer> fixed = new ArrayList<>();
    private final List<List<List<Integer>>> cells = new ArrayList<>();

    MeshBuilder(Rows rows, Recipe recipe) {
        this.rows = rows;
        marks = Marks.of(rows, recipe);
        walls = Arrays.stream(marks).map(Marks::walls).toArray(Wall[][]::new);
    }

    int cellCount() {
        return Arrays.stream(walls).mapToInt(row -> row.length + 1).sum();
    }

    /** Equal for recipes that give the same cells. */
    long fingerprint() {
        long hash = rows.region.alongAzimuth() ? 1 : 2;
        for (Wall[] row : walls) {
            hash = (hash * 1_000_003 + row.length) * 31 + (row.length == 0 ? 0 : row[0].number() - firstNumber());
        }
        return hash;
    }

    private long firstNumber() {
        Wall[] middle = walls[rows.count / 2];
        return middle.length == 0 ? 0 : middle[0].number();
    }

    Mesh build() {
        for (Wall[] row : walls) {
            cells.add(IntStream.rangeClosed(0, row.length)
                    .<List<Integer>>mapToObj(i -> new ArrayList<>())
                    .toList());
        }
        for (int row = 1; row < rows.count; row++) {
            joinRows(row - 1, row);
        }
        closeLongEdge(0, 0);
        closeLongEdge(rows.count - 1, 2 * rows.count);
        closeEnds(true);
        closeEnds(false);
        return assemble();
    }

    private void joinRows(int lower, int upper) {
        int level = 2 * upper;
        int i = 0;
        int k = 0;
        while (i < walls[lower].length || k < walls[upper].length) {
            double below =
                    i < walls[lower].length ? marks[lower].carry(walls[lower][i].along(), level) : Double.MAX_VALUE;
            double above =
                    k < walls[upper].length ? marks[upper].carry(walls[upper][k].along(), level) : Double.MAX_VALUE;
            boolean inStep = i < walls[lower].length
                    && k < walls[upper].length
                    && walls[lower][i].number() == walls[upper][k].number();
            int point = inner.size();
            cell(lower, i).add(point);
            cell(upper, k).add(point);
            if (inStep) {
                inner.add(rows.spot(level, rows.region.along().clamp(below)));
                cell(lower, ++i).add(point);
                cell(upper, ++k).add(point);
            } else if (below < above) {
                inner.add(wallEnd(lower, walls[lower][i], level, below));
                cell(lower, ++i).add(point);
            } else {
                inner.add(wallEnd(upper, walls[upper][k], level, above));
                cell(upper, ++k).add(point);
            }
        }
    }

    private Face.Spot wallEnd(int row, Wall wall, int level, double along) {
        double share = rows.staggered ? STAGGERED_WALL : 1;
        double across = rows.across(2 * row + 1, wall.along());
        return rows.region.spot(
                rows.region.along().clamp(wall.along() + share * (along - wall.along())),
                across + share * (rows.across(level, along) - across));
    }

    private void closeLongEdge(int row, int level) {
        Interval span = rows.region.along();
        double[] stops = new double[walls[row].length + 2];
        stops[0] = span.min();
        for (int i = 0; i < walls[row].length; i++) {
            stops[i + 1] = span.clamp(marks[row].carry(walls[row][i].along(), level));
        }
        stops[stops.length - 1] = span.max();
        Interval across = rows.region.across();
        addSide(rows.region.alongAzimuth(), level == 0 ? across.min() : across.max(), stops, cells.get(row));
    }

    private void closeEnds(boolean atStart) {
        double along = atStart ? rows.region.along().min() : rows.region.along().max();
        double[] stops = IntStream.rangeClosed(0, rows.count)
                .mapToDouble(border -> rows.across(2 * border, along))
                .toArray();
        stops[0] = rows.region.across().min();
        stops[rows.count] = rows.region.across().max();
        List<List<Integer>> ends =
                cells.stream().map(row -> row.get(atStart ? 0 : row.size() - 1)).toList();
        addSide(!rows.region.alongAzimuth(), along, stops, ends);
    }

    /** One side of the sector, cut at the stops into an arc for each cell. */
    private void addSide(boolean alongAzimuth, double otherAngle, double[] stops, List<List<Integer>> owners) {
        fixed.add(angles.size());
        for (int i = 0; i < stops.length; i++) {
            int entry = angles.size();
            angles.add(stops[i]);
            if (i > 0) {
                edge.add(new EdgePoint(alongAzimuth, otherAngle, entry - 1, entry));
                owners.get(i - 1).addAll(List.of(1 - edge.size(), -edge.size(), -1 - edge.size()));
            }
            edge.add(new EdgePoint(alongAzimuth, otherAngle, entry, entry));
        }
        fixed.add(angles.size() - 1);
    }

    private List<Integer> cell(int row, int index) {
        return cells.get(row).get(index);
    }

    private Mesh assemble() {
        int firstAngle = 2 * inner.size();
        int firstAxis = firstAngle + angles.size();
        int[][] points = cells.stream()
                .flatMap(List::stream)
                .map(cell -> cell.stream()
                        .mapToInt(point -> point >= 0 ? point : inner.size() - 1 - point)
                        .toArray())
                .toArray(int[][]::new);
        double[] start = new double[firstAxis + 2 * points.length + 1];
        List<Face.Spot> spots = new ArrayList<>(inner);
        for (int i = 0; i < inner.size(); i++) {
            start[2 * i] = inner.get(i).u();
            start[2 * i + 1] = inner.get(i).v();
        }
        for (int i = 0; i < angles.size(); i++) {
            start[firstAngle + i] = angles.get(i);
        }
        List<EdgePoint> edgePoints = new ArrayList<>();
        for (EdgePoint point : edge) {
            spots.add(point.spot(rows.region.face(), (angles.get(point.from()) + angles.get(point.to())) / 2));
            edgePoints.add(new EdgePoint(
                    point.alongAzimuth(), point.otherAngle(), firstAngle + point.from(), firstAngle + point.to()));
        }
        for (int c = 0; c < points.length; c++) {
            placeAxis(points[c], spots, start, firstAxis + 2 * c);
        }
        start[start.length - 1] = rows.logSnr;
        int[] fixedEntries =
                fixed.stream().mapToInt(entry -> firstAngle + entry).toArray();
        return new Mesh(rows.region.face(), start, inner.size(), edgePoints, points, firstAxis, fixedEntries);
    }

    /** At the middle of the cell's bounding box. */
    private static void placeAxis(int[] cell, List<Face.Spot> spots, double[] start, int entry) {
        double left = 1;
        double right = -1;
        double bottom = 1;
        double top = -1;
        for (int point : cell) {
            Face.Spot spot = spots.get(point);
            left = Math.min(left, spot.u());
            right = Math.max(right, spot.u());
            bottom = Math.min(bottom, spot.v());
            top = Math.max(top, spot.v());
        }
        start[entry] = (left + right) / 2;
        start[entry + 1] = (bottom + top) / 2;
    }
}
