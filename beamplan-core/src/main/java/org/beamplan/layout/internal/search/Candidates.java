package org.beamplan.layout.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.layout.internal.mesh.Floors;
import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.mesh.RowFrame;
import org.beamplan.layout.internal.mesh.Rows;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Task;

/** Proposes recipes for a sector: some to start from, and the neighbours of a good one. */
final class Candidates {
    /** Rows cost memory, and a sector that would need more of them is a thin strip that the other way suits. */
    private static final int MOST_ROWS = 5000;

    static final int FEW_ROWS = 7;

    private static final double[] SQUARENESS = {0, 0.5, 1};
    private static final double[] STAGGERED_SLACK = {Double.POSITIVE_INFINITY, 0.07, 0.16, 0.035};
    /** Respacing puts two rows out of line, so square rows do it only where the sector's shape demands. */
    private static final double[] SQUARE_SLACK = {Double.POSITIVE_INFINITY, 0.3};

    /** In ln(load). More rows are taken only if the rough load falls by more than its own error. */
    private static final double CLEAR_GAIN = 0.03;

    private final EdgelessModel model;
    private final Task task;
    final RowFrame frame;
    private final Map<Boolean, double[][]> depths = new HashMap<>();
    private final Map<List<?>, Rows> rowSets = new HashMap<>();

    Candidates(EdgelessModel model) {
        this.model = model;
        task = model.task;
        frame = new RowFrame(
                task.region, Floors.under(task.region, task.law.narrowest().u()), true);
    }

    /** The styles that most often win, in each orientation. The others are reached as neighbours. */
    List<Recipe> starts() {
        List<Recipe> sizes = new ArrayList<>();
        for (boolean alongAzimuth : hasFixedRows() ? List.of(true) : List.of(true, false)) {
            if (hasFixedRows() || naturalRows(alongAzimuth, task.isStaggered()) <= MOST_ROWS) {
                sizes.addAll(natural(alongAzimuth, task.isStaggered()));
            }
        }
        List<Recipe> starts = new ArrayList<>();
        for (double squareness : new double[] {0.5, 0, 1}) {
            for (double slack : Arrays.copyOf(slacks(task.isStaggered()), 2)) {
                sizes.forEach(size -> starts.add(size.withStyle(squareness, slack)));
            }
        }
        return starts;
    }

    /** Where rows are few, one more or less changes much, and square rows may beat staggered ones. Each size is its own start. */
    List<Recipe> plainStarts() {
        List<Recipe> starts = new ArrayList<>();
        for (boolean alongAzimuth : hasFixedRows() ? List.of(true) : List.of(true, false)) {
            for (boolean staggered : task.isStaggered() ? List.of(true, false) : List.of(false)) {
                int count = rowCount(alongAzimuth, staggered);
                for (int rows = Math.max(1, count - 1); rows <= count + 1 && count <= FEW_ROWS; rows++) {
                    if (rows == count || !hasFixedRows()) {
                        starts.add(sized(alongAzimuth, staggered, rows).withStyle(0, Double.POSITIVE_INFINITY));
                    }
                }
            }
        }
        return starts;
    }

    List<Recipe> neighbours(Recipe recipe) {
        List<Recipe> neighbours = new ArrayList<>();
        int step = Math.max(halfCellsPerStep(recipe, recipe.rows()), recipe.halfCells() / 80 * 2);
        for (int change : new int[] {-step, step, -3 * step, 3 * step}) {
            neighbours.add(resized(recipe, recipe.rows(), recipe.halfCells() + change));
        }
        if (!hasFixedRows()) {
            int rowStep = Math.max(1, recipe.rows() / 40);
            for (int rows : new int[] {Math.max(1, recipe.rows() - rowStep), recipe.rows() + rowStep}) {
                // About as many beams as before, in rows of another height.
                neighbours.add(resized(recipe, rows, (double) recipe.halfCells() * recipe.rows() / rows));
                neighbours.add(resized(recipe, rows, recipe.halfCells()));
            }
        }
        if (halfCellsPerStep(recipe, recipe.rows()) == 1) {
            neighbours.add(recipe.shifted());
        }
        for (double squareness : SQUARENESS) {
            neighbours.add(recipe.withStyle(squareness, recipe.slack()));
        }
        for (double slack : slacks(recipe.staggered())) {
            neighbours.add(recipe.withStyle(recipe.squareness(), slack));
        }
        return neighbours;
    }

    /** The smallest recipe of about this shape that has at least this share more beams. */
    Recipe denser(Recipe recipe, double share) {
        double wanted = recipe.rows() * (1 + share) * recipe.halfCells();
        int evenRows = hasFixedRows() ? recipe.rows() : (int) (recipe.rows() * Math.sqrt(1 + share));
        return IntStream.rangeClosed(evenRows, hasFixedRows() ? evenRows : evenRows + 1)
                .mapToObj(rows -> {
                    int unit = halfCellsPerStep(recipe, rows);
                    return resized(recipe, rows, Math.max(recipe.halfCells(), unit * Math.ceil(wanted / rows / unit)));
                })
                .min(Comparator.comparingDouble(denser -> (double) denser.rows() * denser.halfCells()))
                .orElseThrow();
    }

    Rows rows(Recipe recipe) {
        return rows(recipe.alongAzimuth(), recipe.staggered(), recipe.rows());
    }

    private Rows rows(boolean alongAzimuth, boolean staggered, int count) {
        return rowSets.computeIfAbsent(
                List.of(alongAzimuth, staggered && count > 1, count),
                key -> new Rows(model, frame(alongAzimuth), depths(alongAzimuth), count, staggered));
    }

    private static double[] slacks(boolean staggered) {
        return staggered ? STAGGERED_SLACK : SQUARE_SLACK;
    }

    boolean hasFixedRows() {
        return task.scenario.sector().bars().isPresent();
    }

    /** Only staggered rows can end in half a cell. */
    private static int halfCellsPerStep(Recipe recipe, int rows) {
        return recipe.staggered() && rows > 1 ? 1 : 2;
    }

    private Recipe resized(Recipe recipe, int rows, double halfCells) {
        int unit = halfCellsPerStep(recipe, rows);
        Recipe whole = unit == 2 && recipe.startsWithHalf() ? recipe.shifted() : recipe;
        return whole.withSize(rows, unit * (int) Math.round(halfCells / unit));
    }

    private double naturalRows(boolean alongAzimuth, boolean staggered) {
        return Rows.naturalCount(depths(alongAzimuth), staggered);
    }

    private int rowCount(boolean alongAzimuth, boolean staggered) {
        return task.scenario.sector().bars().orElse((int)
                Math.max(1, Math.round(naturalRows(alongAzimuth, staggered))));
    }

    /** The rows of a perfect lattice; and more, if those are too tall for the longest dwell somewhere. */
    private List<Recipe> natural(boolean alongAzimuth, boolean staggered) {
        int perfect = rowCount(alongAzimuth, staggered);
        int count = perfect;
        if (hasFixedRows()) {
            // Even the thinnest row needs over half as many beams as the turned lattice has rows.
            TooManyCells.check(count * Math.max(1, naturalRows(false, staggered) / 2));
        } else {
            for (int more = count + 1 + count / 20;
                    rows(alongAzimuth, staggered, more).roughLogLoad
                            < rows(alongAzimuth, staggered, count).roughLogLoad - CLEAR_GAIN;
                    more += 1 + more / 20) {
                count = more;
            }
        }
        return IntStream.of(count, perfect)
                .distinct()
                .mapToObj(rows -> sized(alongAzimuth, staggered, rows))
                .toList();
    }

    private Recipe sized(boolean alongAzimuth, boolean staggered, int count) {
        Rows rows = rows(alongAzimuth, staggered, count);
        return resized(
                new Recipe(alongAzimuth, staggered, count, 2, false, 0, 0),
                count,
                2 * Math.min(rows.beamsIn(rows.anchor), 2.0 * TooManyCells.LIMIT));
    }

    private RowFrame frame(boolean alongAzimuth) {
        return alongAzimuth ? frame : frame.turned();
    }

    private double[][] depths(boolean alongAzimuth) {
        return depths.computeIfAbsent(alongAzimuth, key -> Rows.depths(model, frame(key)));
    }
}
