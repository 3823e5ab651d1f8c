package org.beamplan.layout;

import java.util.NoSuchElementException;
import org.beamplan.design.Outcome;

/** The planner's answer: a {@link Plan}, which may exceed the load limit, or {@link Uncoverable}. */
public sealed interface PlanResult extends Outcome permits Plan, Uncoverable {
    /**
     * The plan.
     *
     * @throws NoSuchElementException if the sector cannot be covered
     */
    default Plan orElseThrow() {
        if (this instanceof Plan plan) {
            return plan;
        }
        throw new NoSuchElementException(toString());
    }
}
