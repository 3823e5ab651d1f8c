package org.beamplan.layout.internal.site;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beamplan.design.Outcome;
import org.beamplan.layout.TooManyBeamsException;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;

/** One part's plans at the ranges that have been tried, each made from the nearest before it. For one thread. */
final class RangePlans<R extends Outcome> {
    private final Demand demand;
    private final PartPlanner<R> planner;
    private final List<R> seeds;
    private final LoadCurve curve;
    private final Map<Double, R> byRange;

    /** Without seeds, the wanted range and the least are planned afresh, so that a verdict is that of a fresh plan. */
    RangePlans(Demand demand, PartPlanner<R> planner, List<R> seeds) {
        this.demand = demand;
        this.planner = planner;
        this.seeds = seeds;
        Scenario wanted = demand.scenario();
        curve = new LoadCurve(
                difficulty -> Estimates.plannableLoad(wanted.withRange(wanted.range() * Math.exp(difficulty))));
        byRange = new TreeMap<>();
    }

    /** A copy, so that what one budget learns cannot change another's answer. */
    RangePlans(RangePlans<R> other) {
        demand = other.demand;
        planner = other.planner;
        seeds = other.seeds;
        curve = new LoadCurve(other.curve);
        byRange = new TreeMap<>(other.byRange);
    }

    double estimate(double range) {
        return curve.estimate(difficulty(range));
    }

    R wanted() {
        return at(demand.scenario().range());
    }

    R at(double range) {
        R plan = byRange.get(range);
        if (plan == null) {
            plan = planned(demand.scenario().withRange(range));
            byRange.put(range, plan);
            curve.learn(difficulty(range), plan.load());
        }
        return plan;
    }

    private R planned(Scenario scenario) {
        boolean isLeast = scenario.range() == demand.minRange();
        try {
            return Stream.concat(isLeast ? Stream.empty() : byRange.values().stream(), seeds.stream())
                    .filter(seed -> Double.isFinite(seed.load()))
                    .min(Comparator.comparingDouble(
                            seed -> Math.abs(Math.log(seed.scenario().range() / scenario.range()))))
                    .map(seed -> planner.replan(seed, scenario))
                    .orElseGet(() -> planner.plan(scenario));
        } catch (TooManyBeamsException e) {
            if (isLeast) {
                throw e;
            }
            return planner.unplanned(scenario);
        }
    }

    private double difficulty(double range) {
        return Math.log(range / demand.scenario().range());
    }
}
