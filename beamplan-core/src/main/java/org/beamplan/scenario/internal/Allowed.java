package org.beamplan.scenario.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beamplan.internal.Check;
import org.beamplan.scenario.Interval;

/**
 * The values that a radar has for a width or a dwell.
 *
 * @param choices rising; empty if every value of the span may be used
 */
public record Allowed(Interval span, Interval logSpan, List<Double> choices) {
    /** The most values in a list. */
    public static final int MOST_CHOICES = 1000;

    public Allowed(Interval span, List<Double> choices) {
        this(span, new Interval(Math.log(span.min()), Math.log(span.max())), choices);
    }

    public static Allowed between(double min, double max) {
        return new Allowed(new Interval(min, max), List.of());
    }

    /** From values in any order. A single one is a span of no length. */
    public static Allowed listed(String name, double[] values) {
        Check.within("the number of " + name, values.length, 1, MOST_CHOICES);
        List<Double> choices = Arrays.stream(values)
                .map(value -> Check.positive(name, value))
                .sorted()
                .distinct()
                .boxed()
                .toList();
        return new Allowed(
                new Interval(choices.get(0), choices.get(choices.size() - 1)),
                choices.size() > 1 ? choices : List.of());
    }

    public boolean isListed() {
        return !choices.isEmpty();
    }

    /** The least allowed value that is not under this one, or else the greatest. */
    public double atLeast(double value) {
        double inside = span.clamp(value);
        int found = choices.isEmpty() ? 0 : Collections.binarySearch(choices, inside);
        return found >= 0 ? inside : choices.get(-1 - found);
    }

    /** The greatest allowed value that is not over this one, or else the least. */
    public double atMost(double value) {
        double inside = span.clamp(value);
        int found = choices.isEmpty() ? 0 : Collections.binarySearch(choices, inside);
        return found >= 0 ? inside : choices.get(-2 - found);
    }

    /** The allowed value that is nearest to this one, as a ratio. */
    public double nearest(double value) {
        double below = atMost(value);
        double above = atLeast(value);
        return value * value < below * above ? below : above;
    }

    /** Whether a value can follow a small change of need. */
    public boolean isFree() {
        return !isListed() && span().length() > 0;
    }
}
