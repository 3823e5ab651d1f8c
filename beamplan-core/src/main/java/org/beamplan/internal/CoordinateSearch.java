package org.beamplan.internal;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Minimises a costly function of a few loosely coupled variables, each on a logarithmic scale, within bounds. Along one
 * after another it fits a parabola to three points, and moves to the best of those and the vertex.
 */
public final class CoordinateSearch {
    private static final double FIRST_STEP = 0.4;
    private static final double LAST_STEP = 0.01;

    /** In steps, how far a parabola is trusted. */
    private static final double REACH = 4;

    private static final int MOST_SWEEPS = 30;

    private final ToDoubleFunction<double[]> function;
    private double[] best;
    private double least;

    private CoordinateSearch(ToDoubleFunction<double[]> function, double[] start) {
        this.function = function;
        best = start;
        least = function.applyAsDouble(start);
    }

    public static double[] minimise(ToDoubleFunction<double[]> function, double[] start, double[] min, double[] max) {
        double[] inside = IntStream.range(0, start.length)
                .mapToDouble(i -> Math.max(min[i], Math.min(max[i], start[i])))
                .toArray();
        CoordinateSearch search = new CoordinateSearch(function, inside);
        double step = FIRST_STEP;
        for (int sweep = 0; sweep < MOST_SWEEPS && step > LAST_STEP; sweep++) {
            double moved = 0;
            for (int i = 0; i < start.length; i++) {
                moved = Math.max(moved, search.move(i, Math.min(step, (max[i] - min[i]) / 2), min[i], max[i]));
            }
            step = Math.max(step / REACH, Math.min(moved, 2 * step));
        }
        return search.best;
    }

    /** Returns how far it went. */
    private double move(int variable, double step, double min, double max) {
        double from = best[variable];
        if (step > 0) {
            double centre = Math.max(min + step, Math.min(max - step, from));
            double atCentre = centre == from ? least : probe(variable, centre);
            double below = probe(variable, centre - step);
            double above = probe(variable, centre + step);
            double bend = below - 2 * atCentre + above;
            double steps = bend > 0 ? (below - above) / (2 * bend) : Math.signum(below - above) * REACH;
            probe(variable, Math.max(min, Math.min(max, centre + step * Math.max(-REACH, Math.min(REACH, steps)))));
        }
        return Math.abs(best[variable] - from);
    }

    private double probe(int variable, double at) {
        double[] point = best.clone();
        point[variable] = at;
        double value = function.applyAsDouble(point);
        if (value < least) {
            least = value;
            best = point;
        }
        return value;
    }
}
