package org.beamplan.app.result;

import java.util.function.DoubleFunction;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.layout.SitePlanner;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;

/**
 * The edgeless model's answer to a study, which takes milliseconds. No beam is laid out, so nothing is proven.
 *
 * @param site with the value that the goal asks for, and a tilt that was open
 * @param load at the wanted ranges; infinite if some direction is out of reach
 */
public record Estimate(Study study, Site site, double load) {
    /** In the logarithm of a range, or of -ln(1 - Pc). */
    private static final double TOLERANCE = 3e-4;

    public static Estimate of(Study study) {
        Site site = study.planner().roughlySettled(study.site());
        double first = study.scenario().range();
        Site found = switch (study.goal()) {
            case LEAST_LOAD -> site;
            case LONGEST_RANGE ->
                hardest(
                        0,
                        Math.log(first * mostScale(site)),
                        x -> site.withScenarios(part -> part.scenario()
                                .withRange(Math.exp(x) * part.scenario().range() / first)));
            case HIGHEST_CUMULATIVE_PD ->
                hardest(
                        Math.log(-Math.log1p(-Scenario.MIN_REQUIRED_PROBABILITY)) + 1e-9,
                        Math.log(-Math.log1p(-Scenario.MAX_REQUIRED_PROBABILITY)) - 1e-9,
                        x -> site.withScenarios(part -> part.scenario().toBuilder()
                                .cumulativePd(-Math.expm1(-Math.exp(x)))
                                .build()));
        };
        return new Estimate(study, found, SitePlanner.edgelessLoad(found));
    }

    /** Ranges that are scaled by more than this ask for nothing more under their ceilings, or pass the terrain's edge. */
    private static double mostScale(Site site) {
        double useful = 0;
        double known = Double.POSITIVE_INFINITY;
        for (Site.Part part : site.parts()) {
            Scenario far = part.scenario().withRange(1e10);
            useful = Math.max(
                    useful,
                    far.boundary(far.lowestVisibleElevation()) / part.scenario().range());
            known = Math.min(known, far.knownRange() / part.scenario().range());
        }
        // A little short of the edge, which the way through a logarithm could round past.
        return Math.min(useful, known * (1 - 1e-9));
    }

    private static Site hardest(double easy, double hard, DoubleFunction<Site> version) {
        double low = easy;
        for (double high = hard; high - low > TOLERANCE; ) {
            Site middle = version.apply((low + high) / 2);
            if (SitePlanner.edgelessLoad(middle) <= middle.maxLoad()) {
                low = (low + high) / 2;
            } else {
                high = (low + high) / 2;
            }
        }
        return version.apply(low);
    }

    /** The first part's. */
    public Scenario scenario() {
        return site.parts().get(0).scenario();
    }

    /** How much of a sector's required volume is in line of sight. */
    public double visibleShare(int sector) {
        return Group.visibleShare(site.parts().stream()
                .filter(part -> part.sector() == sector)
                .map(Site.Part::scenario)
                .toList());
    }

    /** An edgeless load within the limit promises nothing, so it is called no more than an estimate. */
    public String status() {
        return Double.isInfinite(load) ? Status.INFEASIBLE.word() : "estimate";
    }
}
