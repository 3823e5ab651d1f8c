package org.beamplan.layout;

import java.util.List;
import java.util.function.BiFunction;
import org.beamplan.design.Allocation;
import org.beamplan.design.internal.BudgetSearch;
import org.beamplan.design.internal.RangeAllocator;
import org.beamplan.design.internal.SharedBudget;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * Lays out whole beams on a tilted face with scan loss, for as little load as it can find. Results are deterministic and
 * proven to cover, but not proven to be the cheapest.
 *
 * <p>Every method needs a sector with elevation bounds and a beam-width exponent above 2, or throws {@code
 * IllegalArgumentException}; and throws {@link TooManyBeamsException} past the limit. Interrupting the thread ends the work with {@code
 * CancellationException}.
 */
public final class Planner {
    /** The most beams in a plan. */
    public static final int MAX_BEAMS = 200_000;

    private static final int MIN_ROUNDS = 3;
    private static final int MAX_ROUNDS = 9;
    private static final double COARSE_TOLERANCE = 5e-3;
    private static final int COARSE_RANGES = 6;

    private Planner() {}

    /** The plan with the least load. The load limit does not change it. */
    public static PlanResult plan(Scenario scenario) {
        LayoutPool pool = new LayoutPool();
        pool.learn(scenario);
        return pool.plan(scenario);
    }

    /** As {@link org.beamplan.design.Budget#longestRange}, on real loads. */
    public static PlanResult longestRange(Scenario scenario) {
        return hardest(scenario, BudgetSearch::longestRange);
    }

    /** As {@link org.beamplan.design.Budget#highestCumulativePd}, on real loads. */
    public static PlanResult highestCumulativePd(Scenario scenario) {
        return hardest(scenario, BudgetSearch::highestCumulativePd);
    }

    /** As {@link org.beamplan.design.Budget#share}, on real loads. */
    public static Allocation<PlanResult> share(List<Demand> demands, double maxLoad) {
        List<Demand> sectors = SharedBudget.checked(demands);
        List<LayoutPool> pools =
                sectors.stream().map(demand -> new LayoutPool()).toList();
        double load = 0;
        for (int i = 0; i < sectors.size(); i++) {
            load += pools.get(i).learn(sectors.get(i).scenario());
        }
        for (int i = 0; i < sectors.size() && load > maxLoad; i++) {
            Interval ranges = new Interval(
                    sectors.get(i).minRange(), sectors.get(i).scenario().range());
            for (int k = 0; k < COARSE_RANGES && pools.get(i).isCoarse(); k++) {
                pools.get(i)
                        .learn(sectors.get(i).scenario().withRange(Region.between(ranges, (double) k / COARSE_RANGES)));
            }
        }
        for (int round = 0, rounds = load > maxLoad ? MAX_ROUNDS : 0; round < rounds; round++) {
            double[] ranges = RangeAllocator.ranges(
                    sectors, aim(maxLoad, round), (i, scenario) -> pools.get(i).estimate(scenario));
            load = 0;
            for (int i = 0; i < ranges.length; i++) {
                load += pools.get(i).learn(sectors.get(i).scenario().withRange(ranges[i]));
            }
            if (isSettled(round, load, maxLoad)) {
                break;
            }
        }
        return SharedBudget.allocate(
                sectors,
                maxLoad,
                (i, scenario) -> pools.get(i).load(scenario),
                (i, scenario) -> pools.get(i).plan(scenario));
    }

    /**
     * Laying out is slow and timing a layout is quick. So a few layouts are made where estimates put the answer, and the
     * answer is then found exactly among them.
     */
    private static PlanResult hardest(Scenario scenario, BiFunction<BudgetSearch, Scenario, Scenario> search) {
        LayoutPool pool = new LayoutPool();
        double budget = scenario.maxLoad();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double load = pool.learn(search.apply(new BudgetSearch(pool::estimate, aim(budget, round)), scenario));
            if (isSettled(round, load, budget) || pool.isCoarse()) {
                break;
            }
        }
        if (pool.isCoarse()) {
            pool.learn(search.apply(new BudgetSearch(pool::learn, budget, COARSE_TOLERANCE), scenario));
        }
        return pool.plan(search.apply(new BudgetSearch(pool::load, budget), scenario));
    }

    /** Where dwell cannot shrink, only a layout with fewer beams fits, so late rounds aim further under the budget. */
    private static double aim(double budget, int round) {
        return round < MIN_ROUNDS - 1 ? budget : budget * (1 - 0.003 * (1 << (round + 1 - MIN_ROUNDS)));
    }

    private static boolean isSettled(int round, double load, double budget) {
        return load <= budget && (round + 1 >= MIN_ROUNDS || load > 0.99 * budget);
    }
}
