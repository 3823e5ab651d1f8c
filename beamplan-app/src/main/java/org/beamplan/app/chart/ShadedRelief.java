package org.beamplan.app.chart;

import java.util.Arrays;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.map.SectorMap;
import org.beamplan.scenario.Ground;
import org.beamplan.scenario.Position;

/** The ground from above, lit from the north-west, with the sea in blue. Where the terrain has ended it is clear. */
final class ShadedRelief {
    private static final int PIXELS_PER_POST = 3;
    private static final int LEAST_PIXELS = 64;

    /** Geodesics are solved at the corners of so many squares each way, and places between them are interpolated. */
    private static final int SQUARES = 32;

    private static final int SHADES = 64;
    private static final int COAST = 1;
    private static final int SEA = SHADES + 1;
    private static final int DARK = 0x2A2826;
    private static final int LIGHT = 0xFFFDF6;

    /** Slopes are steepened until their root mean square is this, so that downs show as well as alps; up to a limit. */
    private static final double TYPICAL_SLOPE = 0.5;

    private static final double MOST_STEEPENING = 12;

    private ShadedRelief() {}

    static Picture of(Ground ground, Frame frame, int mostPixels) {
        double spacing = ground.terrain()
                .postSpacing(ground.position().latitude(), ground.position().longitude());
        int size = Double.isInfinite(spacing)
                ? mostPixels
                : (int) Math.max(LEAST_PIXELS, Math.min(mostPixels, PIXELS_PER_POST * frame.side() / spacing));
        double pixel = frame.side() / size;
        // Slopes are taken over about a post, or the flat facets between posts would show.
        int reach = Double.isInfinite(spacing) ? 1 : (int) Math.max(1, Math.min(4, Math.round(spacing / pixel / 1.5)));
        float[][] altitudes = altitudes(ground, frame, size);
        float[][] eastward = new float[size][size];
        float[][] northward = new float[size][size];
        double squares = 0;
        int sloping = 0;
        for (int row = 0; row < size; row++) {
            int up = Math.max(0, row - reach);
            int down = Math.min(size - 1, row + reach);
            for (int column = 0; column < size; column++) {
                int left = Math.max(0, column - reach);
                int right = Math.min(size - 1, column + reach);
                double east = (altitudes[row][right] - altitudes[row][left]) / ((right - left) * pixel);
                double north = (altitudes[up][column] - altitudes[down][column]) / ((down - up) * pixel);
                if (east * east + north * north > 0) {
                    eastward[row][column] = (float) east;
                    northward[row][column] = (float) north;
                    squares += east * east + north * north;
                    sloping++;
                }
            }
        }
        double steepening = sloping == 0 ? 1 : Math.min(MOST_STEEPENING, TYPICAL_SLOPE / Math.sqrt(squares / sloping));
        Picture picture = new Picture(size, size, palette());
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                float altitude = altitudes[row][column];
                if (!Float.isNaN(altitude)) {
                    picture.set(
                            column,
                            row,
                            altitude == 0
                                    ? (isCoast(altitudes, row, column) ? COAST : SEA)
                                    : shade(steepening * eastward[row][column], steepening * northward[row][column]));
                }
            }
        }
        return picture;
    }

    /** Of a pixel of sea. The line is dark, so that it shows through any colour that is laid over it. */
    private static boolean isCoast(float[][] altitudes, int row, int column) {
        int last = altitudes.length - 1;
        return altitudes[Math.max(0, row - 1)][column] > 0
                || altitudes[Math.min(last, row + 1)][column] > 0
                || altitudes[row][Math.max(0, column - 1)] > 0
                || altitudes[row][Math.min(last, column + 1)] > 0;
    }

    /** The sun stands 45 degrees high. Level ground is light, so that colours laid over it keep their hue. */
    private static int shade(double eastward, double northward) {
        double lit = (0.5 * eastward - 0.5 * northward + Math.sqrt(0.5))
                / Math.sqrt(1 + eastward * eastward + northward * northward);
        return 1 + (int) Math.max(0, Math.min(SHADES - 1, SHADES * 1.08 * lit));
    }

    private static int[] palette() {
        int[] palette = new int[SEA + 1];
        Arrays.setAll(
                palette,
                i -> i == 0
                        ? 0
                        : 0xFF000000 | (i == SEA ? 0xBBD7EC : ColourKey.mixed(DARK, LIGHT, (i - 1.0) / (SHADES - 1))));
        return palette;
    }

    private static float[][] altitudes(Ground ground, Frame frame, int size) {
        Position site = ground.position();
        double[][] latitudes = new double[SQUARES + 1][SQUARES + 1];
        double[][] eastings = new double[SQUARES + 1][SQUARES + 1];
        for (int row = 0; row <= SQUARES; row++) {
            for (int column = 0; column <= SQUARES; column++) {
                Point point = frame.place((double) column / SQUARES, (double) row / SQUARES);
                Position place = site.moved(Math.atan2(point.x(), point.y()), Math.hypot(point.x(), point.y()));
                latitudes[row][column] = place.latitude();
                eastings[row][column] = Math.IEEEremainder(place.longitude() - site.longitude(), 2 * Math.PI);
            }
        }
        float[][] altitudes = new float[size][size];
        SectorMap.forEach(size, row -> {
            double down = SQUARES * (row + 0.5) / size;
            for (int column = 0; column < size; column++) {
                double across = SQUARES * (column + 0.5) / size;
                double longitude = site.longitude() + between(eastings, down, across);
                altitudes[row][column] = (float) ground.terrain()
                        .altitude(
                                between(latitudes, down, across),
                                longitude - 2 * Math.PI * Math.rint(longitude / (2 * Math.PI)));
            }
        });
        return altitudes;
    }

    private static double between(double[][] values, double down, double across) {
        int row = (int) down;
        int column = (int) across;
        double upper = values[row][column] + (across - column) * (values[row][column + 1] - values[row][column]);
        double lower =
                values[row + 1][column] + (across - column) * (values[row + 1][column + 1] - values[row + 1][column]);
        return upper + (down - row) * (lower - upper);
    }
}
