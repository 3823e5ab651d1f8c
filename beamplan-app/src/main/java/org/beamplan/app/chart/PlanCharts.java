package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.LoadSteps;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Spacing;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Face;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.Interval;

/** The maps of one sector's real beams. */
public final class PlanCharts {
    /** For all sectors of a report together, which keeps the file small. */
    private static final int PIXELS = 150_000;

    private static final int MOST_DOTS = 12_000;
    private static final int MOST_OUTLINES = 300;
    private static final int OUTLINE_POINTS = 24;
    private static final int SHADES = 254;
    private static final int TERRAIN_STEPS = 120;

    private final Plan plan;
    private final Face face;
    private final Interval azimuth;
    private final Interval elevation;
    private final String suffix;
    private final String label;
    private final int sectors;

    private PlanCharts(Answer answer, int sector, Plan plan) {
        this.plan = plan;
        face = Face.of(plan.scenario().radar());
        azimuth = plan.scenario().sector().azimuth();
        elevation = plan.scenario().sector().elevation().orElseThrow();
        suffix = "-" + sector;
        label = answer.label(sector);
        sectors = answer.outcomes().size();
    }

    /** None if the sector has no plan. */
    public static List<Fields> of(Answer answer, int sector) {
        if (!(answer.outcomes().get(sector) instanceof Plan plan)) {
            return List.of();
        }
        PlanCharts charts = new PlanCharts(answer, sector, plan);
        return List.of(
                RangeHeightChart.of("range-height" + charts.suffix, charts.label, List.of(plan)),
                charts.coverage(false),
                charts.coverage(true),
                charts.dwell(),
                charts.account());
    }

    private Fields account() {
        List<LoadSteps.Step> steps = LoadSteps.of(plan).stream()
                .filter(step -> Double.isFinite(step.load()))
                .toList();
        return Chart.bars(
                "account" + suffix,
                label + "Idealised against real load",
                "Each bar adds one thing that the idealised model leaves out.",
                "Load (share of the radar's time)",
                steps.stream().map(LoadSteps.Step::name).toList(),
                steps.stream().map(LoadSteps.Step::load).toList());
    }

    private Fields coverage(boolean inCosines) {
        List<Point> border = border(inCosines);
        DoubleSummaryStatistics across = border.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics up = border.stream().mapToDouble(Point::y).summaryStatistics();
        boolean outlined = plan.beams().size() <= MOST_OUTLINES;
        String beams = outlined
                ? "Dots are beam axes and rings their half-power widths."
                : dotStride() == 1 ? "Dots are beam axes." : "The beams are too many to mark.";
        return frame(
                        (inCosines ? "map-uv" : "map-angles") + suffix,
                        inCosines ? "Coverage in u and v" : "Coverage in azimuth and elevation",
                        "The best beam's SNR over what each direction needs. " + beams
                                + " The axes may differ in scale.",
                        inCosines)
                .putAll(image(across, up, inCosines))
                .put("dots", dotStride() > 1 ? List.of() : dots(inCosines, beam -> 0))
                .put(
                        "outlines",
                        outlined
                                ? plan.beams().stream()
                                        .map(beam -> outline(beam, inCosines))
                                        .toList()
                                : List.of())
                .put("weakest", rounded(place(plan.margins().weakest(), inCosines)));
    }

    private Fields dwell() {
        DoubleSummaryStatistics dwells = plan.beams().stream()
                .mapToDouble(beam -> beam.dwellTime() * 1e3)
                .summaryStatistics();
        boolean even = dwells.getMax() < 1.001 * dwells.getMin();
        return frame(
                        "dwell" + suffix,
                        "Dwell across the sector",
                        (dotStride() == 1 ? "One dot for each beam" : "One dot for every " + dotStride() + " beams")
                                + (even ? "; all have the same dwell." : "."),
                        false)
                .put(
                        "colour",
                        new Scale(
                                        "Dwell time (ms)",
                                        Spacing.LINEAR,
                                        dwells.getMin(),
                                        dwells.getMax() * (even ? 1.1 : 1))
                                .fields())
                .put("dots", dots(false, beam -> beam.dwellTime() * 1e3));
    }

    private Fields frame(String id, String title, String caption, boolean inCosines) {
        List<Point> border = border(inCosines);
        List<Point> shown = new ArrayList<>(border);
        plan.beams().forEach(beam -> shown.add(place(beam.axis(), inCosines)));
        return Chart.heading(id, "map", label + title, caption)
                .put("x", padded(inCosines ? "u (direction cosine)" : "Azimuth (deg)", shown, Point::x))
                .put("y", padded(inCosines ? "v (direction cosine)" : "Elevation (deg)", shown, Point::y))
                .put("border", border.stream().map(PlanCharts::rounded).toList())
                .put("terrain", terrain(inCosines));
    }

    private static Fields padded(String name, List<Point> points, ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics all = points.stream().mapToDouble(coordinate).summaryStatistics();
        double margin = 0.04 * (all.getMax() - all.getMin());
        return new Scale(name, Spacing.LINEAR, all.getMin() - margin, all.getMax() + margin).fields();
    }

    private int dotStride() {
        return 1 + plan.beams().size() * sectors / MOST_DOTS;
    }

    private List<List<Double>> dots(boolean inCosines, ToDoubleFunction<Beam> value) {
        List<List<Double>> dots = new ArrayList<>();
        for (int i = 0; i < plan.beams().size(); i += dotStride()) {
            Beam beam = plan.beams().get(i);
            Point at = place(beam.axis(), inCosines);
            dots.add(List.of(rounded(at.x()), rounded(at.y()), rounded(value.applyAsDouble(beam))));
        }
        return dots;
    }

    private List<List<Double>> outline(Beam beam, boolean inCosines) {
        List<List<Double>> ring = new ArrayList<>();
        for (int i = 0; i <= OUTLINE_POINTS; i++) {
            double u = face.u(beam.axis()) + beam.width() / 2 * Math.cos(2 * Math.PI * i / OUTLINE_POINTS);
            double v = face.v(beam.axis()) + beam.elevationWidth() / 2 * Math.sin(2 * Math.PI * i / OUTLINE_POINTS);
            double inwards = Math.min(1, 0.999999 / Math.hypot(u, v));
            ring.add(rounded(place(face.direction(u * inwards, v * inwards), inCosines)));
        }
        return ring;
    }

    private List<Point> border(boolean inCosines) {
        List<Direction> corners = List.of(
                new Direction(azimuth.min(), elevation.min()),
                new Direction(azimuth.max(), elevation.min()),
                new Direction(azimuth.max(), elevation.max()),
                new Direction(azimuth.min(), elevation.max()));
        int steps = inCosines ? 60 : 1;
        List<Point> border = new ArrayList<>();
        for (int i = 0; i <= 4 * steps; i++) {
            Direction from = corners.get(i / steps % 4);
            Direction to = corners.get((i / steps + 1) % 4);
            double share = (double) (i % steps) / steps;
            border.add(place(
                    new Direction(
                            from.azimuth() + share * (to.azimuth() - from.azimuth()),
                            from.elevation() + share * (to.elevation() - from.elevation())),
                    inCosines));
        }
        return border;
    }

    /** One byte for each pixel, from the top left: 0 outside the sector, else the margin's place on the colour scale. */
    private Fields image(DoubleSummaryStatistics across, DoubleSummaryStatistics up, boolean inCosines) {
        double width = across.getMax() - across.getMin();
        double height = up.getMax() - up.getMin();
        int rows = (int) Math.sqrt((double) PIXELS / sectors / Math.max(1, Math.min(6, width / height)));
        int columns = PIXELS / sectors / rows;
        double[] decibels = new double[rows * columns];
        for (int i = 0; i < decibels.length; i++) {
            int row = i / columns;
            decibels[i] = marginDb(
                    across.getMin() + width * (i % columns + 0.5) / columns,
                    up.getMax() - height * (row + 0.5) / rows,
                    inCosines);
        }
        double least = Math.min(0, plan.margins().leastDb());
        double most = Math.max(
                least + 0.1,
                Arrays.stream(decibels).filter(Double::isFinite).max().orElse(least));
        byte[] shades = new byte[decibels.length];
        for (int i = 0; i < shades.length; i++) {
            shades[i] = (byte)
                    (Double.isFinite(decibels[i])
                            ? 1 + Math.round(SHADES * (decibels[i] - least) / (most - least))
                            : 0);
        }
        return new Fields()
                .put("colour", new Scale("Margin (dB)", Spacing.LINEAR, least, most).fields())
                .put(
                        "image",
                        new Fields()
                                .put("columns", columns)
                                .put("topLeft", List.of(across.getMin(), up.getMax()))
                                .put("bottomRight", List.of(across.getMax(), up.getMin()))
                                .put("shades", Base64.getEncoder().encodeToString(shades)));
    }

    private double marginDb(double x, double y, boolean inCosines) {
        if (inCosines && x * x + y * y >= 1) {
            return Double.NaN;
        }
        Direction direction = inCosines ? face.direction(x, y) : new Direction(Math.toRadians(x), Math.toRadians(y));
        return azimuth.contains(direction.azimuth())
                        && elevation.contains(direction.elevation())
                        && direction.elevation() >= floorAt(direction.azimuth())
                ? plan.margins().dbAt(direction)
                : Double.NaN;
    }

    private double floorAt(double atAzimuth) {
        return plan.scenario()
                .airspace()
                .horizon()
                .map(horizon -> horizon.elevationAt(atAzimuth))
                .orElse(elevation.min());
    }

    /** The outline of what terrain hides of the sector; empty if it hides nothing. */
    private List<List<Double>> terrain(boolean inCosines) {
        double[] corners = plan.scenario()
                .airspace()
                .horizon()
                .map(horizon -> horizon.corners(azimuth))
                .orElse(new double[0]);
        if (Arrays.stream(corners).allMatch(corner -> floorAt(corner) <= elevation.min())) {
            return List.of();
        }
        double[] stops = DoubleStream.concat(
                        Arrays.stream(corners),
                        IntStream.range(0, TERRAIN_STEPS).mapToDouble(i -> azimuth.at((double) i / TERRAIN_STEPS)))
                .sorted()
                .toArray();
        Stream<Direction> skyline =
                Arrays.stream(stops).mapToObj(stop -> new Direction(stop, elevation.clamp(floorAt(stop))));
        Stream<Direction> base = IntStream.rangeClosed(0, TERRAIN_STEPS)
                .mapToObj(i -> new Direction(azimuth.at(1 - (double) i / TERRAIN_STEPS), elevation.min()));
        return Stream.concat(skyline, base)
                .map(direction -> rounded(place(direction, inCosines)))
                .toList();
    }

    private Point place(Direction direction, boolean inCosines) {
        return inCosines
                ? new Point(face.u(direction), face.v(direction))
                : new Point(Math.toDegrees(direction.azimuth()), Math.toDegrees(direction.elevation()));
    }

    private static List<Double> rounded(Point point) {
        return List.of(rounded(point.x()), rounded(point.y()));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e5) / 1e5;
    }
}
