package org.beamplan.design.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.beamplan.design.internal.LoadSamples.Sample;

/**
 * The most utility for a budget, with each sector on the polyline through its samples. Branch and bound: filling the
 * sectors' concave hulls greedily bounds the utility, and leaves at most one sector off its polyline to branch on.
 */
final class Knapsack {
    /** Many equal non-convex sectors tie in endless ways; the greedy choice is then within one sector of the best. */
    private static final int MAX_BRANCHES = 400;

    private static final double TOLERANCE = 1e-7;

    private final List<LoadSamples> sectors;
    private final double budget;

    private Knapsack(List<LoadSamples> sectors, double budget) {
        this.sectors = sectors;
        this.budget = budget;
    }

    static Choice best(List<LoadSamples> sectors, double budget) {
        Knapsack knapsack = new Knapsack(sectors, budget);
        Choice best = knapsack.fill(
                new int[sectors.size()],
                sectors.stream().mapToInt(LoadSamples::last).toArray());
        PriorityQueue<Choice> open = new PriorityQueue<>(Comparator.comparingDouble(choice -> -choice.bound));
        open.add(best);
        for (int branch = 0; branch < MAX_BRANCHES && !open.isEmpty(); branch++) {
            Choice node = open.remove();
            if (node.bound <= best.utility * (1 + TOLERANCE)) {
                break;
            }
            int[] lower = node.high.clone();
            int[] upper = node.low.clone();
            lower[node.partWay] = node.branchAt;
            upper[node.partWay] = node.branchAt;
            for (Choice child : List.of(knapsack.fill(node.low, lower), knapsack.fill(upper, node.high))) {
                best = child.utility > best.utility ? child : best;
                open.add(child);
            }
        }
        return best;
    }

    private record Step(int sector, int from, int to, double load, double utility) {
        double payoff() {
            return load > 0 ? utility / load : Double.POSITIVE_INFINITY;
        }
    }

    private Choice fill(int[] low, int[] high) {
        Choice choice = new Choice(low, high);
        List<Step> steps = new ArrayList<>();
        double rest = budget;
        for (int i = 0; i < low.length; i++) {
            rest -= sectors.get(i).get(low[i]).load();
            choice.utility += sectors.get(i).get(low[i]).utility();
            addHull(i, low[i], high[i], steps);
        }
        if (rest < 0) {
            choice.utility = Double.NEGATIVE_INFINITY;
            steps.clear();
        }
        steps.sort(Comparator.comparingDouble(step -> -step.payoff()));
        for (Step step : steps) {
            if (step.load() > rest) {
                stopPartWay(choice, step, rest);
                return choice;
            }
            rest -= step.load();
            choice.utility += step.utility();
            choice.indices[step.sector()] = step.to();
        }
        choice.bound = choice.utility;
        return choice;
    }

    private void stopPartWay(Choice choice, Step step, double rest) {
        LoadSamples sector = sectors.get(step.sector());
        Sample start = sector.get(step.from());
        int index = step.from();
        while (index + 1 < step.to() && sector.get(index + 1).load() - start.load() <= rest) {
            index++;
        }
        Step whole = step(step.sector(), step.from(), index);
        Step part = step(step.sector(), index, index + 1);
        choice.bound = choice.utility + rest * step.payoff();
        choice.utility += whole.utility() + (rest - whole.load()) * part.payoff();
        choice.indices[step.sector()] = index;
        choice.partWay = step.sector();
        choice.branchAt = Math.max(index, step.from() + 1);
    }

    private void addHull(int sector, int low, int high, List<Step> steps) {
        int first = steps.size();
        for (int to = low + 1; to <= high; to++) {
            Step next = step(sector, to - 1, to);
            while (steps.size() > first && steps.get(steps.size() - 1).payoff() <= next.payoff()) {
                next = step(sector, steps.remove(steps.size() - 1).from(), to);
            }
            steps.add(next);
        }
    }

    private Step step(int sector, int from, int to) {
        Sample start = sectors.get(sector).get(from);
        Sample end = sectors.get(sector).get(to);
        return new Step(sector, from, to, end.load() - start.load(), end.utility() - start.utility());
    }

    /** A sample for each sector; one sector may stand part-way to its next. */
    static final class Choice {
        private final int[] low;
        private final int[] high;
        private final int[] indices;
        private int partWay = -1;
        private int branchAt;
        private double utility;
        private double bound;

        private Choice(int[] low, int[] high) {
            this.low = low;
            this.high = high;
            indices = low.clone();
        }

        int index(int sector) {
            return indices[sector];
        }

        /** The sector that stands between two samples, or -1. */
        int partWay() {
            return partWay;
        }
    }
}
