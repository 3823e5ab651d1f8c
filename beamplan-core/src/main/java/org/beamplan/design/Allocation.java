package org.beamplan.design;

import java.util.List;
import org.beamplan.internal.Loads;
import org.beamplan.scenario.Demand;

/**
 * A load shared between sectors. The lists run in the same order. If even the least ranges do not fit, each sector is
 * granted its least range and the allocation is not {@link #withinBudget()}. Not for implementing outside the library.
 *
 * @param <R> an idealised solution or a real plan
 */
public interface Allocation<R extends Outcome> {
    /** What each sector asked for. */
    List<Demand> demands();

    /** Each sector's answer at the range that it wanted. */
    List<R> wanted();

    /** Each sector's answer at the range that it got, which is in the answer's scenario. */
    List<R> granted();

    /** The share of the radar's time for all sectors. */
    double maxLoad();

    /** The same demands under another budget. Real plans keep their layouts, so for them take a budget close by. */
    Allocation<R> withMaxLoad(double maxLoad);

    /** The sum of the granted loads; positive infinity if a sector cannot be served even at its least range. */
    default double load() {
        double sum = 0;
        for (R outcome : granted()) {
            sum += outcome.load();
        }
        return sum;
    }

    /** Whether the load is within the budget, allowing 1e-9 relative for rounding. */
    default boolean withinBudget() {
        return Loads.fits(load(), maxLoad());
    }

    /** The weighted mean of {@link Demand#satisfaction}, from 0 to 1. */
    default double utility() {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < demands().size(); i++) {
            Demand demand = demands().get(i);
            sum += demand.weight()
                    * demand.satisfaction(granted().get(i).scenario().range());
            weights += demand.weight();
        }
        return sum / weights;
    }
}
