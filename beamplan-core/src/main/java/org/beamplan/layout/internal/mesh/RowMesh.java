package org.beamplan.layout.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.layout.internal.mesh.Marks.Wall;
import org.beamplan.layout.internal.model.Patch.Point;
import org.beamplan.scenario.Interval;

/** Joins rows of cells into a mesh. Where walls of two rows are out of step, each bends the border between them. */
public final class RowMesh {
    /** In a hexagonal lattice a wall ends this far from its row's middle, as a share of the way to the border. */
    private static final double STAGGERED_WALL = 2.0 / 3;

    private final Rows rows;
    private final Marks[] marks;
    private final Wall[][] walls;
    /** The number of each row's first cell, and last the number of cells. */
    private final int[] firstCell;

    public RowMesh(Rows rows, Recipe recipe) {
        this.rows = rows;
        marks = Marks.of(rows, recipe);
        walls = Arrays.stream(marks).map(Marks::walls).toArray(Wall[][]::new);
        firstCell = new int[rows.count + 1];
        for (int row = 0; row < rows.count; row++) {
            firstCell[row + 1] = firstCell[row] + walls[row].length + 1;
        }
    }

    public int cellCount() {
        return firstCell[rows.count];
    }

    /** Equal for recipes that give the same cells. */
    public long fingerprint() {
        Wall[] anchor = walls[rows.anchor];
        long firstNumber = anchor.length == 0 ? 0 : anchor[0].number();
        long hash = (rows.frame.alongAzimuth() ? 1L : 2L) + (rows.staggered ? 2 : 0);
        for (Wall[] row : walls) {
            hash = (hash * 1_000_003 + row.length) * 31 + (row.length == 0 ? 0 : row[0].number() - firstNumber);
        }
        return hash;
    }

    public Mesh build() {
        MeshParts parts = new MeshParts(cellCount());
        for (int row = 1; row < rows.count; row++) {
            joinRows(row - 1, row, parts);
        }
        closeLongEdge(0, 0, parts);
        closeLongEdge(rows.count - 1, 2 * rows.count, parts);
        closeEnds(true, parts);
        closeEnds(false, parts);
        return parts.assemble(rows.logFrame);
    }

    private void joinRows(int lower, int upper, MeshParts parts) {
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
            int lowerCell = firstCell[lower] + i;
            int upperCell = firstCell[upper] + k;
            if (inStep) {
                Point corner = rows.spot(level, rows.frame.along().clamp(below)).point();
                parts.addCorner(corner, lowerCell, upperCell, lowerCell + 1, upperCell + 1);
                i++;
                k++;
            } else if (below < above) {
                parts.addCorner(wallEnd(lower, walls[lower][i++], level, below), lowerCell, upperCell, lowerCell + 1);
            } else {
                parts.addCorner(wallEnd(upper, walls[upper][k++], level, above), lowerCell, upperCell, upperCell + 1);
            }
        }
    }

    private Point wallEnd(int row, Wall wall, int level, double along) {
        double share = rows.staggered ? STAGGERED_WALL : 1;
        double across = rows.across(2 * row + 1, wall.along());
        return rows.frame
                .spot(
                        rows.frame.along().clamp(wall.along() + share * (along - wall.along())),
                        across + share * (rows.across(level, along) - across))
                .point();
    }

    private void closeLongEdge(int row, int level, MeshParts parts) {
        Interval span = rows.frame.along();
        double[] stops = new double[walls[row].length + 2];
        stops[0] = span.min();
        for (int i = 0; i < walls[row].length; i++) {
            stops[i + 1] = span.clamp(marks[row].carry(walls[row][i].along(), level));
        }
        stops[stops.length - 1] = span.max();
        Interval across = rows.frame.across();
        int[] owners = IntStream.range(firstCell[row], firstCell[row + 1]).toArray();
        parts.addSide(rows.frame, level == 0 ? across.min() : across.max(), stops, owners);
    }

    private void closeEnds(boolean atStart, MeshParts parts) {
        double along = atStart ? rows.frame.along().min() : rows.frame.along().max();
        double[] stops = IntStream.rangeClosed(0, rows.count)
                .mapToDouble(border -> rows.across(2 * border, along))
                .toArray();
        stops[0] = rows.frame.across().min();
        stops[rows.count] = rows.frame.across().max();
        int[] owners = IntStream.range(0, rows.count)
                .map(row -> atStart ? firstCell[row] : firstCell[row + 1] - 1)
                .toArray();
        parts.addSide(rows.frame.turned(), along, stops, owners);
    }
}
