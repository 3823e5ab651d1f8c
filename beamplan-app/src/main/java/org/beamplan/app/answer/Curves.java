package org.beamplan.app.answer;

import java.util.List;
import org.beamplan.design.Allocation;
import org.beamplan.design.Budget;
import org.beamplan.design.Solution;
import org.beamplan.design.Solver;
import org.beamplan.design.TradeOff;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/** The trade-off curves, over spans that show the scenario's own point and its load limit. */
public final class Curves {
    private Curves() {}

    public static List<Solution> againstRange(Scenario scenario, int points) {
        double load = Solver.solve(scenario).load();
        double mostLoad = Double.isFinite(load)
                ? Math.max(1.5 * load, Math.min(1.25 * scenario.maxLoad(), 6 * load))
                : 1.25 * scenario.maxLoad();
        double farthest = Budget.longestRange(
                        scenario.toBuilder().maxLoad(mostLoad).build())
                .scenario()
                .range();
        return TradeOff.loadAgainstRange(
                scenario, new Interval(Math.min(farthest, scenario.range()) / 5, farthest), points);
    }

    public static List<Solution> againstCumulativePd(Scenario scenario, int points) {
        double required = scenario.cumulativePd().orElse(0.9);
        double highest = Math.min(Scenario.MAX_REQUIRED_PROBABILITY, Math.max(0.999, 1 - (1 - required) / 10));
        return TradeOff.loadAgainstCumulativePd(scenario, new Interval(Math.min(0.3, required), highest), points);
    }

    /** From the load of the least ranges to that of the wanted ones; empty if a sector cannot be served at all. */
    public static List<Allocation<Solution>> againstBudget(Study study, int points) {
        double least = 0;
        double wanted = 0;
        for (Demand demand : study.demands()) {
            least +=
                    Solver.solve(demand.scenario().withRange(demand.minRange())).load();
            wanted += Solver.solve(demand.scenario()).load();
        }
        if (Double.isInfinite(least)) {
            return List.of();
        }
        double most = Math.max(1.1 * least, Math.min(1.1 * wanted, Math.max(1, 2 * least)));
        return TradeOff.rangesAgainstBudget(study.demands(), new Interval(least, most), points);
    }
}
