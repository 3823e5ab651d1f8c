package org.beamplan.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.internal.Decibels;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.proof.Proof;
import org.beamplan.layout.internal.search.LayoutChoice;
import org.beamplan.layout.internal.search.LoadCurve;
import org.beamplan.layout.internal.search.TooManyCells;
import org.beamplan.scenario.Scenario;

/**
 * Plans one sector on one face at any range. It keeps its layouts, since one can be timed again for a range close by
 * much sooner than another is made. Not safe to share between threads.
 */
final class PartPlanner {
    /** In ln(range). A layout that is timed for a range this near its own loses under 0.1 % of load. */
    private static final double NEAR = 0.035;

    private static final int MOST_MENDS = 3;
    private static final double MOST_MENDED_DB = 0.1;

    private final Scenario wanted;
    private final LoadCurve curve;

    /** By the range that each was made for. */
    private final NavigableMap<Double, Layout> layouts;

    private final Map<Double, PlanResult> plans;

    /** Those of the plans whose layout was made for them. */
    private final Map<Double, PlanResult> fresh;

    PartPlanner(Scenario wanted) {
        this.wanted = wanted;
        curve = new LoadCurve(wanted);
        layouts = new TreeMap<>();
        plans = new HashMap<>();
        fresh = new HashMap<>();
    }

    /** A copy, so that what one budget learns cannot change another's answer. */
    PartPlanner(PartPlanner other) {
        wanted = other.wanted;
        curve = new LoadCurve(other.curve);
        layouts = new TreeMap<>(other.layouts);
        plans = new HashMap<>(other.plans);
        fresh = new HashMap<>(other.fresh);
    }

    double estimate(double range) {
        return curve.estimate(range);
    }

    /** The plan that {@link Planner#plan} gives. */
    PlanResult planAfresh(double range) {
        return planAfresh(range, LayoutChoice.THOROUGH);
    }

    private PlanResult planAfresh(double range, LayoutChoice choice) {
        PlanResult known = fresh.get(range);
        if (known != null) {
            return known;
        }
        Task task = new Task(wanted.withRange(range));
        PlanResult plan;
        try {
            plan = task.isCoverable() ? proven(task, layOut(task, choice)) : Uncoverable.outOfReach(task);
        } catch (TooManyCells e) {
            if (e.count().isPresent()) {
                curve.learn(range, Double.POSITIVE_INFINITY);
                throw new TooManyBeamsException(e.count().getAsDouble());
            }
            plan = Uncoverable.outOfReach(task);
        }
        curve.learn(range, plan.load());
        plans.put(range, plan);
        if (choice == LayoutChoice.THOROUGH) {
            fresh.put(range, plan);
        }
        return plan;
    }

    /** Likewise, but a sector that needs too many beams has no layout, and ends no run. */
    PlanResult tryAfresh(double range, LayoutChoice choice) {
        try {
            return planAfresh(range, choice);
        } catch (TooManyBeamsException e) {
            return plans.computeIfAbsent(range, at -> Uncoverable.outOfReach(new Task(wanted.withRange(at))));
        }
    }

    private Layout layOut(Task task, LayoutChoice choice) {
        Layout layout = choice.cheapest(task);
        layouts.put(task.scenario.range(), layout);
        return layout;
    }

    /** The load of {@link #plan}, which is not yet proven. */
    double load(double range) {
        PlanResult known = plans.get(range);
        if (known != null) {
            return known.load();
        }
        Task task = new Task(wanted.withRange(range));
        double load = task.isCoverable() ? loadOfNear(task) : Double.POSITIVE_INFINITY;
        // Where dwells cannot follow the range, a layout serves only the range that it was made for.
        if (task.isCoverable() && !(task.law.dwells.isFree() && Double.isFinite(load))) {
            return tryAfresh(range, LayoutChoice.THOROUGH).load();
        }
        curve.learn(range, load);
        return load;
    }

    private Stream<Layout> near(double range) {
        return layouts.subMap(range * Math.exp(-NEAR), range * Math.exp(NEAR)).values().stream();
    }

    private double loadOfNear(Task task) {
        return near(task.scenario.range())
                        .mapToDouble(layout -> layout.timing(task).load())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY)
                * wanted.detector().loadFactor();
    }

    /** From the layouts at hand, at a range whose {@link #load} is known. */
    PlanResult plan(double range) {
        return plans.computeIfAbsent(range, at -> {
            Task task = new Task(wanted.withRange(at));
            return near(at).filter(layout -> task.isCoverable())
                    .min(Comparator.comparingDouble(
                            layout -> layout.timing(task).load()))
                    .map(layout -> proven(task, layout))
                    .orElseGet(() -> Uncoverable.outOfReach(task));
        });
    }

    private static PlanResult proven(Task task, Layout layout) {
        Plan plan = timed(layout, task, task);
        // Dwells are sized at a cell's corners. Where the need bends inside a cell, the proof may ask for a little
        // more.
        double handicapDb = 0;
        for (int i = 0;
                i < MOST_MENDS && !plan.margins().holds() && plan.margins().leastDb() > -MOST_MENDED_DB;
                i++) {
            handicapDb -= 2 * plan.margins().leastDb();
            Task weaker = new Task(task.scenario.withSnrTimes(Math.exp(-Decibels.toLog(handicapDb))));
            if (weaker.isCoverable()) {
                plan = timed(
                        Double.isFinite(layout.timing(weaker).load()) ? layout : LayoutChoice.THOROUGH.cheapest(weaker),
                        weaker,
                        task);
            }
        }
        Margins margins = plan.margins();
        return margins.holds()
                ? plan
                : Uncoverable.noLayout(task.scenario, margins.weakest(), Decibels.toLog(-margins.leastDb()));
    }

    private static Plan timed(Layout layout, Task sizedFor, Task provenFor) {
        double frameTime = layout.timing(sizedFor).frameTime();
        List<Beam> beams = layout.beams(sizedFor, frameTime);
        Proof proof = new Proof(provenFor.scenario, provenFor.region, provenFor.need, beams);
        List<Integer> spare = proof.spareBeams(frameTime);
        if (!spare.isEmpty() && spare.size() < beams.size()) {
            List<Beam> needed = IntStream.range(0, beams.size())
                    .filter(i -> Collections.binarySearch(spare, i) < 0)
                    .mapToObj(beams::get)
                    .toList();
            Proof leaner = new Proof(provenFor.scenario, provenFor.region, provenFor.need, needed);
            if (leaner.leastMargin(frameTime).lowerBound() >= 0) {
                return new Plan(provenFor.scenario, needed, frameTime, new Coverage(leaner), layout.largestOffset());
            }
        }
        return new Plan(provenFor.scenario, beams, frameTime, new Coverage(proof), layout.largestOffset());
    }
}
