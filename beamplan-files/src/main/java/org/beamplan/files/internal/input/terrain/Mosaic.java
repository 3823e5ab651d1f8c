package org.beamplan.files.internal.input.terrain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.scenario.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * Many files as one surface. Where they overlap, the finest counts, and then the first. Files whose edges share no posts
 * lie a step apart, and that strip is bilinear between the posts of both.
 */
final class Mosaic {
    /** In steps. A post one step outside a file must not be sought in that same file. */
    private static final double UNDER_A_STEP = 0.99;

    /** In steps. A place this near a line of posts is on it, and needs none from the next line. */
    private static final double ON_THE_LINE = 1e-6;

    /**
     * The files of one square degree.
     *
     * @param inside those that take up some of it, finest first
     * @param near the places in the list of those that come within a step of it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
    private record Cell(Grid[] inside, int[] near) {}

    private final List<Tile> tiles;
    private final @Nullable Grid[] grids;
    private final @Nullable Cell[] cells = new Cell[181 * 361];

    Mosaic(List<Tile> tiles) {
        this.tiles = tiles;
        grids = new Grid[tiles.size()];
    }

    /** Takes the altitude of a post that no file has, which may be NaN. */
    double altitude(double latitude, double longitude, double missing) {
        Cell cell = cell(latitude, longitude);
        for (Grid grid : cell.inside) {
            double altitude = grid.altitude(latitude, longitude);
            if (!Double.isNaN(altitude)) {
                return altitude;
            }
        }
        Grid nearest = nearest(cell, latitude, longitude, 1);
        return nearest == null ? missing : acrossSeam(nearest, latitude, longitude, missing, 2);
    }

    /**
     * Posts beyond a file's edge are borrowed from the next file. If their steps differ, a borrowed post may itself lie
     * in a seam, at a corner of four files.
     */
    private double acrossSeam(Grid grid, double latitude, double longitude, double missing, int seamsLeft) {
        Posts posts = grid.posts;
        return bilinear(posts.row(latitude), posts.column(longitude), (row, column) -> {
            if (grid.holds(row, column) || seamsLeft == 0) {
                double post = grid.post((int) within(row, posts.rows()), (int) within(column, posts.columns()));
                return Double.isNaN(post) ? missing : post;
            }
            Grid next = nearest(posts.latitude(row), posts.longitude(column));
            return next == null
                    ? missing
                    : acrossSeam(next, posts.latitude(row), posts.longitude(column), missing, seamsLeft - 1);
        });
    }

    /** The nearest post as it was measured; NaN if it is a void, or there is none. */
    double measuredNear(double latitude, double longitude) {
        Grid grid = nearest(latitude, longitude);
        return grid == null
                ? Double.NaN
                : grid.measured((int) Math.round(within(grid.posts.row(latitude), grid.posts.rows())), (int)
                        Math.round(within(grid.posts.column(longitude), grid.posts.columns())));
    }

    private static double within(double place, int posts) {
        return Math.max(0, Math.min(posts - 1, place));
    }

    private interface Heights {
        double at(int row, int column);
    }

    private static double bilinear(double row, double column, Heights heights) {
        int top = (int) Math.floor(row + ON_THE_LINE);
        int left = (int) Math.floor(column + ON_THE_LINE);
        double down = row - top > ON_THE_LINE ? row - top : 0;
        double across = column - left > ON_THE_LINE ? column - left : 0;
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            double weight = (corner < 2 ? 1 - down : down) * (corner % 2 == 0 ? 1 - across : across);
            sum += weight > 0 ? weight * heights.at(top + corner / 2, left + corner % 2) : 0;
        }
        // Rounding must not carry a height at the limit past it.
        return Math.max(-Terrain.MAX_ALTITUDE, Math.min(Terrain.MAX_ALTITUDE, sum));
    }

    private @Nullable Grid nearest(double latitude, double longitude) {
        return Math.abs(latitude) > 90 ? null : nearest(cell(latitude, longitude), latitude, longitude, UNDER_A_STEP);
    }

    /** The file that a place lies least outside, if that is under so many steps. */
    private @Nullable Grid nearest(Cell cell, double latitude, double longitude, double steps) {
        Grid nearest = null;
        double least = steps;
        for (int i = 0; i < cell.near.length && least > 0; i++) {
            if (tiles.get(cell.near[i]).outline().stepsOutside(latitude, longitude) < steps) {
                Grid grid = grid(cell.near[i]);
                double outside = grid.posts.stepsOutside(latitude, longitude);
                nearest = outside < least ? grid : nearest;
                least = Math.min(least, outside);
            }
        }
        return nearest;
    }

    /** In metres, of the finest file at a place; infinite if there is none. */
    double postSpacing(double latitude, double longitude) {
        double spacing = Double.POSITIVE_INFINITY;
        for (Grid grid : cell(latitude, longitude).inside) {
            if (grid.posts.stepsOutside(latitude, longitude) < 1) {
                spacing = Math.min(
                        spacing, Math.min(grid.posts.metresBetweenRows(), grid.posts.metresBetweenColumns(latitude)));
            }
        }
        return spacing;
    }

    /** Whether a file has posts around a place, be they voids or not. */
    boolean covers(double latitude, double longitude) {
        return nearest(latitude, longitude) != null;
    }

    /** Whether a file lies in the square degree of a place, or in one of the eight around it. */
    boolean hasTilesNear(double latitude, double longitude) {
        return IntStream.range(0, 9)
                .mapToObj(i -> Square.around(latitude + Math.floorDiv(i, 3) - 1, longitude + i % 3 - 1))
                .anyMatch(
                        square -> tiles.stream().anyMatch(tile -> tile.outline().overlaps(square, 0)));
    }

    synchronized Stream<Grid> opened() {
        return Arrays.stream(grids.clone()).filter(Objects::nonNull);
    }

    private Cell cell(double latitude, double longitude) {
        int row = (int) (latitude + 90);
        int column = (int) (longitude + 180);
        Cell cell = cells[row * 361 + column];
        if (cell == null) {
            cell = survey(new Square(row - 90, column - 180));
            cells[row * 361 + column] = cell;
        }
        return cell;
    }

    private Cell survey(Square square) {
        int[] near = IntStream.range(0, tiles.size())
                .filter(i -> tiles.get(i).outline().overlaps(square, 1))
                .toArray();
        return new Cell(
                Arrays.stream(near)
                        .filter(i -> tiles.get(i).outline().overlaps(square, -ON_THE_LINE))
                        .mapToObj(this::grid)
                        // As floats, so that steps which differ only in how they were rounded are equal.
                        .sorted(Comparator.comparingDouble(grid -> (float) grid.posts.latitudeStep()))
                        .toArray(Grid[]::new),
                near);
    }

    private synchronized Grid grid(int place) {
        Grid grid = grids[place];
        if (grid == null) {
            grid = new Grid(tiles.get(place).opener().get(), this);
            grids[place] = grid;
        }
        return grid;
    }
}
