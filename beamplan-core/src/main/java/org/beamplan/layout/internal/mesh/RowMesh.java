package org.beamplan.layout.internal.mesh;

import java.util.Arrays;
import org.beamplan.layout.internal.mesh.Marks.Wall;
import org.beamplan.layout.internal.mesh.RowFrame.Spot;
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

    /** The cells, whose beams are still to be chosen. */
    public Mesh build(Outline outline, boolean keepsRowsInLine) {
        MeshBuilder builder = new MeshBuilder(outline, cellCount(), !rows.frame.alongAzimuth());
        for (int row = 1; row < rows.count; row++) {
            joinRows(row - 1, row, builder);
        }
        goRound(builder);
        return builder.build(keepsRowsInLine, rows.logFrame);
    }

    private void joinRows(int lower, int upper, MeshBuilder builder) {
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
                Spot corner = rows.spot(level, rows.frame.along().clamp(below));
                builder.addCrossing(corner, lowerCell, lowerCell + 1, upperCell + 1, upperCell);
                i++;
                k++;
            } else if (below < above) {
                builder.add(wallEnd(lower, walls[lower][i++], level, below), lowerCell, lowerCell + 1, upperCell);
            } else {
                builder.add(wallEnd(upper, walls[upper][k++], level, above), lowerCell, upperCell + 1, upperCell);
            }
        }
    }

    private Spot wallEnd(int row, Wall wall, int level, double along) {
        double share = rows.staggered ? STAGGERED_WALL : 1;
        double across = rows.across(2 * row + 1, wall.along());
        return rows.frame.spot(
                rows.frame.along().clamp(wall.along() + share * (along - wall.along())),
                across + share * (rows.across(level, along) - across));
    }

    /** Along the first row, up the rows' far ends, back along the last row and down their near ends. */
    private void goRound(MeshBuilder builder) {
        int last = rows.count - 1;
        for (int i = 0; i < walls[0].length; i++) {
            builder.addOnOutline(shareAlong(0, i, 0), i, i + 1);
        }
        for (int row = 1; row <= last; row++) {
            builder.addOnOutline(1 + shareAcross(row, 1), firstCell[row] - 1, firstCell[row + 1] - 1);
        }
        for (int i = walls[last].length - 1; i >= 0; i--) {
            builder.addOnOutline(3 - shareAlong(last, i, 2 * rows.count), firstCell[last] + i + 1, firstCell[last] + i);
        }
        for (int row = last; row >= 1; row--) {
            builder.addOnOutline(4 - shareAcross(row, 0), firstCell[row], firstCell[row - 1]);
        }
    }

    private double shareAlong(int row, int wall, int level) {
        Interval span = rows.frame.along();
        return (span.clamp(marks[row].carry(walls[row][wall].along(), level)) - span.min()) / span.length();
    }

    private double shareAcross(int row, double end) {
        Interval span = rows.frame.across();
        return (rows.across(2 * row, rows.frame.along().at(end)) - span.min()) / span.length();
    }
}
