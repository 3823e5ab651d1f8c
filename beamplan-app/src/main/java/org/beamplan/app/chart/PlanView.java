package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Spacing;
import org.beamplan.app.chart.Chart.Style;
import org.beamplan.app.result.Result;
import org.beamplan.app.show.DisplayUnits;
import org.beamplan.app.show.Show;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Direction;

/** A site from above, with north up: its faces, its terrain, and each sector's range along the lowest line of sight. */
final class PlanView {
    /** For all the parts together. */
    private static final int STOPS = 1440;

    private static final int RING_POINTS = 90;

    /** The share of the radius that the highest terrain takes, inwards from the rim. */
    private static final double TERRAIN_DEPTH = 0.1;

    private PlanView() {}

    static Fields of(Result result) {
        DisplayUnits units = result.units();
        List<List<Piece>> sectors = Piece.bySector(result);
        List<Piece> all = sectors.stream().flatMap(List::stream).toList();
        double farthest = all.stream()
                .mapToDouble(piece -> piece.scenario().boundary(piece.scenario().lowestVisibleElevation()))
                .max()
                .orElseThrow();
        Scale half = Scale.around("", 0, units.range(1.4 * farthest));
        double rim = half.max();
        double highest = all.stream()
                .flatMapToDouble(piece -> Arrays.stream(piece.stops(1)).map(piece::terrainAt))
                .max()
                .orElseThrow();
        Chart chart = new Chart(
                "plan-view",
                "The site from above",
                "Spokes are the faces' normals. Ranges are along the lowest line of sight at each bearing."
                        + (highest > 0
                                ? " Terrain is drawn at the rim, deepest where it stands " + Show.angle(highest)
                                        + " high."
                                : ""),
                new Scale("East (" + units.rangeUnit() + ")", Spacing.LINEAR, -rim, rim, rim / 2),
                new Scale("North (" + units.rangeUnit() + ")", Spacing.LINEAR, -rim, rim, rim / 2));
        for (double radius : new double[] {rim / 2, rim}) {
            chart.add(
                    "",
                    Style.GUIDE,
                    0,
                    IntStream.rangeClosed(0, RING_POINTS)
                            .mapToObj(i -> at(radius, 2 * Math.PI * i / RING_POINTS))
                            .toList());
        }
        for (double bearing : result.site().bearings()) {
            chart.add(Show.plain(Math.toDegrees(bearing)) + "°", Style.GUIDE, 0, List.of(at(0, 0), at(rim, bearing)));
        }
        int steps = Math.max(30, STOPS / all.size());
        for (int sector = 0; sector < sectors.size(); sector++) {
            for (Piece piece : sectors.get(sector)) {
                double[] stops = piece.stops(steps);
                if (Arrays.stream(stops).anyMatch(stop -> piece.terrainAt(stop) > 0)) {
                    List<Point> skyline = new ArrayList<>(trace(
                            piece,
                            stops,
                            stop -> rim * (1 - TERRAIN_DEPTH * Math.max(0, piece.terrainAt(stop)) / highest)));
                    Collections.reverse(skyline);
                    skyline.addAll(trace(piece, stops, stop -> rim));
                    chart.add("Terrain", Style.AREA, 6, skyline);
                }
                List<Point> volume = new ArrayList<>(List.of(at(0, 0)));
                volume.addAll(trace(
                        piece,
                        stops,
                        stop -> units.range(alongFloor(
                                piece, stop, floor -> piece.scenario().boundary(floor.elevation())))));
                chart.add("Required", Style.AREA, 5, volume);
                chart.add(
                        result.study().hasSectors() ? piece.part().sectorName() : "Achieved",
                        Style.LINE,
                        RangeHeightChart.colour(sector),
                        trace(
                                piece,
                                stops,
                                stop -> Math.min(
                                        rim,
                                        units.range(alongFloor(
                                                piece, stop, piece.check().margins()::reach)))));
            }
        }
        return chart.fields().put("isDrawing", true).put("isSquare", true);
    }

    private static double alongFloor(Piece piece, double azimuth, ToDoubleFunction<Direction> range) {
        return piece.floorAt(azimuth) > piece.elevation().max()
                ? 0
                : range.applyAsDouble(new Direction(azimuth, piece.floorAt(azimuth)));
    }

    private static List<Point> trace(Piece piece, double[] azimuths, DoubleUnaryOperator radius) {
        return Arrays.stream(azimuths)
                .mapToObj(azimuth -> at(radius.applyAsDouble(azimuth), piece.bearing() + azimuth))
                .toList();
    }

    private static Point at(double radius, double bearing) {
        return new Point(radius * Math.sin(bearing), radius * Math.cos(bearing));
    }
}
