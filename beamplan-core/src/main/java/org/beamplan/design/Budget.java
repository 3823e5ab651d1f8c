package org.beamplan.design;

import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.design.internal.BudgetSearch;
import org.beamplan.design.internal.SharedBudget;
import org.beamplan.internal.Check;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;

/**
 * The best use of a fixed load, in the idealised model. Each answer's {@link Solution#scenario()} holds the value found.
 * If no value fits the load limit, the answer is for the easiest one, and is not {@link Solution#withinBudget()}.
 */
public final class Budget {
    private Budget() {}

    /** The design with the longest range, from 1 m up, that fits the load limit. The scenario's range is ignored. */
    public static Solution longestRange(Scenario scenario) {
        return Solver.solve(search(scenario).longestRange(scenario));
    }

    /**
     * The design with the highest cumulative Pd, up to 0.999999, that fits the load limit. The scenario's own
     * requirement on cumulative Pd is ignored.
     */
    public static Solution highestCumulativePd(Scenario scenario) {
        return Solver.solve(search(scenario).highestCumulativePd(scenario));
    }

    /** The design with the shortest frame time, from 1 µs up, that fits the load limit. The scenario's frame limit is ignored. */
    public static Solution quickestUpdate(Scenario scenario) {
        return Solver.solve(search(scenario).quickestUpdate(List.of(scenario)).get(0));
    }

    /**
     * The designs with the shortest frame limits that fit a load together, at the wanted ranges. The limits keep their
     * ratios. A sector without one stays without, unless none has one: then all get the same.
     */
    public static Allocation<Solution> quickestUpdate(List<Demand> demands, double maxLoad) {
        List<Scenario> found = search(Check.positive("maxLoad", maxLoad))
                .quickestUpdate(demands.stream().map(Demand::scenario).toList());
        return share(
                IntStream.range(0, demands.size())
                        .mapToObj(i -> Demand.of(demands.get(i).name(), found.get(i))
                                .withWeight(demands.get(i).weight()))
                        .toList(),
                maxLoad);
    }

    /** The design for the least sensitive radar that fits the load limit. */
    public static Solution leastSensitivity(Scenario scenario) {
        return Solver.solve(search(scenario).leastSensitivity(scenario));
    }

    /**
     * Shares a load between sectors. If all fit, each gets its least-load design; if not, ranges give way so as to
     * maximise the utility. Interrupting the thread ends the work with {@code CancellationException}.
     *
     * @param demands from 1 to 64 sectors
     * @param maxLoad the share of the radar's time for all of them
     */
    public static Allocation<Solution> share(List<Demand> demands, double maxLoad) {
        return SharedBudget.allocate(
                demands,
                maxLoad,
                (sector, scenario) -> Solver.solve(scenario).load(),
                (sector, scenario) -> Solver.solve(scenario));
    }

    private static BudgetSearch search(Scenario scenario) {
        return search(scenario.maxLoad());
    }

    private static BudgetSearch search(double maxLoad) {
        return new BudgetSearch(version -> Solver.solve(version).load(), maxLoad);
    }
}
