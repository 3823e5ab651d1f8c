package org.beamplan.testing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well512a;

/** Searches widths, spacing, dwell and frame time directly with Hipparchus's CMA-ES, knowing nothing of the decomposition. */
public final class GeneralOptimiser {
    private final Scenario scenario;
    private double bestFeasibleLoad = Double.POSITIVE_INFINITY;

    private GeneralOptimiser(Scenario scenario) {
        this.scenario = scenario;
    }

    public static double leastFeasibleLoad(Scenario scenario, int starts) {
        GeneralOptimiser search = new GeneralOptimiser(scenario);
        int size = scenario.radar().elevationBeamWidth().isPresent() ? 5 : 4;
        for (int seed = 0; seed < starts; seed++) {
            Well512a random = new Well512a(seed);
            new CMAESOptimizer(600, Double.NEGATIVE_INFINITY, true, 0, 5, random, false, null)
                    .optimize(
                            new MaxEval(20_000),
                            new ObjectiveFunction(search::penalisedLoad),
                            GoalType.MINIMIZE,
                            new InitialGuess(Arrays.copyOf(
                                    new double[] {random.nextDouble() / 2, 0.1, random.nextDouble(), 0.3, 0.2}, size)),
                            new SimpleBounds(all(size, 0), all(size, 1)),
                            new CMAESOptimizer.Sigma(all(size, 0.2)),
                            new CMAESOptimizer.PopulationSize(16));
        }
        return search.bestFeasibleLoad;
    }

    private static double[] all(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private double penalisedLoad(double[] x) {
        Radar radar = scenario.radar();
        double longestFrame = scenario.maxFrameTime().orElse(100 / scenario.closureRatio(1));
        Sensitivity known = radar.sensitivity();
        Sector sector = scenario.sector();
        double widthU = between(radar.beamWidth().min(), radar.beamWidth().max(), x[0]);
        double widthV = radar.elevationBeamWidth()
                .map(span -> between(span.min(), span.max(), x[4]))
                .orElse(widthU);
        double spacing = between(0.1, 4, x[1]);
        double dwell = between(radar.dwellTime().min(), radar.dwellTime().max(), x[2]);
        double frame = between(longestFrame * 1e-5, longestFrame, x[3]);
        double snr = known.snr()
                * Math.pow(known.range() / scenario.range(), 4)
                * Math.pow(known.beamWidth() * known.beamWidth() / (widthU * widthV), radar.beamWidthExponent() / 2)
                * dwell
                / known.dwellTime()
                * Math.exp(-radar.rollOff() * sector.lattice().weakestOffsetSquared() * spacing * spacing);
        double load = sector.extent()
                / (spacing * widthU)
                / (sector.bars().isPresent() ? 1 : spacing * widthV)
                * dwell
                / frame;
        double penalty =
                shortfall(scenario.detector().pd(snr), scenario.singleLookPd().orElse(0))
                        + shortfall(
                                scenario.detector().cumulativePd(snr, scenario.closureRatio(frame)),
                                scenario.cumulativePd().orElse(0));
        if (penalty == 0) {
            bestFeasibleLoad = Math.min(bestFeasibleLoad, load);
        }
        return Math.log(load) + 30 * penalty;
    }

    private static double shortfall(double achieved, double required) {
        return achieved >= required ? 0 : Math.log((1 - achieved) / (1 - required)) + required - achieved;
    }

    private static double between(double min, double max, double fraction) {
        return Math.max(min, Math.min(max, min * Math.pow(max / min, fraction)));
    }
}
