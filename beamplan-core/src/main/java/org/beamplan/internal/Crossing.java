package org.beamplan.internal;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Finds where a rising function crosses zero, and answers from the side where it has not yet. */
public final class Crossing {
    private final DoubleUnaryOperator excess;
    private double below = Double.NEGATIVE_INFINITY;
    private double belowValue;
    private double above = Double.POSITIVE_INFINITY;
    private double aboveValue;

    private Crossing(DoubleUnaryOperator excess) {
        this.excess = excess;
    }

    /**
     * The largest x from min to max, to within the tolerance, at which the excess is at most zero; empty if there is
     * none. The search walks out from the start in steps that begin at 1, so x should be on a logarithmic scale.
     */
    public static OptionalDouble lastAtOrBelowZero(
            DoubleUnaryOperator excess, double start, double min, double max, double tolerance) {
        Crossing search = new Crossing(excess);
        double x = Math.max(min, Math.min(max, start));
        for (double step = 1; ; step *= 2) {
            boolean holds = search.probe(x) < 0;
            if (Double.isFinite(search.below) && Double.isFinite(search.above)) {
                break;
            }
            if (holds ? x >= max : x <= min) {
                return holds ? OptionalDouble.of(max) : OptionalDouble.empty();
            }
            x = holds ? Math.min(max, x + step) : Math.max(min, x - step);
        }
        new BrentSolver(Math.ulp(1.0), tolerance, 0).findRoot(search::probe, search.below, search.above);
        return OptionalDouble.of(search.below);
    }

    private double probe(double x) {
        if (x == below || x == above) {
            return x == below ? belowValue : aboveValue;
        }
        double raw = excess.applyAsDouble(x);
        // Never exactly zero nor infinite, so that Brent's method keeps closing the bracket.
        double value = raw <= 0 ? Math.max(-1e3, Math.min(raw, -1e-18)) : Math.min(raw, 1e3);
        if (value < 0 && x > below) {
            below = x;
            belowValue = value;
        } else if (value > 0 && x < above) {
            above = x;
            aboveValue = value;
        }
        return value;
    }
}
