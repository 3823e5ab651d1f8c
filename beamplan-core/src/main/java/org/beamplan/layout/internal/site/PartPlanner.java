package org.beamplan.layout.internal.site;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.beamplan.design.Outcome;
import org.beamplan.scenario.Scenario;

/**
 * Plans one sector on one face. The searches here know a plan only by its scenario and its load, which is infinite if
 * the sector is not covered.
 */
public interface PartPlanner<R extends Outcome> {
    /** A function of the scenario alone. */
    R plan(Scenario scenario);

    /** Quicker, from a plan whose load is finite. */
    R replan(R previous, Scenario scenario);

    /** The result for a scenario that would need too many beams. */
    R unplanned(Scenario scenario);

    /** From its three jobs, so that no class of the public package need name this type as its own. */
    static <R extends Outcome> PartPlanner<R> of(
            Function<Scenario, R> plan, BiFunction<R, Scenario, R> replan, Function<Scenario, R> unplanned) {
        return new PartPlanner<>() {
            @Override
            public R plan(Scenario scenario) {
                return plan.apply(scenario);
            }

            @Override
            public R replan(R previous, Scenario scenario) {
                return replan.apply(previous, scenario);
            }

            @Override
            public R unplanned(Scenario scenario) {
                return unplanned.apply(scenario);
            }
        };
    }
}
