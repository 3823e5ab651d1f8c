package org.beamplan.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Check;
import org.beamplan.internal.Crossing;
import org.beamplan.scenario.Demand;

/** One sector's load at a growing set of ranges, in rising order. */
final class LoadSamples {
    record Sample(double range, double load, double utility) {}

    private final Demand demand;
    private final DoubleUnaryOperator loadAtRange;
    private final List<Sample> samples = new ArrayList<>();

    LoadSamples(Demand demand, DoubleUnaryOperator loadAtRange) {
        this.demand = demand;
        this.loadAtRange = loadAtRange;
        samples.add(sample(demand.minRange()));
    }

    Sample get(int index) {
        return samples.get(index);
    }

    double loadAt(double range) {
        Check.notInterrupted();
        return loadAtRange.applyAsDouble(range);
    }

    int last() {
        return samples.size() - 1;
    }

    /** Samples evenly, as far as the wanted range or as far as the load stays affordable. */
    void fill(int intervals, double wantedLoad, double affordableLoad) {
        double min = demand.minRange();
        double wanted = demand.scenario().range();
        double max = wantedLoad <= affordableLoad ? wanted : longestRange(affordableLoad, min, wanted, 1e-4);
        for (int i = 1; i <= intervals && max > min; i++) {
            samples.add(sample(i == intervals ? max : min + (max - min) * i / intervals));
        }
    }

    /** Halves the interval that follows a sample, unless it is already under this share of the span. */
    boolean split(int index, double finest) {
        if (index < 0 || index >= last()) {
            return false;
        }
        double from = get(index).range();
        double to = get(index + 1).range();
        boolean coarse = to - from > finest * (get(last()).range() - demand.minRange());
        if (coarse) {
            samples.add(index + 1, sample((from + to) / 2));
        }
        return coarse;
    }

    /** The longest range, from one that is known to fit up to another, whose true load fits. */
    double longestRange(double load, double from, double to, double tolerance) {
        DoubleUnaryOperator range = share -> share >= 1 ? to : from + share * (to - from);
        return range.applyAsDouble(Crossing.lastAtOrBelowZero(
                        share -> Math.log(loadAt(range.applyAsDouble(share)) / load), 0, 0, 1, tolerance)
                .orElse(0));
    }

    private Sample sample(double range) {
        return new Sample(range, loadAt(range), demand.weight() * demand.satisfaction(range));
    }
}
