package org.beamplan.scenario;

import java.util.Optional;

/**
 * A closed interval, in the unit of whatever it bounds.
 *
 * @param min the lower end
 * @param max the upper end, which may equal the lower
 */
public record Interval(double min, double max) {
    /** Checks that the ends are finite and in order. */
    public Interval {
        if (!(min <= max && Double.isFinite(min) && Double.isFinite(max))) {
            throw new IllegalArgumentException(
                    "min is " + min + " and max is " + max + ", but they must be finite and in that order");
        }
    }

    /** Whether the value lies in the interval, ends included. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** The upper end less the lower. */
    public double length() {
        return max - min;
    }

    /** The point that lies this share of the way from the lower end to the upper. */
    public double at(double share) {
        return min + share * (max - min);
    }

    /** The point of the interval that is nearest to the value. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** What this has in common with another interval, if that is more than a point. */
    public Optional<Interval> overlap(Interval other) {
        double from = Math.max(min, other.min);
        double to = Math.min(max, other.max);
        return from < to ? Optional.of(new Interval(from, to)) : Optional.empty();
    }
}
