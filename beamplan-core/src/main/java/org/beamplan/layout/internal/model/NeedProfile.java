package org.beamplan.layout.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A level against height, the sine of the elevation: straight between its knots, and constant beyond them. */
public final class NeedProfile {
    /** A stretch is halved at least this often, so that no bend hides between an even pair of samples. */
    private static final int LEAST_HALVINGS = 2;

    /** Only a ray that grazes the top of the rain needs more, and the allowance then covers what is left. */
    private static final int MOST_HALVINGS = 18;

    /**
     * Halving quarters a parabola's rise over its chord. What is left over shows an S-bend, which the middle of a stretch
     * cannot: a cubic strays from its chord by 1/31 of that.
     */
    private static final double TWIST_PER_SURPRISE = 1.0 / 30;

    public static final NeedProfile ZERO = new NeedProfile(new double[] {-1, 1}, new double[2]);

    final double[] heights;
    final double[] values;
    private final double[] slopes;
    private final boolean isLevel;

    NeedProfile(double[] heights, double[] values) {
        this.heights = heights;
        this.values = values;
        slopes = new double[heights.length - 1];
        boolean level = true;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = (values[i + 1] - values[i]) / (heights[i + 1] - heights[i]);
            level &= slopes[i] == 0;
        }
        isLevel = level;
    }

    /**
     * A profile that lies on or just above a function. Each stretch is halved until the function at its middle is
     * within the tolerance of the chord. A convex piece lies under its chords. A concave one, kinks included, rises
     * above a chord by at most twice what it does at the middle, and its knots are raised by that much.
     *
     * @param stops the ends, and the known kinks between them, in rising order
     */
    public static NeedProfile above(DoubleUnaryOperator function, double[] stops, double tolerance) {
        List<Knot> knots = new ArrayList<>(List.of(new Knot(stops[0], function)));
        for (int i = 1; i < stops.length; i++) {
            extend(knots, new Knot(stops[i], function), function, tolerance, 0, 0);
        }
        return new NeedProfile(
                knots.stream().mapToDouble(knot -> knot.height).toArray(),
                knots.stream().mapToDouble(knot -> knot.value + knot.allowance).toArray());
    }

    private static final class Knot {
        final double height;
        final double value;
        double allowance;

        Knot(double height, DoubleUnaryOperator function) {
            this.height = height;
            value = function.applyAsDouble(height);
        }
    }

    private static void extend(
            List<Knot> knots,
            Knot to,
            DoubleUnaryOperator function,
            double tolerance,
            int halvings,
            double parentOverChord) {
        Knot from = knots.get(knots.size() - 1);
        double height = (from.height + to.height) / 2;
        // The need never rises with elevation, so it is constant between equal values.
        if (from.value == to.value || height == from.height || height == to.height) {
            knots.add(to);
            return;
        }
        Knot middle = new Knot(height, function);
        double overChord = middle.value - (from.value + to.value) / 2;
        double twist = TWIST_PER_SURPRISE * Math.abs(parentOverChord - 4 * overChord);
        if (halvings < LEAST_HALVINGS
                || (Math.max(Math.abs(overChord), twist) > tolerance && halvings < MOST_HALVINGS)) {
            extend(knots, middle, function, tolerance, halvings + 1, overChord);
            extend(knots, to, function, tolerance, halvings + 1, overChord);
            return;
        }
        for (Knot knot : List.of(from, middle, to)) {
            // A stretch with an inflection may be above its chords though its middle is not.
            knot.allowance = Math.max(knot.allowance, Math.max(twist, Math.max(2 * overChord, -overChord / 4)));
        }
        knots.addAll(List.of(middle, to));
    }

    /** Whether every height has the same value. */
    public boolean isLevel() {
        return isLevel;
    }

    public double[] heights() {
        return heights.clone();
    }

    /** The stretch that holds a height, or the nearest one. Stretch i runs from knot i to the next. */
    public int stretch(double height) {
        int found = Arrays.binarySearch(heights, height);
        return Math.max(0, Math.min(slopes.length - 1, found >= 0 ? found : -2 - found));
    }

    /** As {@link #stretch(double)}, and quicker when a stretch nearby is known. */
    public int stretch(double height, int near) {
        int stretch = near;
        while (stretch > 0 && height < heights[stretch]) {
            stretch--;
        }
        while (stretch < slopes.length - 1 && height >= heights[stretch + 1]) {
            stretch++;
        }
        return stretch;
    }

    public double at(double height) {
        return isLevel ? values[0] : at(height, stretch(height));
    }

    public double at(double height, int stretch) {
        double inside =
                height < heights[0] ? heights[0] : height > heights[slopes.length] ? heights[slopes.length] : height;
        return values[stretch] + slopes[stretch] * (inside - heights[stretch]);
    }

    public double slope(double height, int stretch) {
        return height < heights[0] || height > heights[slopes.length] ? 0 : slopes[stretch];
    }

    /** Whether the slope falls at a knot, so that the profile lies above the chords that span it. */
    boolean peaksAt(int knot) {
        return (knot < slopes.length ? slopes[knot] : 0) < (knot > 0 ? slopes[knot - 1] : 0);
    }

    /** How far the profile rises above its chord between two heights within its span. */
    public double mostOverChord(double low, double high) {
        if (isLevel || high <= low) {
            return 0;
        }
        int first = stretch(low);
        double atLow = at(low, first);
        double chordSlope = (at(high) - atLow) / (high - low);
        double most = 0;
        for (int knot = first + 1; knot < slopes.length && heights[knot] < high; knot++) {
            most = Math.max(most, values[knot] - atLow - chordSlope * (heights[knot] - low));
        }
        return most;
    }
}
