package org.beamplan.layout.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sensitivity;

/**
 * The way into the search for a layout. A search can end elsewhere after the least change to its input, so it is given a
 * standard form of the task: mirror images, and values that differ only by rounding, get the very same layout.
 */
public final class LayoutChoice {
    /** In the logarithm of a range or an SNR. */
    private static final double LEVEL_STEP = 1e-6;

    /** In radians. */
    private static final double HORIZON_STEP = 1e-10;

    /** Up to so many beams, round ones are tried too where the radar has both kinds. */
    private static final int FEW_BEAMS = 300;

    /** In ln(dwell). Where fixed rows bring a dwell this near the longest, all at the longest are tried too. */
    private static final double NEAR_LONGEST = 0.01;

    /**
     * In ln(range), between searches. The load may jump at each, so they are as far apart as the frame time can follow.
     */
    private static final double[] RANGE_STEPS = {0.1, 0.025};

    /** In ln(frame time): the room needed to follow a step. */
    private static final double FRAME_ROOM = 0.15;

    /** Finds the cheapest layout that it can. */
    public static final LayoutChoice THOROUGH = new LayoutChoice(1);

    /** Stops sooner, a few tenths of a per cent short, for a layout that will only be compared with others. */
    public static final LayoutChoice QUICK = new LayoutChoice(0.2);

    private final double keenness;

    private LayoutChoice(double keenness) {
        this.keenness = keenness;
    }

    /** The cheapest layout found; or, if fixed rows leave gaps that no dwell fills, the one that comes nearest. */
    public Layout cheapest(Task task) {
        boolean isMirrored = leansLeft(task);
        Task standard = new Task(rounded(turned(task.scenario, isMirrored ? -1 : 1)));
        Layout layout = standard.isCoverable() ? withRestrictions(standard) : LayoutSearch.run(task, keenness);
        return isMirrored && standard.isCoverable() ? layout.mirrored() : layout;
    }

    /** A restriction of a task is sometimes easier to search than the task, and its layout serves the task too. */
    private Layout withRestrictions(Task task) {
        Layout free = fromNeighbours(task).orElseGet(() -> LayoutSearch.run(task, keenness));
        Radar radar = task.scenario.radar();
        boolean isTwoOfAKind = radar.elevationBeamWidth().equals(Optional.of(radar.beamWidth()))
                && radar.elevationBeamWidthChoices().equals(radar.beamWidthChoices());
        if (!(isTwoOfAKind && free.size() <= FEW_BEAMS)
                && task.scenario.sector().bars().isEmpty()) {
            return free;
        }
        LayoutSearch.Found best = LayoutSearch.Found.of(free, task);
        if (isTwoOfAKind) {
            best = best.or(restricted(task, radar.toBuilder().roundBeams()));
        }
        if (task.scenario.sector().bars().isPresent()
                && best.timing().overrun() > -NEAR_LONGEST
                && radar.dwellTime().length() > 0) {
            best = best.or(restricted(
                    task,
                    radar.toBuilder()
                            .dwellTime(
                                    radar.dwellTime().max(), radar.dwellTime().max())));
        }
        return best.layout();
    }

    /**
     * With few beams and a pinned dwell, searches differ by a few per cent from one range to the next. So they are made at
     * fixed ranges, whose layouts then serve all around by a change of frame time. Two of them are longer, so that a lucky
     * layout is in use well before it is the best, and the load does not drop where it comes in.
     */
    private Optional<Layout> fromNeighbours(Task task) {
        if (task.law.dwells.span().length() > 0 || task.logFrames.length() == 0) {
            return Optional.empty();
        }
        return DoubleStream.of(RANGE_STEPS)
                .mapToObj(step -> neighbours(task, step))
                .filter(nodes ->
                        nodes.stream().allMatch(each -> each.isCoverable() && followsByFrame(new EdgelessModel(each))))
                .findFirst()
                .flatMap(nodes ->
                        Parallel.map(nodes, each -> LayoutSearch.Found.of(LayoutSearch.run(each, keenness), task))
                                .stream()
                                .filter(LayoutSearch.Found::covers)
                                .reduce(LayoutSearch.Found::or))
                .map(LayoutSearch.Found::layout);
    }

    private static List<Task> neighbours(Task task, double step) {
        double below = Math.floor(Math.log(task.scenario.range()) / step);
        return DoubleStream.of(below, below + 1, below + 2)
                .mapToObj(node -> new Task(task.scenario.withRange(Math.exp(node * step))))
                .toList();
    }

    private static boolean followsByFrame(EdgelessModel model) {
        Interval span = model.task.logFrames;
        return model.beamCount() <= FEW_BEAMS
                && model.bestLogFrame() > span.min() + FRAME_ROOM
                && model.bestLogFrame() < span.max() - FRAME_ROOM;
    }

    private LayoutSearch.Found restricted(Task task, Radar.Builder radar) {
        return LayoutSearch.Found.of(
                LayoutSearch.run(new Task(task.scenario.withRadar(radar.build())), keenness), task);
    }

    /** Whether the sector lies more to the left; or, if it lies in the middle, its terrain does. */
    private static boolean leansLeft(Task task) {
        Interval azimuth = task.scenario.sector().azimuth();
        double lean = azimuth.min() + azimuth.max();
        return lean != 0
                ? lean < 0
                : Arrays.stream(task.region.horizon().corners(azimuth))
                                .map(corner -> corner * task.region.floorAt(corner))
                                .sum()
                        < -HORIZON_STEP;
    }

    /** With azimuths multiplied by 1 or -1, and with only the terrain that bears on it. */
    private static Scenario turned(Scenario scenario, int sign) {
        Interval azimuth = scenario.sector().azimuth();
        Airspace.Builder airspace = scenario.airspace().toBuilder();
        scenario.airspace().horizon().ifPresent(horizon -> {
            Map<Double, Double> points = new TreeMap<>();
            for (double corner : horizon.corners(azimuth)) {
                points.merge(
                        HORIZON_STEP * Math.rint(sign * corner / HORIZON_STEP) + 0.0,
                        HORIZON_STEP * Math.floor(horizon.elevationAt(corner) / HORIZON_STEP + 1e-3),
                        Math::min);
            }
            airspace.horizon(Horizon.of(
                    points.keySet().stream().mapToDouble(x -> x).toArray(),
                    points.values().stream()
                            .mapToDouble(x -> Math.max(-Math.PI / 2, x))
                            .toArray()));
        });
        return scenario.toBuilder()
                .airspace(airspace.build())
                .sector(sign > 0 ? scenario.sector() : scenario.sector().withAzimuth(-azimuth.max(), -azimuth.min()))
                .build();
    }

    /** Towards the harder side, so that the layout serves the task as it was. */
    private static Scenario rounded(Scenario scenario) {
        Sensitivity known = scenario.radar().sensitivity();
        Sensitivity weaker =
                new Sensitivity(1 / roundedUp(1 / known.snr()), known.range(), known.beamWidth(), known.dwellTime());
        return scenario.withRange(roundedUp(scenario.range()))
                .withRadar(scenario.radar().toBuilder().sensitivity(weaker).build());
    }

    /** The steps lie off the round numbers, where rounding errors gather. */
    private static double roundedUp(double value) {
        return Math.exp(LEVEL_STEP * (Math.ceil(Math.log(value) / LEVEL_STEP - 0.5) + 0.5));
    }
}
