package org.beamplan.layout;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.beamplan.internal.Crossing;
import org.beamplan.layout.internal.search.LoadCurve;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Site;

/**
 * The hardest version of a site whose own fresh plan fits the budget, so that planning that version again gives the same
 * plan. The edgeless load, times the last plan's ratio to it, says where to try next.
 *
 * <p>One instance serves one search.
 */
final class FitSearch {
    /** The first step of the search on estimates, in x. */
    private static final double STEP = 0.05;

    /** In x; well under the last digit that versions are rounded to. */
    private static final double TOLERANCE = 2e-5;

    /** Estimates guide so many tries. After that, loads are taken to move in steps, and a bracket is halved. */
    private static final int GUIDED_TRIES = 4;

    /** Once something fits, tries end when their plans have held so many beams in all. */
    private static final int MOST_BEAMS = 8000;

    private static final int MOST_TRIES = 16;

    /** With so few, a load that fills the budget may stay the same for a good deal more range. */
    private static final int FEW_BEAMS = 100;

    /** A bracket this narrow in x is worth no further plan. */
    private static final double NARROW = 1e-3;

    /**
     * The versions of a site.
     *
     * @param span of x, which is about the logarithm of a range, and rises as the task gets harder
     * @param rounded the nearest x on the easy side whose value a user can type back
     */
    record Family(Interval span, DoubleUnaryOperator rounded, DoubleFunction<Site> at) {}

    private final Family family;
    private final Function<Site, SitePlan> planner;
    private final double slack;
    private double logRatio = LoadCurve.USUAL_LOG_RATIO;
    private double tilt;
    private double fitting = Double.NEGATIVE_INFINITY;
    private double failing = Double.POSITIVE_INFINITY;

    /** It aims at this share under the budget, and stops within twice as much. */
    FitSearch(Family family, Function<Site, SitePlan> planner, double slack, double tilt) {
        this.family = family;
        this.planner = planner;
        this.slack = slack;
        this.tilt = tilt;
    }

    /** With what a plan at one x, which does not fit, has already shown. */
    FitSearch below(double x, SitePlan known) {
        learn(x, known);
        failing = x;
        return this;
    }

    /** The plan of the easiest version if none fits. */
    SitePlan run(double start) {
        SitePlan best = null;
        double x = start;
        int beams = 0;
        for (int tries = 0; ; tries++) {
            x = next(x, tries, best != null);
            if (best != null
                    && (x <= fitting
                            || tries >= MOST_TRIES
                            || failing - fitting < NARROW
                            || (tries >= GUIDED_TRIES && beams > MOST_BEAMS))) {
                return best;
            }
            SitePlan plan = planner.apply(family.at.apply(x));
            int own = plan.granted().stream()
                    .mapToInt(part -> part instanceof Plan found ? found.beams().size() : 0)
                    .sum();
            beams += own;
            learn(x, plan);
            if (plan.withinBudget()
                    ? own > FEW_BEAMS && plan.load() >= (1 - 2 * slack) * plan.maxLoad()
                    : x <= family.span.min()) {
                return plan;
            } else if (plan.withinBudget()) {
                best = plan;
                fitting = x;
            } else {
                failing = x;
            }
        }
    }

    private void learn(double x, SitePlan plan) {
        tilt = plan.site().tilt();
        double ratio = Math.log(plan.load() / estimate(x));
        logRatio = Double.isFinite(ratio) ? ratio : logRatio;
    }

    private double estimate(double x) {
        Site site = family.at.apply(x).withTilt(tilt);
        return SitePlanner.load(
                site,
                part -> LoadCurve.edgeless(
                        part.scenario().withRange(part.demand().minRange())));
    }

    private double next(double last, int tries, boolean hasFit) {
        Interval span = family.span;
        double aim = Math.log((1 - slack) * family.at.apply(last).maxLoad()) - logRatio;
        double guess = STEP
                * Crossing.lastAtOrBelowZero(
                                steps -> Math.log(estimate(span.clamp(steps * STEP))) - aim,
                                last / STEP,
                                span.min() / STEP - 1e-6,
                                span.max() / STEP + 1e-6,
                                TOLERANCE / STEP)
                        .orElse(Double.NEGATIVE_INFINITY);
        if (!hasFit) {
            // Each miss at least doubles the step back, so that a fit is soon found if there is one.
            guess = Math.min(guess, failing - Math.scalb(NARROW / 4, tries * tries / 3 + tries));
        } else if (Double.isFinite(failing) && (tries >= GUIDED_TRIES || guess <= fitting || guess >= failing)) {
            guess = (fitting + failing) / 2;
        } else if (Double.isInfinite(failing)) {
            guess = Math.max(guess, fitting + Math.scalb(NARROW, 2 * tries - 2));
        }
        return guess <= span.min() ? span.min() : Math.max(span.min(), family.rounded.applyAsDouble(span.clamp(guess)));
    }
}
