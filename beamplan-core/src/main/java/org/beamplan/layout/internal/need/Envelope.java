package org.beamplan.layout.internal.need;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Sorted;

/** An upper bound on a function that never turns: straight between knots, and constant beyond them. */
final class Envelope {
    /** A stretch is halved at least this often, so that no bend hides between an even pair of samples. */
    private static final int LEAST_HALVINGS = 2;

    /** Only a ray that grazes the top of the rain needs more, and the allowance then covers what is left. */
    private static final int MOST_HALVINGS = 18;

    /**
     * Halving a stretch quarters a parabola's rise over its chord. Any difference from that reveals an S-bend, which does not
     * show at the middle of a stretch. A cubic strays from its chord by 1/31 of the difference.
     */
    private static final double TWIST_PER_SURPRISE = 1.0 / 30;

    final double[] knots;
    final double[] values;
    private final double[] slopes;
    private final boolean isFlat;

    Envelope(double[] knots, double[] values) {
        this.knots = knots;
        this.values = values;
        slopes = new double[knots.length - 1];
        boolean flat = true;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = (values[i + 1] - values[i]) / (knots[i + 1] - knots[i]);
            flat &= slopes[i] == 0;
        }
        isFlat = flat;
    }

    /**
     * An envelope that lies on or just above a function. Each stretch is halved until the function at its middle is
     * within the tolerance of the chord. A convex piece lies under its chords. A concave one, kinks included, rises
     * above a chord by at most twice what it does at the middle, and its knots are raised by that much.
     *
     * @param stops the ends, and the known kinks between them, in rising order
     */
    static Envelope above(DoubleUnaryOperator function, double[] stops, double tolerance) {
        List<Knot> found = new ArrayList<>(List.of(new Knot(stops[0], function)));
        for (int i = 1; i < stops.length; i++) {
            extend(found, new Knot(stops[i], function), function, tolerance, 0, 0);
        }
        return new Envelope(
                found.stream().mapToDouble(knot -> knot.x).toArray(),
                found.stream().mapToDouble(knot -> knot.value + knot.allowance).toArray());
    }

    private static final class Knot {
        final double x;
        final double value;
        double allowance;

        Knot(double x, DoubleUnaryOperator function) {
            this.x = x;
            value = function.applyAsDouble(x);
        }
    }

    private static void extend(
            List<Knot> found,
            Knot to,
            DoubleUnaryOperator function,
            double tolerance,
            int halvings,
            double parentOverChord) {
        Knot from = found.get(found.size() - 1);
        double x = (from.x + to.x) / 2;
        // The function never turns, so it is constant between equal values.
        if (from.value == to.value || x == from.x || x == to.x) {
            found.add(to);
            return;
        }
        Knot middle = new Knot(x, function);
        double overChord = middle.value - (from.value + to.value) / 2;
        double twist = TWIST_PER_SURPRISE * Math.abs(parentOverChord - 4 * overChord);
        if (halvings < LEAST_HALVINGS
                || (Math.max(Math.abs(overChord), twist) > tolerance && halvings < MOST_HALVINGS)) {
            extend(found, middle, function, tolerance, halvings + 1, overChord);
            extend(found, to, function, tolerance, halvings + 1, overChord);
            return;
        }
        for (Knot knot : List.of(from, middle, to)) {
            // A stretch with an inflection may be above its chords though its middle is not.
            knot.allowance = Math.max(knot.allowance, Math.max(twist, Math.max(2 * overChord, -overChord / 4)));
        }
        found.addAll(List.of(middle, to));
    }

    /** Whether it is the same everywhere. */
    boolean isFlat() {
        return isFlat;
    }

    /** The stretch that holds a place, or the nearest one. Stretch i runs from knot i to the next. */
    private int stretch(double x) {
        return Math.max(0, Math.min(slopes.length - 1, Sorted.lastAtOrBelow(knots, x)));
    }

    double at(double x) {
        return isFlat ? values[0] : at(x, stretch(x));
    }

    private double at(double x, int stretch) {
        double inside = Math.max(knots[0], Math.min(knots[slopes.length], x));
        return values[stretch] + slopes[stretch] * (inside - knots[stretch]);
    }

    /** The chord, raised over every knot that it passes. */
    NeedField.Bound over(double low, double high) {
        if (isFlat || high <= low) {
            return new NeedField.Bound(at(low), at(low));
        }
        int first = stretch(low);
        double atLow = at(low, first);
        double atHigh = at(high);
        double chordSlope = (atHigh - atLow) / (high - low);
        double raise = 0;
        for (int knot = first + 1; knot < slopes.length && knots[knot] < high; knot++) {
            raise = Math.max(raise, values[knot] - atLow - chordSlope * (knots[knot] - low));
        }
        return new NeedField.Bound(atLow + raise, atHigh + raise);
    }
}
