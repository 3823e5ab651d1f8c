package org.beamplan.layout.internal.site;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.beamplan.design.Outcome;
import org.beamplan.internal.Golden;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Site;

/** The tilt with the least load, in whole degrees. The edgeless load finds it, and replans check it for a small site. */
final class TiltSearch {
    /** In radians. The best tilt lies among the sectors' elevations, or at most this far outside. */
    private static final double BEYOND = Math.toRadians(10);

    private static final int STEPS = 10;

    /** With more beams than this, edges and whole beams hardly move the best tilt. */
    private static final int SMALL_SITE = 800;

    /** In degrees from the estimate's tilt. */
    private static final List<Integer> OFFSETS = List.of(-1, 1, -2, 2, -4, 4, -7, 7);

    /** A replan that saves a smaller share of the load may owe that to its further work, and not to its tilt. */
    private static final double WORTH_PLANNING = 0.002;

    /** In ln(load). A replan keeps the tilt that the faces have, unless another would save more than this. */
    private static final double WORTH_MOVING = 0.02;

    /** Above the logarithm of any load, so that a tilt that cannot cover is always worse. */
    private static final double OUT_OF_REACH = 1e3;

    private TiltSearch() {}

    /** For the wanted ranges; or for the least, if no tilt brings the wanted ones within reach. */
    static double byEstimate(Site site) {
        Interval span = candidates(site);
        double found = Math.toDegrees(Golden.minimise(tilt -> cost(site, tilt), span.min(), span.max(), STEPS));
        double whole = Math.toRadians(Math.rint(found)) + 0.0;
        double finer = Math.toRadians(Math.rint(10 * found) / 10) + 0.0;
        if (cost(site, whole) < OUT_OF_REACH) {
            return whole;
        }
        return Parts.mayGiveWay(site) && cost(site, finer) >= OUT_OF_REACH
                ? byEstimate(Parts.atLeastRanges(site))
                : finer;
    }

    static double keeping(double present, Site site) {
        double best = byEstimate(site);
        Site compared = cost(site, best) < OUT_OF_REACH ? site : Parts.atLeastRanges(site);
        return cost(compared, present) < cost(compared, best) + WORTH_MOVING ? present : best;
    }

    /** A fresh plan, at the estimate's tilt or at one that does better. */
    static <R extends Outcome> PlannedSite<R> byPlans(Site site, PartPlanner<R> planner, Progress progress) {
        Site estimated = site.withTilt(byEstimate(site));
        boolean isSmall = Estimates.beamCount(estimated) < SMALL_SITE;
        PlannedSite<R> first = PlannedSite.afresh(estimated, planner, progress.take(isSmall ? 0.35 : 1));
        if (!isSmall || Double.isInfinite(first.wantedLoad())) {
            progress.finish();
            return first;
        }
        List<Progress> stretches = progress.take(0.5).split(OFFSETS.size());
        List<PlannedSite<R>> trials = Parallel.map(OFFSETS, offset -> {
            double degrees = Math.max(-90, Math.min(90, Math.rint(Math.toDegrees(estimated.tilt())) + offset));
            Site trial = site.withoutGivingWay().withTilt(Math.toRadians(degrees));
            return first.replan(trial, planner, stretches.get(OFFSETS.indexOf(offset)));
        });
        PlannedSite<R> hopeful = Collections.min(trials, Comparator.comparingDouble(PlannedSite::load));
        if (hopeful.load() >= (1 - WORTH_PLANNING) * first.wantedLoad()) {
            progress.finish();
            return first;
        }
        PlannedSite<R> second = PlannedSite.afresh(site.withTilt(hopeful.site().tilt()), planner, progress);
        return second.wantedLoad() < first.wantedLoad() && (second.withinBudget() || !first.withinBudget())
                ? second
                : first;
    }

    private static Interval candidates(Site site) {
        DoubleSummaryStatistics edges = site.parts().stream()
                .flatMap(part -> part.scenario().sector().elevation().stream())
                .flatMapToDouble(span -> DoubleStream.of(span.min(), span.max()))
                .summaryStatistics();
        // Seen from the side, a wide sector's corners stand higher than their elevation.
        double steepest = site.parts().stream()
                .map(part -> part.scenario().sector().azimuth())
                .mapToDouble(azimuth -> Math.cos(Math.max(-azimuth.min(), azimuth.max())))
                .min()
                .orElseThrow();
        DoubleUnaryOperator fromSide = elevation -> Math.atan2(Math.sin(elevation), Math.cos(elevation) * steepest);
        double min = Math.min(edges.getMin(), fromSide.applyAsDouble(edges.getMin())) - BEYOND;
        double max = Math.max(edges.getMax(), fromSide.applyAsDouble(edges.getMax())) + BEYOND;
        Interval possible = new Interval(-Math.PI / 2, Math.PI / 2);
        return new Interval(possible.clamp(min), possible.clamp(max));
    }

    /** The logarithm of the edgeless load. Of tilts that cannot cover, the one that comes nearest costs least. */
    private static double cost(Site site, double tilt) {
        Site tilted = site.withTilt(tilt);
        double load = Estimates.load(tilted);
        return Double.isFinite(load)
                ? Math.log(load)
                : OUT_OF_REACH
                        + Collections.max(Parts.map(
                                tilted,
                                part -> miss(new Task(tilted.parts().get(part).scenario()))));
    }

    private static double miss(Task task) {
        if (task.isBehindFace()) {
            return OUT_OF_REACH
                    * (3 - task.sky.tilt().cosines(task.sky.farthestCorner()).w());
        }
        Task.Hardest hardest = task.hardest();
        return hardest.shortfall() < OUT_OF_REACH
                ? Math.max(0, hardest.shortfall())
                : OUT_OF_REACH * (1 + task.pastScanLimits(hardest.direction()));
    }
}
