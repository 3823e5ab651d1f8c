package org.beamplan.design;

import java.util.NoSuchElementException;
import org.beamplan.scenario.Scenario;

/** The solver's answer: an {@link Optimum}, which may exceed the load limit, or {@link Infeasible}. */
public sealed interface Solution permits Optimum, Infeasible {
    /** The scenario that this answers. */
    Scenario scenario();

    /**
     * The optimum.
     *
     * @throws NoSuchElementException if no design meets the requirements
     */
    default Optimum orElseThrow() {
        if (this instanceof Optimum optimum) {
            return optimum;
        }
        throw new NoSuchElementException(toString());
    }

    /** The least load, or positive infinity if no design meets the requirements. */
    double load();
}
