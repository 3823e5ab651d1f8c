package org.beamplan.layout.internal.search;

import java.util.List;
import java.util.function.Function;
import org.beamplan.internal.Parallel;

/**
 * How hard a search tries, by the number of cells in a layout. A large layout is near its best from the start, and a
 * small one is cheap to try. Effort is never counted in time or threads, so every run gives the same result.
 *
 * @param isEven whether every elevation has the same need, which leaves fewer good ways to lay out rows
 * @param hasTerrain whether some is in view. Meshes stand on a smooth floor under it, so their estimates rank them poorly.
 * @param keenness how many times the usual effort it gets, short of the limits for a small layout
 */
record Effort(double cells, boolean isEven, boolean hasTerrain, double keenness) {
    // The cells that the meshes of each stage may hold in all.
    private static final int SKETCHED_CELLS = 8000;
    private static final int FINALIST_CELLS = 1800;
    private static final int MOVED_CELLS = 6000;
    private static final int LEVELLED_CELLS = 1000;

    private static final int MOST_MOVES = 120;
    private static final int FEW_CELLS = 250;

    /** Above so many cells, only one mesh is held at a time. */
    private static final int HUGE = 20_000;

    /** In ln(load). */
    private static final double NOTABLE_GAIN = 4e-4;

    private static final int MOST_EXTENSION = 4;

    /** Tries that still pay earn more: the tries allowed after a gain, with so many done of those first allowed. */
    static int extended(int allowed, int first, int done, double gain) {
        return gain > NOTABLE_GAIN ? Math.max(allowed, Math.min(MOST_EXTENSION * first, done + first)) : allowed;
    }

    boolean isHuge() {
        return cells > HUGE;
    }

    /** How many recipes are relaxed briefly. */
    int sketches() {
        return share(isEven ? SKETCHED_CELLS : 3 * SKETCHED_CELLS, isHuge() ? 4 : 8, 100);
    }

    /** How many of those are relaxed further. */
    int finalists() {
        return share(isEven ? FINALIST_CELLS : 2 * FINALIST_CELLS, isHuge() ? 1 : 2, 12);
    }

    /** How many of those are relaxed to the end. */
    int winners() {
        return hasTerrain && cells < FEW_CELLS ? finalists() : Math.min(finalists(), Math.max(2, finalists() / 3));
    }

    /** An even lattice of many rows has nothing to gain by leaving them. */
    boolean leavesRows() {
        return !isHuge() && (!isEven || cells < keenness * FEW_CELLS);
    }

    /** How many single beams are moved. Where a beam more or less is all that counts, many more. */
    int moves(boolean isElastic) {
        return isElastic ? share(3 * MOVED_CELLS, 0, 6 * MOST_MOVES) : share(MOVED_CELLS, 0, MOST_MOVES);
    }

    /** How often a winner may be relaxed further, while its cells are uneven. */
    int levellings() {
        return share(LEVELLED_CELLS, 1, 5);
    }

    private int share(int cellsInAll, int least, int most) {
        return (int) Math.max(least, Math.min(most, keenness * cellsInAll / cells));
    }

    /** Side by side, unless that would take too much memory. */
    <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return isHuge() ? items.stream().map(work).toList() : Parallel.map(items, work);
    }
}
