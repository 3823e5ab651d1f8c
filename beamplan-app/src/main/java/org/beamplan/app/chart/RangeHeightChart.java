package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Style;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * Blake's range-height-angle chart. Rays are straight, and the earth and every altitude curve away under them. Across
 * runs the distance along the antenna's horizontal, and up the height over it, counted from sea level.
 */
public final class RangeHeightChart {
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

    private final Airspace airspace;

    private RangeHeightChart(Airspace airspace) {
        this.airspace = airspace;
    }

    /** The plans share one site. */
    public static Fields of(String id, String label, List<Plan> plans) {
        return new RangeHeightChart(plans.get(0).scenario().airspace()).draw(id, label, plans);
    }

    private Fields draw(String id, String label, List<Plan> plans) {
        List<List<Point>> required =
                plans.stream().map(plan -> required(plan.scenario())).toList();
        List<List<Point>> achieved = plans.stream().map(this::achieved).toList();
        double top = Math.min(
                MOST_HEADROOM * extent(required, Point::y).getMax(),
                1.05 * extent(achieved, Point::y).getMax());
        Scale across = Scale.around(
                "Range (km)",
                0,
                Math.min(
                        MOST_HEADROOM * extent(required, Point::x).getMax(),
                        1.03 * extent(achieved, Point::x).getMax()));
        List<Point> ground = altitudeCurve(0, across);
        double bottom = Math.min(
                extent(required, Point::y).getMin(),
                ground.get(ground.size() - 1).y());
        Scale up = Scale.around("Altitude (km)", bottom, top);
        Chart chart = new Chart(
                id,
                label + "Range and height",
                "The volume required, and the range at which the requirements are met at the worst azimuth of each"
                        + " elevation. Altitudes curve with the earth.",
                across,
                up);
        List<Point> earth = new ArrayList<>(ground);
        earth.addAll(List.of(new Point(across.max(), up.min()), new Point(0, up.min())));
        chart.add("Earth", Style.AREA, 6, earth);
        for (double altitude = up.step(); altitude < up.max() + up.step() / 2; altitude += up.step()) {
            chart.add("", Style.GUIDE, 0, altitudeCurve(altitude * 1e3, across));
        }
        addRays(chart, across, up);
        required.forEach(volume -> chart.add("Required", Style.AREA, 5, volume));
        achieved.forEach(line -> chart.add("Achieved", Style.LINE, 1, line));
        return chart.fields().put("plainGrid", false);
    }

    private static DoubleSummaryStatistics extent(List<List<Point>> lines, ToDoubleFunction<Point> coordinate) {
        return lines.stream().flatMap(List::stream).mapToDouble(coordinate).summaryStatistics();
    }

    private Point at(double range, double elevation) {
        return new Point(
                range * Math.cos(elevation) / 1e3, (airspace.siteAltitude() + range * Math.sin(elevation)) / 1e3);
    }

    private List<Point> altitudeCurve(double altitude, Scale across) {
        double radius = airspace.earthRadius() + altitude;
        return Chart.sample(
                0,
                Math.min(across.max(), radius / 1e3),
                CURVE_POINTS,
                km -> (Math.sqrt(Math.max(0, radius * radius - km * km * 1e6)) - airspace.earthRadius()) / 1e3);
    }

    private void addRays(Chart chart, Scale across, Scale up) {
        Point antenna = at(0, 0);
        double lastPlace = -1;
        for (double degrees : RAY_DEGREES) {
            double slope = Math.tan(Math.toRadians(degrees));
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
    private static double[] elevations(Scenario scenario) {
        Interval span = new Interval(
                scenario.lowestVisibleElevation(),
                scenario.sector().elevation().orElseThrow().max());
        return IntStream.rangeClosed(0, ELEVATIONS)
                .mapToDouble(i -> span.at(Math.pow((double) i / ELEVATIONS, 2)))
                .toArray();
    }

    private List<Point> required(Scenario scenario) {
        Stream<Point> boundary =
                Arrays.stream(elevations(scenario)).mapToObj(elevation -> at(scenario.boundary(elevation), elevation));
        return Stream.concat(Stream.of(at(0, 0)), boundary).toList();
    }

    private List<Point> achieved(Plan plan) {
        return Arrays.stream(elevations(plan.scenario()))
                .mapToObj(elevation ->
                        worstAt(plan, elevation).map(worst -> at(plan.margins().reach(worst), elevation)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Empty if terrain hides the elevation at every azimuth tried. */
    private static Optional<Direction> worstAt(Plan plan, double elevation) {
        Interval azimuth = plan.scenario().sector().azimuth();
        int count = (int) Math.min(
                MOST_AZIMUTHS,
                2
                        + AZIMUTHS_PER_WIDTH
                                * azimuth.length()
                                / plan.scenario().radar().beamWidth().min());
        double step = azimuth.length() / count;
        return worstIn(plan, elevation, azimuth, count)
                .map(rough -> worstIn(
                                plan,
                                elevation,
                                new Interval(
                                        azimuth.clamp(rough.azimuth() - step), azimuth.clamp(rough.azimuth() + step)),
                                CURVE_POINTS)
                        .orElse(rough));
    }

    private static Optional<Direction> worstIn(Plan plan, double elevation, Interval azimuth, int steps) {
        Optional<Horizon> horizon = plan.scenario().airspace().horizon();
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> new Direction(azimuth.at((double) i / steps), elevation))
                .filter(direction -> horizon.isEmpty() || horizon.get().elevationAt(direction.azimuth()) <= elevation)
                .map(direction -> Map.entry(direction, plan.margins().dbAt(direction)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
