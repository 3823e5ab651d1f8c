package org.beamplan.design;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.internal.Check;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/** The curves behind the budget problems, in the idealised model. Each takes at least two points, ends included. */
public final class TradeOff {
    private TradeOff() {}

    /** The least load at evenly spaced ranges, in metres. */
    public static List<Solution> loadAgainstRange(Scenario scenario, Interval ranges, int points) {
        return sample(ranges, points, range -> Solver.solve(scenario.withRange(range)));
    }

    /** The least load at required cumulative Pd, spaced evenly in the logarithm of 1 - Pc. */
    public static List<Solution> loadAgainstCumulativePd(Scenario scenario, Interval probabilities, int points) {
        Interval hazards = new Interval(-Math.log1p(-probabilities.min()), -Math.log1p(-probabilities.max()));
        return sample(
                hazards,
                points,
                hazard -> Solver.solve(scenario.toBuilder()
                        .cumulativePd(probabilities.clamp(-Math.expm1(-hazard)))
                        .build()));
    }

    /** The best allocation at evenly spaced budgets. */
    public static List<Allocation<Solution>> rangesAgainstBudget(List<Demand> demands, Interval budgets, int points) {
        return sample(budgets, points, budget -> Budget.share(demands, budget));
    }

    private static <T> List<T> sample(Interval span, int points, DoubleFunction<T> answer) {
        Check.within("points", points, 2, 1_000_000);
        return IntStream.range(0, points)
                .mapToObj(i -> answer.apply(
                        i == points - 1 ? span.max() : span.min() + (span.max() - span.min()) * i / (points - 1)))
                .toList();
    }
}
