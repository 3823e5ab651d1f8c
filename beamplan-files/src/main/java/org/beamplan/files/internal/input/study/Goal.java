package org.beamplan.files.internal.input.study;

import org.beamplan.design.Budget;
import org.beamplan.design.Solution;
import org.beamplan.design.Solver;
import org.beamplan.files.internal.input.keys.ChoiceType;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.layout.SitePlan;
import org.beamplan.layout.SitePlanner;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;

/** What is to be optimised. The key that is maximised may be left out of the scenario. */
public enum Goal {
    LEAST_LOAD,
    LONGEST_RANGE,
    HIGHEST_CUMULATIVE_PD,
    QUICKEST_UPDATE;

    private static final ChoiceType MAXIMIZE =
            ValueType.choice("range", "cumulative-pd|cumulative_pd", "update-rate|update_rate");

    /** From the value of --maximize. */
    public static Goal maximizing(String word) {
        return switch (MAXIMIZE.choose("--maximize", word)) {
            case "range" -> LONGEST_RANGE;
            case "cumulative-pd" -> HIGHEST_CUMULATIVE_PD;
            default -> QUICKEST_UPDATE;
        };
    }

    /** Whether this key's value is what is sought. */
    public boolean finds(Key key) {
        return switch (this) {
            case LEAST_LOAD -> false;
            case LONGEST_RANGE -> key == Key.RANGE;
            case HIGHEST_CUMULATIVE_PD -> key == Key.CUMULATIVE_PD;
            case QUICKEST_UPDATE -> key == Key.MAX_FRAME_TIME;
        };
    }

    /** The site whose edgeless load answers the question. No beam is laid out. */
    public Site estimate(SitePlanner planner, Site site) {
        return switch (this) {
            case LEAST_LOAD -> planner.roughlySettled(site);
            case LONGEST_RANGE -> planner.roughlyLongestRange(site);
            case HIGHEST_CUMULATIVE_PD -> planner.roughlyHighestCumulativePd(site);
            case QUICKEST_UPDATE -> planner.roughlyQuickestUpdate(site);
        };
    }

    public SitePlan plan(SitePlanner planner, Site site) {
        return switch (this) {
            case LEAST_LOAD -> planner.plan(site);
            case LONGEST_RANGE -> planner.longestRange(site);
            case HIGHEST_CUMULATIVE_PD -> planner.highestCumulativePd(site);
            case QUICKEST_UPDATE -> planner.quickestUpdate(site);
        };
    }

    /** In the idealised model. */
    public Solution solve(Scenario scenario) {
        return switch (this) {
            case LEAST_LOAD -> Solver.solve(scenario);
            case LONGEST_RANGE -> Budget.longestRange(scenario);
            case HIGHEST_CUMULATIVE_PD -> Budget.highestCumulativePd(scenario);
            case QUICKEST_UPDATE -> Budget.quickestUpdate(scenario);
        };
    }
}
