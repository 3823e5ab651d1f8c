package org.beamplan.layout.internal.need;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.internal.Check;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.beam.Widths;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.scenario.Interval;

/** The terrain's {@linkplain Relief shortening} on a grid over azimuth and elevation, with the crests that cross the grid's lines. */
final class TerrainGrid {
    private static final double STEPS_PER_WIDTH = 5;
    private static final int LEAST_STEPS = 8;
    private static final int MOST_STEPS = 400;

    /** A place on the grid, in steps. */
    private record Place(double column, double row) {}

    private final VisibleSky sky;
    private final DoubleBinaryOperator shortening;
    private final int columns;
    private final int rows;

    /** By column and row. */
    private final double[][] values;

    private final List<Place> bends = new ArrayList<>();

    /** The shortening is a function of azimuth and elevation. */
    TerrainGrid(VisibleSky sky, Widths narrowest, DoubleBinaryOperator shortening) {
        this.sky = sky;
        this.shortening = shortening;
        columns = steps(sky.azimuth().length() / narrowest.u());
        rows = steps(sky.elevation().length() / narrowest.v());
        values = new double[columns + 1][rows + 1];
        for (int column = 0; column <= columns; column++) {
            int x = column;
            Check.notInterrupted();
            Arrays.setAll(values[x], row -> at(x, row));
            Arrays.stream(Bends.of(values[x], row -> at(x, row))).forEach(row -> bends.add(new Place(x, row)));
        }
        for (int row = 0; row <= rows; row++) {
            int y = row;
            double[] along =
                    Arrays.stream(values).mapToDouble(column -> column[y]).toArray();
            Arrays.stream(Bends.of(along, column -> at(column, y))).forEach(column -> bends.add(new Place(column, y)));
        }
        bends.sort(Comparator.comparingDouble(Place::column));
    }

    private static int steps(double widths) {
        return (int) Math.max(LEAST_STEPS, Math.min(MOST_STEPS, Math.ceil(STEPS_PER_WIDTH * widths)));
    }

    private double at(double column, double row) {
        return shortening.applyAsDouble(
                sky.azimuth().at(column / columns), sky.elevation().at(row / rows));
    }

    private Direction direction(Place place) {
        return new Direction(
                sky.azimuth().clamp(sky.azimuth().at(place.column / columns)),
                sky.elevation().clamp(sky.elevation().at(place.row / rows)));
    }

    private static int step(Interval span, int steps, double angle) {
        return Math.max(0, Math.min(steps - 1, (int) ((angle - span.min()) / span.length() * steps)));
    }

    /** An elevation above which no node is shortened, with a step to spare. */
    double highest() {
        int highest = 0;
        for (double[] column : values) {
            for (int row = highest; row <= rows; row++) {
                highest = column[row] > 0 ? row : highest;
            }
        }
        return highest + 2 > rows ? Math.PI / 2 : sky.elevation().at((highest + 2.0) / rows);
    }

    /** Over the sixteen nodes around a direction, as that of the mean squared boundary, since the longer ones matter most. */
    double meanNear(Direction direction) {
        int column = step(sky.azimuth(), columns, direction.azimuth());
        int row = step(sky.elevation(), rows, direction.elevation());
        double sum = 0;
        for (int i = 0; i < 16; i++) {
            sum += Math.exp(-2 * value(column - 1 + i / 4, row - 1 + i % 4));
        }
        return -Math.log(sum / 16) / 2;
    }

    private double value(int column, int row) {
        return values[Math.max(0, Math.min(columns, column))][Math.max(0, Math.min(rows, row))];
    }

    /** Writes into places 1 and 2 the gentlest slopes around a direction, along azimuth and elevation. */
    void slopes(Direction direction, double[] into) {
        int column = step(sky.azimuth(), columns, direction.azimuth());
        int row = step(sky.elevation(), rows, direction.elevation());
        double sideways = value(column + 1, row) - value(column, row);
        double upwards = value(column, row + 1) - value(column, row);
        for (int i = 0; i < 6; i++) {
            int x = Math.max(0, Math.min(columns - 1, column - 1 + i / 2));
            int y = Math.max(0, Math.min(rows - 1, row - 1 + i / 2));
            sideways = gentler(sideways, value(x + 1, row + i % 2) - value(x, row + i % 2));
            upwards = gentler(upwards, value(column + i % 2, y + 1) - value(column + i % 2, y));
        }
        into[1] = sideways * columns / sky.azimuth().length();
        into[2] = upwards * rows / sky.elevation().length();
    }

    private static double gentler(double one, double other) {
        return one * other <= 0 ? 0 : Math.abs(one) < Math.abs(other) ? one : other;
    }

    /** The bends, and the ends of every column. */
    List<Direction> landmarks() {
        return Stream.concat(
                        bends.stream(),
                        IntStream.rangeClosed(0, 2 * columns + 1).mapToObj(i -> new Place(i >> 1, i % 2 * rows)))
                .map(this::direction)
                .filter(sky::contains)
                .toList();
    }

    /** Bends on the edges of one square of the grid are taken to lie on one crest. */
    void addCrests(Crests.Builder crests) {
        List<Place> visible =
                bends.stream().filter(bend -> sky.contains(direction(bend))).toList();
        int[] nodes =
                visible.stream().mapToInt(bend -> crests.add(direction(bend))).toArray();
        for (int i = 0; i < nodes.length; i++) {
            Place one = visible.get(i);
            for (int k = i + 1; k < nodes.length && visible.get(k).column <= Math.floor(one.column) + 1; k++) {
                double otherRow = visible.get(k).row;
                if (Math.max(one.row, otherRow) <= Math.floor(Math.min(one.row, otherRow)) + 1) {
                    crests.link(nodes[i], nodes[k]);
                }
            }
        }
    }
}
