package org.beamplan.testing;

import org.beamplan.design.Design;
import org.beamplan.design.Evaluation;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well512a;

/** Searches the four variables directly with Hipparchus's CMA-ES, knowing nothing of the decomposition. */
public final class GeneralOptimiser {
    private final Scenario scenario;
    private double bestFeasibleLoad = Double.POSITIVE_INFINITY;

    private GeneralOptimiser(Scenario scenario) {
        this.scenario = scenario;
    }

    public static double leastFeasibleLoad(Scenario scenario, int starts) {
        GeneralOptimiser search = new GeneralOptimiser(scenario);
        for (int seed = 0; seed < starts; seed++) {
            Well512a random = new Well512a(seed);
            new CMAESOptimizer(600, Double.NEGATIVE_INFINITY, true, 0, 5, random, false, null)
                    .optimize(
                            new MaxEval(20_000),
                            new ObjectiveFunction(search::penalisedLoad),
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[] {random.nextDouble() / 2, 0.1, random.nextDouble(), 0.3}),
                            new SimpleBounds(new double[] {0, 0, 0, 0}, new double[] {1, 1, 1, 1}),
                            new CMAESOptimizer.Sigma(new double[] {0.2, 0.2, 0.2, 0.2}),
                            new CMAESOptimizer.PopulationSize(16));
        }
        return search.bestFeasibleLoad;
    }

    private double penalisedLoad(double[] x) {
        Radar radar = scenario.radar();
        double longestFrame = scenario.maxFrameTime().orElse(100 / scenario.closureRatio(1));
        Evaluation score = Evaluation.of(
                scenario,
                new Design(
                        between(radar.beamWidth().min(), radar.beamWidth().max(), x[0]),
                        between(0.1, 4, x[1]),
                        between(radar.dwellTime().min(), radar.dwellTime().max(), x[2]),
                        between(longestFrame * 1e-5, longestFrame, x[3])));
        if (score.violations().isEmpty()) {
            bestFeasibleLoad = Math.min(bestFeasibleLoad, score.load());
        }
        double penalty = shortfall(score.singleLookPd(), scenario.singleLookPd().orElse(0))
                + shortfall(score.cumulativePd(), scenario.cumulativePd().orElse(0));
        return Math.log(score.load()) + 30 * penalty;
    }

    private static double shortfall(double achieved, double required) {
        return achieved >= required ? 0 : Math.log((1 - achieved) / (1 - required)) + required - achieved;
    }

    private static double between(double min, double max, double fraction) {
        return Math.max(min, Math.min(max, min * Math.pow(max / min, fraction)));
    }
}
