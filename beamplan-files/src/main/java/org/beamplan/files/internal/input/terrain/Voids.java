package org.beamplan.files.internal.input.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntToDoubleFunction;

/**
 * Fills one file's voids. A void takes the straight line between the nearest heights on either side of it, along its row
 * and along its column, and the shorter line counts for more. That is exact on a plane. The heights may be in the next
 * file, so the result does not depend on how the ground is cut into files.
 */
final class Voids {
    /** Voids are filled in squares of so many posts. */
    static final int PATCH = 64;

    /** In metres. Without heights this near on two opposite sides, a void is no hole, but terrain that is missing. */
    static final double WIDEST_REACH = 5000;

    private static final int MOST_POSTS_SEARCHED = 2000;

    /** A patch with more voids is measured on a sample of them. */
    private static final int MOST_POSTS_COUNTED = 128;

    /** The filled heights of a patch, row by row; NaN where there is none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
    record Patch(float[] metres) {}

    /** Which posts of a patch are voids, and which of those were filled. */
    private record Census(int top, int left, BitSet voids, BitSet filled) {}

    private final Grid grid;
    private final Mosaic mosaic;
    private final Map<Long, Census> met = new ConcurrentSkipListMap<>();

    Voids(Grid grid, Mosaic mosaic) {
        this.grid = grid;
        this.mosaic = mosaic;
    }

    /** Threads that race fill a patch alike. */
    double filled(Page page, int row, int column, int rowInPage, int columnInPage) {
        int across = (page.columns - 1) / PATCH + 1;
        var patches = page.patches;
        if (patches == null) {
            patches = new Patch[across * ((page.levels.length / page.columns - 1) / PATCH + 1)];
            page.patches = patches;
        }
        int index = rowInPage / PATCH * across + columnInPage / PATCH;
        Patch patch = patches[index];
        if (patch == null) {
            patch = new Filling(row - row % PATCH, column - column % PATCH).run();
            patches[index] = patch;
        }
        return patch.metres[row % PATCH * PATCH + column % PATCH];
    }

    /** In square metres: the voids met so far within a footprint, either those that were filled or those that were not. */
    double area(Footprint footprint, boolean wereFilled) {
        Posts posts = grid.posts;
        double area = 0;
        for (Census patch : met.values()) {
            int[] places = patch.voids.stream()
                    .filter(i -> patch.filled.get(i) == wereFilled)
                    .toArray();
            int stride = 1 + places.length / MOST_POSTS_COUNTED;
            double each = stride * posts.metresBetweenRows() * posts.metresBetweenColumns(posts.latitude(patch.top));
            for (int i = 0; i < places.length; i += stride) {
                int row = patch.top + places[i] / PATCH;
                area += footprint.contains(posts.latitude(row), posts.longitude(patch.left + places[i] % PATCH))
                        ? each
                        : 0;
            }
        }
        return area;
    }

    /** The work on one patch. */
    private final class Filling {
        private final int top;
        private final int left;
        private final BitSet voids = new BitSet();
        private final double[] sums = new double[PATCH * PATCH];
        private final double[] weights = new double[PATCH * PATCH];

        Filling(int top, int left) {
            this.top = top;
            this.left = left;
        }

        Patch run() {
            Source.checkNotInterrupted();
            Posts posts = grid.posts;
            int rows = Math.min(PATCH, posts.rows() - top);
            int columns = Math.min(PATCH, posts.columns() - left);
            for (int row = 0; row < rows; row++) {
                bridge(row, 0, 0, 1, columns, posts.metresBetweenColumns(posts.latitude(top + row)));
            }
            for (int column = 0; column < columns; column++) {
                bridge(0, column, 1, 0, rows, posts.metresBetweenRows());
            }
            float[] metres = new float[PATCH * PATCH];
            Arrays.fill(metres, Float.NaN);
            BitSet filled = new BitSet();
            voids.stream().filter(i -> weights[i] > 0).forEach(i -> {
                metres[i] = (float) (sums[i] / weights[i]);
                filled.set(i);
            });
            met.put((long) top << 32 | left, new Census(top, left, voids, filled));
            return new Patch(metres);
        }

        /** Spans each run of voids in one line of the patch, given by its first post, its direction and its length. */
        private void bridge(int row, int column, int down, int across, int length, double spacing) {
            int reach = (int) Math.max(2, Math.min(MOST_POSTS_SEARCHED, WIDEST_REACH / spacing));
            IntToDoubleFunction line = i -> measured(top + row + i * down, left + column + i * across);
            for (int start = 0; start < length; start++) {
                if (!Double.isNaN(line.applyAsDouble(start))) {
                    continue;
                }
                int before = firstHeight(line, start, -1, start - reach);
                int after = firstHeight(line, start, 1, length - 1 + reach);
                double from = line.applyAsDouble(before);
                double to = line.applyAsDouble(after);
                for (int i = start; i < Math.min(after, length); i++) {
                    int at = (row + i * down) * PATCH + column + i * across;
                    voids.set(at);
                    if (!Double.isNaN(from + to) && i - before <= reach && after - i <= reach) {
                        double weight = 1 / ((i - before) * spacing * (after - i) * spacing);
                        sums[at] += weight * (from + (to - from) * (i - before) / (after - before));
                        weights[at] += weight;
                    }
                }
                start = after;
            }
        }

        /** The last place searched, if there is none. */
        private static int firstHeight(IntToDoubleFunction line, int start, int direction, int last) {
            int place = start + direction;
            while (place != last && Double.isNaN(line.applyAsDouble(place))) {
                place += direction;
            }
            return place;
        }

        private double measured(int row, int column) {
            return grid.holds(row, column)
                    ? grid.measured(row, column)
                    : mosaic.measuredNear(grid.posts.latitude(row), grid.posts.longitude(column));
        }
    }
}
