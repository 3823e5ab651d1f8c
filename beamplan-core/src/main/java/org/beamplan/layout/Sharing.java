package org.beamplan.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.design.internal.RangeAllocator;
import org.beamplan.internal.Loads;
import org.beamplan.internal.Parallel;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Site;

/**
 * Shares one transmitter's load between its parts. Laying out is slow, so ranges are chosen on estimates; the real loads
 * at those ranges then correct the estimates, until the two agree.
 */
final class Sharing {
    private static final int MOST_ROUNDS = 14;

    /** Rounds aim this share under the budget, and end within four times as much of it. */
    private static final double SLACK = 1e-4;

    /** From this round on, loads that move in steps are suspected, and each miss doubles the slack. */
    private static final int FIRST_CAUTIOUS_ROUND = 2;

    private final List<Demand> demands = new ArrayList<>();
    private final List<Integer> counts = new ArrayList<>();
    private final List<PartPlanner> planners = new ArrayList<>();
    private final List<Integer> twins = new ArrayList<>();

    /** Twins are served alike, as one demand. */
    Sharing(List<Site.Part> parts, IntFunction<PartPlanner> plannerOfTwin) {
        parts.stream()
                .collect(Collectors.groupingBy(Site.Part::twin, TreeMap::new, Collectors.toList()))
                .forEach((twin, alike) -> {
                    twins.add(twin);
                    counts.add(alike.size());
                    demands.add(alike.get(0)
                            .demand()
                            .withWeight(alike.size() * alike.get(0).demand().weight()));
                    planners.add(new PartPlanner(plannerOfTwin.apply(twin)));
                });
    }

    PartPlanner planner(int twin) {
        return planners.get(twins.indexOf(twin));
    }

    /** The plans, by twin. */
    Map<Integer, PlanResult> grant(double budget) {
        List<PlanResult> plans = bestRanges(budget)
                .map(ranges -> forEach(i -> planners.get(i).plan(ranges[i])))
                .filter(proven -> Loads.fits(total(i -> proven.get(i).load()), budget))
                .orElseGet(() ->
                        forEach(i -> planners.get(i).planAfresh(demands.get(i).minRange())));
        return IntStream.range(0, twins.size()).boxed().collect(Collectors.toMap(twins::get, plans::get));
    }

    private Optional<double[]> bestRanges(double budget) {
        double[] wanted = demands.stream()
                .mapToDouble(demand -> demand.scenario().range())
                .toArray();
        if (Loads.fits(total(i -> planners.get(i).load(wanted[i])), budget)) {
            return Optional.of(wanted);
        }
        double[] best = null;
        double[] last = wanted;
        double slack = SLACK;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] ranges = RangeAllocator.ranges(
                    demands,
                    budget * (1 - slack),
                    (i, scenario) -> counts.get(i) * planners.get(i).estimate(scenario.range()));
            List<Double> loads = forEach(i -> planners.get(i).load(ranges[i]));
            double load = total(loads::get);
            if (load <= budget && (best == null || utility(ranges) > utility(best))) {
                best = ranges;
            }
            if ((load <= budget && load >= budget * (1 - 4 * slack)) || Arrays.equals(ranges, last)) {
                break;
            }
            slack *= round >= FIRST_CAUTIOUS_ROUND ? 2 : 1;
            last = ranges;
        }
        return Optional.ofNullable(best);
    }

    private <T> List<T> forEach(IntFunction<T> work) {
        return Parallel.map(IntStream.range(0, demands.size()).boxed().toList(), work::apply);
    }

    private double total(IntToDoubleFunction load) {
        return IntStream.range(0, demands.size())
                .mapToDouble(i -> counts.get(i) * load.applyAsDouble(i))
                .sum();
    }

    private double utility(double[] ranges) {
        return IntStream.range(0, ranges.length)
                .mapToDouble(i -> demands.get(i).weight() * demands.get(i).satisfaction(ranges[i]))
                .sum();
    }
}
