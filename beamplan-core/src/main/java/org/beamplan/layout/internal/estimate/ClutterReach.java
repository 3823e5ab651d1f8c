package org.beamplan.layout.internal.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.internal.Check;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.beam.ClutterCells;
import org.beamplan.layout.internal.beam.ScanLimits;
import org.beamplan.layout.internal.beam.Widths;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.layout.internal.need.Gates;
import org.beamplan.layout.internal.need.Probe;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * The most that one beam can give the hardest directions of a sky in clutter. The narrowest beam at the longest dwell is
 * best, but it need not point at the target: raised a little, it loses less of the target than of the ground.
 *
 * <p>Each direction remembers its best beam so far, so one instance serves one thread.
 */
final class ClutterReach {
    /** The skyline is sampled in so many stretches of azimuth. */
    private static final int STRETCHES = 120;

    /** In each of those, terrain is sampled at so many elevations. */
    private static final int LEVELS = 16;

    // In widths: the grid of axes that is tried first, and the step at which their refinement ends.
    private static final double GRID = 0.25;
    private static final int GRID_UP = 10;
    private static final int GRID_ASIDE = 3;
    private static final double LAST_STEP = 2e-3;

    /** In radians. A ray this far over or under a skyline is clear of it, or meets it. */
    private static final double GRAZE = 1e-6;

    /** Past a scan limit, so many widths are tried, since a wider beam reaches farther. */
    private static final int WIDTHS = 5;

    /** A direction's margin with the best beam, and the gate that decides it. */
    record Worst(Direction direction, double margin, Gates gates, double boundary) {}

    /** A beam's gain towards a direction, as S, and its exposures. */
    private record Aim(double gain, double rain, double ground) {}

    /** What the two echoes are multiplied by. */
    record Weights(double rain, double ground) {
        static final Weights AS_GIVEN = new Weights(1, 1);
    }

    private final class Place {
        final Direction direction;
        final Probe at;
        final Gates gates = new Gates();
        Aim best = new Aim(0, 0, 0);
        double ratio;

        Place(Direction direction) {
            this.direction = direction;
            at = task.probe(direction);
        }

        double ratioOf(Aim aim, Weights weights) {
            return aim.gain / gates.most(aim.rain * weights.rain, aim.ground * weights.ground);
        }
    }

    private final Task task;
    private final VisibleSky sky;
    private final BeamLaw law;
    private final ClutterCells cells;

    private final List<Place> places;

    /** The outline holds the hardest direction of every elevation, unless the skyline rises and falls. */
    ClutterReach(Task task, ClutterCells cells, List<Direction> outline) {
        this.task = task;
        this.cells = cells;
        sky = task.sky;
        law = task.law;
        Scenario scenario = task.scenario;
        List<Direction> directions = new ArrayList<>(outline);
        boolean hasTerrain = scenario.airspace().ground().isPresent();
        double[] steps = scenario.boundarySteps();
        for (int i = 0; i < STRETCHES && (hasTerrain || !cells.hasLevelSkyline()); i++) {
            Interval stretch = new Interval(
                    sky.azimuth().at((double) i / STRETCHES), sky.azimuth().at((i + 1.0) / STRETCHES));
            directions.add(new Direction(stretch.at(0.5), sky.floorAt(stretch.at(0.5))));
            if (hasTerrain) {
                directions.addAll(overTerrain(scenario, stretch, steps));
            }
        }
        places = new ArrayList<>(
                directions.stream().filter(sky::contains).map(Place::new).toList());
    }

    /** Rays that just clear the lowest skyline of a stretch, that just meet its farthest, and that pass near by. */
    private List<Direction> overTerrain(Scenario scenario, Interval stretch, double[] steps) {
        List<Direction> skyline = DoubleStream.concat(
                        DoubleStream.of(stretch.at(0.5)), DoubleStream.of(steps).filter(stretch::contains))
                .mapToObj(azimuth -> new Direction(azimuth, scenario.skyline(azimuth)))
                .toList();
        Direction lowest = skyline.stream()
                .min(Comparator.comparingDouble(Direction::elevation))
                .orElseThrow();
        Direction farthest = skyline.stream()
                .map(top -> within(top.azimuth(), top.elevation() - GRAZE))
                .max(Comparator.comparingDouble(ray -> scenario.boundary(ray.azimuth(), ray.elevation())))
                .orElseThrow();
        List<Direction> rays = new ArrayList<>(List.of(within(lowest.azimuth(), lowest.elevation() + GRAZE), farthest));
        double floor = sky.elevation().min();
        double rise =
                Math.max(0, farthest.elevation() - floor) + law.narrowest().v();
        IntStream.rangeClosed(0, LEVELS)
                .forEach(level -> rays.add(within(farthest.azimuth(), floor + rise * level / LEVELS)));
        return rays;
    }

    private Direction within(double azimuth, double elevation) {
        return new Direction(azimuth, sky.elevation().clamp(Math.max(sky.floorAt(azimuth), elevation)));
    }

    /** The direction with the least margin, against each place's need in noise. */
    Worst worst(ToDoubleBiFunction<Direction, Probe> need, Weights weights) {
        Check.notInterrupted();
        for (Place place : places) {
            task.need
                    .gates()
                    .read(
                            place.at.sinElevation(),
                            place.at.shortening(),
                            need.applyAsDouble(place.direction, place.at),
                            place.at.extra(),
                            place.gates);
            if (place.best.gain == 0) {
                ScanLimits.Axis axis = law.scanLimits.nearest(place.at.u(), place.at.v(), law.narrowest());
                place.best = aim(place, axis.u(), axis.v(), law.narrowest());
            }
            place.ratio = place.ratioOf(place.best, weights);
        }
        places.sort(Comparator.<Place>comparingDouble(place -> place.ratio)
                .thenComparingDouble(place -> -place.direction.azimuth()));
        Place worst = places.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Place place : places) {
            if (place.ratio < least) {
                improve(place, weights, least);
                worst = place.ratio < least ? place : worst;
                least = Math.min(least, place.ratio);
            }
        }
        worst.gates.demand(worst.best.rain * weights.rain, worst.best.ground * weights.ground);
        return new Worst(
                worst.direction,
                Math.log(least),
                worst.gates,
                task.need.sightline(worst.direction).boundary());
    }

    /** Stops once the ratio is enough, since the place is then not the worst. */
    private void improve(Place place, Weights weights, double enough) {
        int widths = law.scanLimits.allows(place.at.u(), place.at.v()) ? 1 : WIDTHS;
        for (int i = 0; i < widths && place.ratio < enough; i++) {
            double share = (double) i / (WIDTHS - 1);
            climb(
                    place,
                    new Widths(
                            law.widthsU.atLeast(Math.exp(law.widthsU.logSpan().at(share)) * (1 - 1e-12)),
                            law.widthsV.atLeast(Math.exp(law.widthsV.logSpan().at(share)) * (1 - 1e-12))),
                    weights,
                    enough);
        }
    }

    /** A grid of axes, since the ground's echo has flat stretches, and then a compass search from the best of them. */
    private void climb(Place place, Widths widths, Weights weights, double enough) {
        ScanLimits.Axis start = law.scanLimits.nearest(place.at.u(), place.at.v(), widths);
        double[] best = {start.u(), start.v(), -1};
        int aside = cells.hasLevelSkyline() ? 0 : GRID_ASIDE;
        for (int up = 0; up <= (cells.hasGround() ? GRID_UP : 0) && place.ratio < enough; up++) {
            for (int side = -aside; side <= aside; side++) {
                tryAxis(
                        place,
                        start.u() + side * GRID * widths.u(),
                        start.v() + up * GRID * widths.v(),
                        widths,
                        weights,
                        best);
            }
        }
        for (double step = GRID / 2; step > LAST_STEP && place.ratio < enough; ) {
            double before = best[2];
            for (int sign = -1; sign <= 1; sign += 2) {
                tryAxis(place, best[0] + sign * step * widths.u(), best[1], widths, weights, best);
                tryAxis(place, best[0], best[1] + sign * step * widths.v(), widths, weights, best);
            }
            step = best[2] > before * (1 + 1e-6) ? step : step / 2;
        }
    }

    /** The best is an axis and its ratio. */
    private void tryAxis(Place place, double u, double v, Widths widths, Weights weights, double[] best) {
        if (best[2] >= 0 && (u * u + v * v >= 1 || !law.scanLimits.allows(u, v))) {
            return;
        }
        ScanLimits.Axis axis = law.scanLimits.nearest(u, v, widths);
        Aim aim = aim(place, axis.u(), axis.v(), widths);
        double ratio = place.ratioOf(aim, weights);
        if (ratio > best[2]) {
            best[0] = axis.u();
            best[1] = axis.v();
            best[2] = ratio;
        }
        if (ratio > place.ratio) {
            place.best = aim;
            place.ratio = ratio;
        }
    }

    private Aim aim(Place place, double u, double v, Widths widths) {
        double peak = Math.exp(law.peak(widths, law.dwells.span().max()));
        double x = (place.at.u() - u) / widths.u();
        double y = (place.at.v() - v) / widths.v();
        return new Aim(
                peak * Math.exp(-law.pattern.loss(x * x) - law.pattern.loss(y * y)),
                peak * cells.rain(u, v, widths).size(),
                peak * cells.ground(u, v, widths).size());
    }
}
