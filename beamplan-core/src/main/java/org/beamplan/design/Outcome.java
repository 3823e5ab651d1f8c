package org.beamplan.design;

import org.beamplan.internal.Loads;
import org.beamplan.scenario.Scenario;

/** What the solver's and the planner's answers have in common. Not for implementing outside the library. */
public interface Outcome {
    /** The scenario that this answers. After a search for range or cumulative Pd, it holds the value found. */
    Scenario scenario();

    /** The share of the radar's time, or positive infinity if the requirements cannot be met at any load. */
    double load();

    /** Whether the load is within the scenario's limit, allowing 1e-9 relative for rounding. */
    default boolean withinBudget() {
        return Loads.fits(load(), scenario().maxLoad());
    }
}
