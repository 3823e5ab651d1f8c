package org.beamplan.files.internal.input.study;

import org.beamplan.design.Budget;
import org.beamplan.design.Solution;
import org.beamplan.design.Solver;
import org.beamplan.files.internal.input.keys.ChoiceType;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.layout.SitePlan;
import org.beamplan.layout.SitePlanner;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;

/** What is to be optimised. The key that is maximised may be left out of the scenario. */
public enum Goal {
    LEAST_LOAD,
    LONGEST_RANGE,
    HIGHEST_CUMULATIVE_PD;

    private static final ChoiceType MAXIMIZE = ValueType.choice("range", "cumulative-pd|cumulative_pd");

    /** From the value of --maximize. */
    public static Goal maximizing(String word) {
        return MAXIMIZE.choose("--maximize", word).equals("range") ? LONGEST_RANGE : HIGHEST_CUMULATIVE_PD;
    }

    public SitePlan plan(SitePlanner planner, Site site) {
        return switch (this) {
            case LEAST_LOAD -> planner.plan(site);
            case LONGEST_RANGE -> planner.longestRange(site);
            case HIGHEST_CUMULATIVE_PD -> planner.highestCumulativePd(site);
        };
    }

    /** In the idealised model. */
    public Solution solve(Scenario scenario) {
        return switch (this) {
            case LEAST_LOAD -> Solver.solve(scenario);
            case LONGEST_RANGE -> Budget.longestRange(scenario);
            case HIGHEST_CUMULATIVE_PD -> Budget.highestCumulativePd(scenario);
        };
    }
}
