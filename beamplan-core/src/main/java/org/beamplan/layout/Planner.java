package org.beamplan.layout;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.beamplan.design.Allocation;
import org.beamplan.design.internal.BudgetSearch;
import org.beamplan.design.internal.RangeAllocator;
import org.beamplan.design.internal.SharedBudget;
import org.beamplan.internal.Decibels;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.proof.Proof;
import org.beamplan.layout.internal.search.LayoutPool;
import org.beamplan.layout.internal.search.TooManyCells;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * Lays out whole beams on a tilted face with scan loss, for as little load as it can find. Results are deterministic and
 * proven to cover, but not proven to be the cheapest.
 *
 * <p>Every method needs a sector with elevation bounds and a beam-width exponent of at least 2, or throws {@code
 * IllegalArgumentException}; and throws {@link TooManyBeamsException} past the limit. Interrupting the thread ends the work with {@code
 * CancellationException}.
 */
public final class Planner {
    /** The most beams in a plan. */
    public static final int MAX_BEAMS = TooManyCells.LIMIT;

    private static final int MIN_ROUNDS = 3;
    private static final int MAX_ROUNDS = 9;
    private static final double COARSE_TOLERANCE = 5e-3;
    private static final int COARSE_RANGES = 6;
    /** The share of the budget that the first cautious round leaves free; each later one doubles it. */
    private static final double FIRST_CAUTION = 0.003;
    /** A layout that fills this share of the budget is near enough for its dwells to take up the rest. */
    private static final double NEARLY_FULL = 0.99;

    private static final int MOST_MENDS = 3;
    private static final double MOST_MENDED_DB = 0.1;

    private Planner() {}

    /** The plan with the least load. The load limit does not change it. */
    public static PlanResult plan(Scenario scenario) {
        return best(new LayoutPool(), scenario);
    }

    /**
     * The load of a perfect lattice that follows the scan loss, the ceiling, the terrain and the air, but has no edges.
     * It takes milliseconds, and a real load is usually a few per cent above it.
     *
     * @return positive infinity if some direction is out of reach
     */
    public static double edgelessLoad(Scenario scenario) {
        return EdgelessModel.leastLoad(new Task(scenario));
    }

    /**
     * As {@link org.beamplan.design.Budget#longestRange}, on real loads. Under a ceiling it stops at the range
     * where even the lowest direction has reached the ceiling, since a longer one would ask for nothing more.
     */
    public static PlanResult longestRange(Scenario scenario) {
        double lowest = scenario.lowestVisibleElevation();
        return withinLimit(() -> hardest(scenario, (search, start) -> {
            Scenario longest = search.longestRange(start);
            return longest.withRange(longest.boundary(lowest));
        }));
    }

    /** As {@link org.beamplan.design.Budget#highestCumulativePd}, on real loads. */
    public static PlanResult highestCumulativePd(Scenario scenario) {
        return withinLimit(() -> hardest(scenario, BudgetSearch::highestCumulativePd));
    }

    /** As {@link org.beamplan.design.Budget#share}, on real loads. */
    public static Allocation<PlanResult> share(List<Demand> demands, double maxLoad) {
        return withinLimit(() -> allocate(demands, maxLoad));
    }

    private static <T> T withinLimit(Supplier<T> work) {
        try {
            return work.get();
        } catch (TooManyCells e) {
            throw new TooManyBeamsException(e);
        }
    }

    /** Times the pool's best layout for a scenario, and proves it. */
    private static PlanResult best(LayoutPool pool, Scenario scenario) {
        Task task = new Task(scenario);
        if (task.isBehindFace()) {
            return new Uncoverable(
                    scenario, Uncoverable.Cause.BEHIND_FACE, task.region.farthestCorner(), Double.POSITIVE_INFINITY);
        }
        if (!task.isCoverable()) {
            return new Uncoverable(
                    scenario,
                    Uncoverable.Cause.TOO_WEAK,
                    task.hardest().direction(),
                    task.hardest().shortfall());
        }
        Plan plan = timed(pool, task, task);
        // Dwells are sized at a cell's corners. Where the need bends inside a cell, the proof may ask for a little
        // more.
        double handicapDb = 0;
        for (int i = 0;
                i < MOST_MENDS && !plan.margins().holds() && plan.margins().leastDb() > -MOST_MENDED_DB;
                i++) {
            handicapDb -= 2 * plan.margins().leastDb();
            Task weaker = new Task(scenario.withSnrTimes(Math.exp(-Decibels.toLog(handicapDb))));
            plan = weaker.isCoverable() ? timed(pool, weaker, task) : plan;
        }
        Margins margins = plan.margins();
        if (margins.holds()) {
            return plan;
        }
        if (scenario.sector().bars().isEmpty()) {
            throw new IllegalStateException(
                    "The layout is " + -margins.leastDb() + " dB short at " + margins.weakest());
        }
        return new Uncoverable(
                scenario, Uncoverable.Cause.TOO_FEW_BARS, margins.weakest(), Decibels.toLog(-margins.leastDb()));
    }

    private static Plan timed(LayoutPool pool, Task sizedFor, Task provenFor) {
        Layout layout = withinLimit(() -> pool.best(sizedFor));
        double frameTime = layout.timing(sizedFor).frameTime();
        List<Beam> beams = layout.beams(sizedFor, frameTime);
        Proof proof = new Proof(provenFor.scenario, provenFor.region, provenFor.need, beams);
        return new Plan(provenFor.scenario, beams, frameTime, new Coverage(proof), layout.largestOffset());
    }

    private static Allocation<PlanResult> allocate(List<Demand> demands, double maxLoad) {
        List<Demand> sectors = SharedBudget.checked(demands);
        List<LayoutPool> pools =
                sectors.stream().map(demand -> new LayoutPool()).toList();
        double load = 0;
        for (int i = 0; i < sectors.size(); i++) {
            load += pools.get(i).layOut(sectors.get(i).scenario());
        }
        for (int i = 0; i < sectors.size() && load > maxLoad; i++) {
            Interval ranges = new Interval(
                    sectors.get(i).minRange(), sectors.get(i).scenario().range());
            for (int k = 0; k < COARSE_RANGES && pools.get(i).isCoarse(); k++) {
                pools.get(i).layOut(sectors.get(i).scenario().withRange(ranges.at((double) k / COARSE_RANGES)));
            }
        }
        for (int round = 0, rounds = load > maxLoad ? MAX_ROUNDS : 0; round < rounds; round++) {
            double[] ranges = RangeAllocator.ranges(
                    sectors, aim(maxLoad, round), (i, scenario) -> pools.get(i).estimate(scenario));
            load = 0;
            for (int i = 0; i < ranges.length; i++) {
                load += pools.get(i).layOut(sectors.get(i).scenario().withRange(ranges[i]));
            }
            if (isSettled(round, load, maxLoad)) {
                break;
            }
        }
        return SharedBudget.allocate(
                sectors,
                maxLoad,
                (i, scenario) -> pools.get(i).load(scenario),
                (i, scenario) -> best(pools.get(i), scenario));
    }

    /**
     * Laying out is slow and timing a layout is quick. So a few layouts are made where estimates put the answer, and the
     * answer is then found exactly among them.
     */
    private static PlanResult hardest(Scenario scenario, BiFunction<BudgetSearch, Scenario, Scenario> search) {
        LayoutPool pool = new LayoutPool();
        double budget = scenario.maxLoad();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double load = pool.layOut(search.apply(new BudgetSearch(pool::estimate, aim(budget, round)), scenario));
            if (isSettled(round, load, budget) || pool.isCoarse()) {
                break;
            }
        }
        if (pool.isCoarse()) {
            pool.layOut(search.apply(new BudgetSearch(pool::layOut, budget, COARSE_TOLERANCE), scenario));
        }
        return best(pool, search.apply(new BudgetSearch(pool::load, budget), scenario));
    }

    /** Where dwell cannot shrink, only a layout with fewer beams fits, so late rounds aim further under the budget. */
    private static double aim(double budget, int round) {
        return round < MIN_ROUNDS - 1 ? budget : budget * (1 - FIRST_CAUTION * (1 << (round + 1 - MIN_ROUNDS)));
    }

    private static boolean isSettled(int round, double load, double budget) {
        return load <= budget && (round + 1 >= MIN_ROUNDS || load > NEARLY_FULL * budget);
    }
}
