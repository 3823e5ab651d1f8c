package org.beamplan.layout.internal.site;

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
}
