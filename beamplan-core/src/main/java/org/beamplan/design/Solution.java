package org.beamplan.design;

import java.util.NoSuchElementException;

/** The solver's answer: an {@link Optimum}, which may exceed the load limit, or {@link Infeasible}. */
public sealed interface Solution extends Outcome permits Optimum, Infeasible {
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
}
