package org.beamplan.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.internal.Golden;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Site;

/** The tilt with the least load, in whole degrees. The edgeless load finds it, and real plans settle it if they are quick. */
final class TiltSearch {
    /** In radians. The best tilt lies among the sectors' elevations, or at most this far outside. */
    private static final double BEYOND = Math.toRadians(10);

    private static final int STEPS = 10;

    /** Real plans are tried at tilts on both sides, while they hold so many beams in all. Small ones vary most. */
    private static final int TRIAL_BEAMS = 2400;

    private static final int MOST_DEGREES_TRIED = 8;

    /** Above the logarithm of any load, so that a tilt that cannot cover is always worse. */
    private static final double OUT_OF_REACH = 1e3;

    private TiltSearch() {}

    static double best(Site wanted) {
        double tilt = byEstimate(wanted);
        Site site = wanted.withoutGivingWay();
        if (cost(site, tilt) >= OUT_OF_REACH) {
            site = wanted.withScenarios(
                    part -> part.scenario().withRange(part.demand().minRange()));
            tilt = byEstimate(site);
        }
        return cost(site, tilt) >= OUT_OF_REACH ? tilt : byPlans(site, tilt);
    }

    /** Halfway up the sectors. */
    static double guess(Site site) {
        return elevations(site).at(0.5);
    }

    private static Interval elevations(Site site) {
        DoubleSummaryStatistics edges = site.parts().stream()
                .flatMap(part -> part.scenario().sector().elevation().stream())
                .flatMapToDouble(span -> DoubleStream.of(span.min(), span.max()))
                .summaryStatistics();
        return new Interval(edges.getMin(), edges.getMax());
    }

    static double byEstimate(Site site) {
        Interval span = elevations(site);
        // Seen from the side, a wide sector's corners stand higher than their elevation.
        double steepest = site.parts().stream()
                .map(part -> part.scenario().sector().azimuth())
                .mapToDouble(azimuth -> Math.cos(Math.max(-azimuth.min(), azimuth.max())))
                .min()
                .orElseThrow();
        DoubleUnaryOperator fromSide = elevation -> Math.atan2(Math.sin(elevation), Math.cos(elevation) * steepest);
        double min = Math.max(-Math.PI / 2, Math.min(span.min(), fromSide.applyAsDouble(span.min())) - BEYOND);
        double max = Math.min(Math.PI / 2, Math.max(span.max(), fromSide.applyAsDouble(span.max())) + BEYOND);
        double found = Math.toDegrees(Golden.minimise(tilt -> cost(site, tilt), min, max, STEPS));
        double whole = Math.toRadians(Math.rint(found)) + 0.0;
        return cost(site, whole) < OUT_OF_REACH ? whole : Math.toRadians(Math.rint(10 * found) / 10) + 0.0;
    }

    /** Where no tilt can cover, the one that comes nearest. */
    private static double cost(Site site, double tilt) {
        Site tilted = site.withTilt(tilt);
        double load = SitePlanner.edgelessLoad(tilted);
        return Double.isFinite(load)
                ? Math.log(load)
                : OUT_OF_REACH
                        + tilted.parts().stream()
                                .map(part -> new Task(part.scenario()))
                                .mapToDouble(task -> task.isBehindFace()
                                        ? OUT_OF_REACH
                                                * (2
                                                        - task.region
                                                                .tilt()
                                                                .cosines(task.region.farthestCorner())
                                                                .w())
                                        : Math.max(0, task.hardest().shortfall()))
                                .max()
                                .orElseThrow();
    }

    private static double byPlans(Site site, double tilt) {
        double beams = SitePlanner.roughBeamCount(site.withTilt(tilt));
        int degrees = (int) Math.min(MOST_DEGREES_TRIED, (TRIAL_BEAMS / beams - 1) / 2);
        if (degrees < 1) {
            return tilt;
        }
        List<Double> tilts = IntStream.rangeClosed(-degrees, degrees)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .map(step -> step == 0 ? tilt : Math.toRadians(Math.rint(Math.toDegrees(tilt)) + step))
                .filter(each -> Math.abs(each) <= Math.PI / 2)
                .toList();
        List<Double> loads = Parallel.map(
                tilts, each -> SitePlan.of(site.withTilt(each), () -> {}).load());
        return tilts.get(loads.indexOf(Collections.min(loads)));
    }
}
