package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Style;
import org.beamplan.app.result.Result;
import org.beamplan.app.show.DisplayUnits;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Direction;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Interval;

/**
 * Blake's range-height-angle chart. Rays are straight, and the earth and every altitude curve away under them. Across
 * runs the distance along the antenna's horizontal, and up the height over it, counted from sea level.
 */
final class RangeHeightChart {
    private static final int ELEVATIONS = 160;
    private static final int CURVE_POINTS = 40;

    // Azimuths tried at each elevation, before the worst is looked at more closely.
    private static final int AZIMUTHS_PER_WIDTH = 6;
    private static final int MOST_AZIMUTHS = 1200;

    private static final double[] RAY_DEGREES = {0, 1, 2, 3, 5, 7, 10, 15, 20, 30, 45, 60};

    /** Rays whose ends are closer than this share of the chart would have their labels on top of each other. */
    private static final double LEAST_RAY_GAP = 0.09;

    /** Achieved ranges far over the ceiling would squeeze the required volume flat. */
    private static final double MOST_HEADROOM = 1.6;

    /** The colours of sectors, clear of those of the required volume and the earth. */
    private static final int[] COLOURS = {1, 2, 3, 0, 4, 7};

    private final Airspace airspace;
    private final DisplayUnits units;

    /** The azimuths tried are shared between so many parts. */
    private final int parts;

    private RangeHeightChart(Airspace airspace, DisplayUnits units, int parts) {
        this.airspace = airspace;
        this.units = units;
        this.parts = parts;
    }

    static Fields of(Result result, List<List<Piece>> sectors) {
        return new RangeHeightChart(
                        sectors.get(0).get(0).scenario().airspace(),
                        result.units(),
                        sectors.stream().mapToInt(List::size).sum())
                .draw(sectors, result.study().hasSectors());
    }

    static int colour(int sector) {
        return COLOURS[sector % COLOURS.length];
    }

    private Fields draw(List<List<Piece>> sectors, boolean areNamed) {
        List<List<Point>> required = sectors.stream().map(this::required).toList();
        List<List<Point>> achieved = sectors.stream().map(this::achieved).toList();
        double top = Math.min(
                MOST_HEADROOM * extent(required, Point::y).getMax(),
                1.05
                        * Math.max(
                                extent(required, Point::y).getMax(),
                                extent(achieved, Point::y).getMax()));
        Scale across = Scale.around(
                "Ground range (" + units.rangeUnit() + ")",
                0,
                Math.min(
                        MOST_HEADROOM * extent(required, Point::x).getMax(),
                        1.03
                                * Math.max(
                                        extent(required, Point::x).getMax(),
                                        extent(achieved, Point::x).getMax())));
        List<Point> ground = altitudeCurve(0, across);
        double bottom = Math.min(
                extent(required, Point::y).getMin(),
                ground.get(ground.size() - 1).y());
        Scale up = Scale.around("Altitude (" + units.altitudeUnit() + ")", bottom, top);
        Chart chart = new Chart(
                "range-height",
                "Range and height",
                "The volume required, and that achieved at the worst azimuth. Altitudes curve with the earth.",
                across,
                up);
        List<Point> earth = new ArrayList<>(ground);
        earth.addAll(List.of(new Point(across.max(), up.min()), new Point(0, up.min())));
        chart.add("Earth", Style.AREA, 6, earth);
        for (double altitude = up.step(); altitude < up.max() + up.step() / 2; altitude += up.step()) {
            chart.add("", Style.GUIDE, 0, altitudeCurve(altitude / units.altitude(1), across));
        }
        addRays(chart, across, up);
        required.forEach(volume -> chart.add("Required", Style.AREA, 5, volume));
        for (int i = 0; i < sectors.size(); i++) {
            chart.add(
                    areNamed && sectors.size() <= COLOURS.length
                            ? sectors.get(i).get(0).part().sectorName()
                            : "Achieved",
                    Style.LINE,
                    colour(sectors.size() <= COLOURS.length ? i : 0),
                    achieved.get(i));
        }
        return chart.fields().put("isDrawing", true);
    }

    private static DoubleSummaryStatistics extent(List<List<Point>> lines, ToDoubleFunction<Point> coordinate) {
        return lines.stream().flatMap(List::stream).mapToDouble(coordinate).summaryStatistics();
    }

    private Point at(double range, double elevation) {
        return new Point(
                units.range(range * Math.cos(elevation)),
                units.altitude(airspace.siteAltitude() + range * Math.sin(elevation)));
    }

    private List<Point> altitudeCurve(double altitude, Scale across) {
        double radius = airspace.earthRadius() + altitude;
        return Chart.sample(
                0,
                Math.min(across.max(), units.range(radius)),
                CURVE_POINTS,
                x -> units.altitude(Math.sqrt(Math.max(0, radius * radius - Math.pow(x / units.range(1), 2)))
                        - airspace.earthRadius()));
    }

    private void addRays(Chart chart, Scale across, Scale up) {
        Point antenna = at(0, 0);
        double lastPlace = -1;
        for (double degrees : RAY_DEGREES) {
            double slope = Math.tan(Math.toRadians(degrees)) * units.altitude(1) / units.range(1);
            double x = Math.min(across.max(), (up.max() - antenna.y()) / slope);
            Point end = new Point(x, antenna.y() + slope * x);
            double place = (end.y() - up.min()) / (up.max() - up.min()) + 1 - x / across.max();
            if (place - lastPlace > LEAST_RAY_GAP) {
                chart.add((int) degrees + "°", Style.GUIDE, 0, List.of(antenna, end));
                lastPlace = place;
            }
        }
    }

    /** They crowd towards the bottom, where the boundary is farthest. */
    private static DoubleStream elevations(List<Piece> sector) {
        Interval span = new Interval(
                sector.stream()
                        .mapToDouble(piece -> piece.scenario().lowestVisibleElevation())
                        .min()
                        .orElseThrow(),
                sector.get(0).elevation().max());
        return IntStream.rangeClosed(0, ELEVATIONS)
                .mapToDouble(i -> span.clamp(span.at(Math.pow((double) i / ELEVATIONS, 2))));
    }

    /** Where faces were granted different ranges, the least. */
    private List<Point> required(List<Piece> sector) {
        return Stream.concat(
                        Stream.of(at(0, 0)),
                        elevations(sector)
                                .mapToObj(elevation -> at(
                                        sector.stream()
                                                .mapToDouble(piece ->
                                                        piece.scenario().boundary(elevation))
                                                .min()
                                                .orElseThrow(),
                                        elevation)))
                .toList();
    }

    private List<Point> achieved(List<Piece> sector) {
        return elevations(sector)
                .boxed()
                .flatMap(elevation -> sector.stream()
                        .flatMapToDouble(piece -> worstAt(piece, elevation).stream()
                                .mapToDouble(piece.check().margins()::reach))
                        .min()
                        .stream()
                        .mapToObj(range -> at(range, elevation)))
                .toList();
    }

    /** Empty if terrain hides the elevation at every azimuth tried. */
    private Optional<Direction> worstAt(Piece piece, double elevation) {
        Interval azimuth = piece.azimuth();
        int count = (int) Math.min(
                MOST_AZIMUTHS / Math.sqrt(parts),
                2
                        + AZIMUTHS_PER_WIDTH
                                * azimuth.length()
                                / piece.scenario().radar().beamWidth().min());
        double step = azimuth.length() / count;
        return worstIn(piece, elevation, azimuth, count)
                .map(rough -> worstIn(
                                piece,
                                elevation,
                                new Interval(
                                        azimuth.clamp(rough.azimuth() - step), azimuth.clamp(rough.azimuth() + step)),
                                CURVE_POINTS)
                        .orElse(rough));
    }

    private static Optional<Direction> worstIn(Piece piece, double elevation, Interval azimuth, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> new Direction(azimuth.at((double) i / steps), elevation))
                .filter(direction -> piece.floorAt(direction.azimuth()) <= elevation)
                .map(direction -> Map.entry(direction, piece.check().margins().dbAt(direction)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
