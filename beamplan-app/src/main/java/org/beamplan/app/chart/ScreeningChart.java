package org.beamplan.app.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Spacing;
import org.beamplan.app.chart.Chart.Style;
import org.beamplan.app.map.Columns;
import org.beamplan.app.map.SectorMap;
import org.beamplan.app.map.SiteMap;
import org.beamplan.app.map.Watch;
import org.beamplan.app.show.DisplayUnits;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Viewshed;

/** The ground as the antenna sees it: the skyline against bearing, and under it every slope, coloured by its distance. */
final class ScreeningChart {
    private static final int BEARINGS = 1200;
    private static final int COLUMNS = 1000;
    private static final int ROWS = 400;

    /** A rough chart has so many times fewer of each. */
    private static final int ROUGHNESS = 5;

    private static final int SHADES = 7;

    /** A crest is drawn darkest if the ground behind it is farther by this share. */
    private static final double CREST_GAP = 0.08;

    private final DisplayUnits units;
    private final Interval span;
    private final Columns columns;
    private final double radius;

    // By bearing and then by column: the ground's altitude, and the elevation of the lowest point in sight, in degrees.
    private final float[][] grounds;
    private final float[][] elevations;

    private ScreeningChart(SiteMap map, int roughness) {
        units = map.result().units();
        List<Watch> watches = map.sectors().stream().map(SectorMap::watch).toList();
        Watch widest = watches.stream()
                .max(Comparator.comparingDouble(watch -> watch.span().length()))
                .orElseThrow();
        boolean holdsAll = watches.stream()
                .allMatch(watch -> IntStream.rangeClosed(0, 36)
                        .allMatch(i -> widest.spans(watch.span().at(i / 36.0))));
        span = holdsAll ? widest.span() : new Interval(0, 2 * Math.PI);
        radius = map.radius();
        columns = new Columns(widest.scenario().airspace(), Optional.empty(), radius, COLUMNS / roughness);
        grounds = new float[BEARINGS / roughness][0];
        elevations = new float[grounds.length][0];
        SectorMap.forEach(grounds.length, i -> {
            if (watches.stream().anyMatch(watch -> watch.spans(bearing(i)))) {
                trace(i);
            }
        });
    }

    /** For a site with terrain. */
    static Fields of(SiteMap map, boolean isRough) {
        return new ScreeningChart(map, isRough ? ROUGHNESS : 1).draw(map, isRough ? ROWS / 2 : ROWS);
    }

    private double bearing(int index) {
        return span.at((index + 0.5) / grounds.length);
    }

    private void trace(int index) {
        Viewshed.Section section = columns.along(bearing(index));
        int known = (int)
                Arrays.stream(section.ground()).takeWhile(Double::isFinite).count();
        grounds[index] = new float[known];
        elevations[index] = new float[known];
        for (int i = 0; i < known; i++) {
            double lowest = section.lowestVisible()[i];
            grounds[index][i] = (float) section.ground()[i];
            elevations[index][i] =
                    (float) Math.toDegrees(Math.atan(columns.above(i, lowest) / columns.ahead(i, lowest)));
        }
    }

    private Fields draw(SiteMap map, int rows) {
        List<Point> skyline = IntStream.range(0, grounds.length)
                .filter(i -> elevations[i].length > 0)
                .mapToObj(i -> new Point(Math.toDegrees(bearing(i)), elevations[i][elevations[i].length - 1]))
                .toList();
        double floor = Math.toDegrees(map.sectors().stream()
                .mapToDouble(each -> each.watch()
                        .scenario()
                        .sector()
                        .elevation()
                        .orElseThrow()
                        .min())
                .min()
                .orElseThrow());
        List<Point> table = map.result().study().horizon().stream()
                .flatMap(horizon -> IntStream.range(0, grounds.length)
                        .mapToObj(i ->
                                new Point(Math.toDegrees(bearing(i)), Math.toDegrees(horizon.elevationAt(bearing(i))))))
                .toList();
        var heights = Stream.concat(skyline.stream(), table.stream())
                .mapToDouble(Point::y)
                .summaryStatistics();
        heights.accept(floor);
        double room = Math.max(0.2, 0.08 * (heights.getMax() - heights.getMin()));
        Scale up = Scale.snug("Elevation (deg)", heights.getMin() - room, heights.getMax() + room);
        Scale across = new Scale(
                "Bearing (deg)",
                Spacing.BEARING,
                Math.toDegrees(span.min()),
                Math.toDegrees(span.max()),
                span.length() > 6.28 ? 30 : 0);
        ColourKey key = ColourKey.widening("Distance (" + units.rangeUnit() + ")", units.range(radius), 5);
        return new Chart(
                        "screening",
                        "Screening",
                        "The skyline within " + units.length(radius)
                                + ", and the ground under it as the antenna sees it, coloured by its distance.",
                        across,
                        up)
                .add("Horizon table", Style.DASHED, 1, table)
                .limitY("Lowest elevation searched", 7, floor)
                .fields()
                .put(
                        "images",
                        List.of(paint(key, up, rows)
                                .placed(new Point(across.min(), up.max()), new Point(across.max(), up.min()))))
                .put("key", key.fields())
                .put("isWide", true);
    }

    private Picture paint(ColourKey key, Scale up, int rows) {
        int[] palette = new int[1 + key.bands() * SHADES];
        Arrays.setAll(
                palette,
                i -> i == 0
                        ? 0
                        : 0xFF000000 | ColourKey.mixed(key.colour((i - 1) / SHADES), 0, 0.06 * ((i - 1) % SHADES)));
        Picture picture = new Picture(grounds.length, rows, palette);
        for (int bearing = 0; bearing < grounds.length; bearing++) {
            int row = rows - 1;
            int before = -1;
            for (int column = 0; column < grounds[bearing].length && row >= 0; column++) {
                while (row >= 0
                        && elevations[bearing][column] >= up.max() - (row + 0.5) * (up.max() - up.min()) / rows) {
                    if (before >= 0 && column - before > 3 + CREST_GAP * before) {
                        picture.set(bearing, row + 1, colour(key, before, SHADES - 1));
                    }
                    picture.set(bearing, row--, colour(key, column, shade(bearing, column)));
                    before = column;
                }
            }
            if (before >= 0) {
                picture.set(bearing, row + 1, colour(key, before, SHADES - 1));
            }
        }
        return picture;
    }

    private int colour(ColourKey key, int column, int shade) {
        return 1 + SHADES * key.bandOf(units.range(columns.distance(column))) + shade;
    }

    /** Lit from the left, so that spurs and gullies show. */
    private int shade(int bearing, int column) {
        float[] left = grounds[Math.max(0, bearing - 1)];
        float[] right = grounds[Math.min(grounds.length - 1, bearing + 1)];
        double apart = 2 * columns.distance(column) * span.length() / grounds.length;
        double slope = column < left.length && column < right.length ? (right[column] - left[column]) / apart : 0;
        return (int) Math.max(0, Math.min(SHADES - 2, Math.round(2 - 7 * slope)));
    }
}
