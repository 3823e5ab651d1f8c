package org.beamplan.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.beamplan.design.Allocation;
import org.beamplan.design.Outcome;
import org.beamplan.internal.Check;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;

/** An allocation on any model of load. Both functions take a sector's index and its scenario at some range. */
public record SharedBudget<R extends Outcome>(
        List<Demand> demands,
        List<R> wanted,
        List<R> granted,
        double maxLoad,
        ToDoubleBiFunction<Integer, Scenario> loadOf,
        BiFunction<Integer, Scenario, R> answerTo)
        implements Allocation<R> {

    public static <R extends Outcome> Allocation<R> allocate(
            List<Demand> demands,
            double maxLoad,
            ToDoubleBiFunction<Integer, Scenario> loadOf,
            BiFunction<Integer, Scenario, R> answerTo) {
        List<Demand> sectors = checked(demands);
        List<R> wanted = new ArrayList<>();
        for (int i = 0; i < sectors.size(); i++) {
            wanted.add(answerTo.apply(
                    i, atRange(sectors.get(i), sectors.get(i).scenario().range(), maxLoad)));
        }
        return new SharedBudget<>(sectors, List.copyOf(wanted), List.of(), maxLoad, loadOf, answerTo)
                .withMaxLoad(maxLoad);
    }

    public static List<Demand> checked(List<Demand> demands) {
        Check.within("the number of sectors", demands.size(), 1, Demand.MAX_SECTORS);
        return List.copyOf(demands);
    }

    @Override
    public Allocation<R> withMaxLoad(double budget) {
        double[] ranges = RangeAllocator.ranges(demands, Check.positive("maxLoad", budget), loadOf);
        List<R> answers = new ArrayList<>();
        for (int i = 0; i < ranges.length; i++) {
            boolean asWanted = budget == wanted.get(i).scenario().maxLoad()
                    && ranges[i] == demands.get(i).scenario().range();
            answers.add(asWanted ? wanted.get(i) : answerTo.apply(i, atRange(demands.get(i), ranges[i], budget)));
        }
        return new SharedBudget<>(demands, wanted, List.copyOf(answers), budget, loadOf, answerTo);
    }

    private static Scenario atRange(Demand demand, double range, double budget) {
        return demand.scenario().toBuilder().range(range).maxLoad(budget).build();
    }
}
