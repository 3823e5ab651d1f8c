package org.beamplan.layout.internal.need;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Finds the places along a line at which the {@linkplain Relief shortening} has a cliff or a sharp trough, so that the need stands out. */
final class Bends {
    /** In shortening, which is about a quarter of the change in ln S. Lesser bends are left for the proof to find. */
    private static final double SLIGHT = 0.025;

    /** A place whose shortening is this much over that one step away is covered by any beam that covers the other. */
    private static final double OVERSHADOWED = 0.3;

    private static final int HALVINGS = 6;

    private final DoubleUnaryOperator shortening;
    private final List<double[]> points = new ArrayList<>();
    private final DoubleStream.Builder found = DoubleStream.builder();

    private Bends(DoubleUnaryOperator shortening) {
        this.shortening = shortening;
    }

    /** Places are counted in steps of a grid, at whose nodes the shortening is given. */
    static double[] of(double[] atNodes, DoubleUnaryOperator shortening) {
        Bends bends = new Bends(shortening);
        for (int node = 0; node < atNodes.length; node++) {
            double[] here = {node, atNodes[node]};
            if (node > 0 && Math.max(curvature(atNodes, node - 1), curvature(atNodes, node)) > SLIGHT) {
                bends.refine(new double[] {node - 1, atNodes[node - 1]}, here, HALVINGS);
            }
            bends.points.add(here);
        }
        bends.simplify(0, bends.points.size() - 1);
        return bends.found.build().toArray();
    }

    private static double curvature(double[] values, int node) {
        return node == 0 || node == values.length - 1
                ? 0
                : Math.abs(values[node - 1] - 2 * values[node] + values[node + 1]);
    }

    /** Adds points between two others, wherever the line from one to the other is not true. */
    private void refine(double[] from, double[] to, int halvings) {
        double place = (from[0] + to[0]) / 2;
        double[] middle = {place, shortening.applyAsDouble(place)};
        if (Math.abs(middle[1] - (from[1] + to[1]) / 2) > SLIGHT && halvings > 1) {
            refine(from, middle, halvings - 1);
            points.add(middle);
            refine(middle, to, halvings - 1);
        } else {
            points.add(middle);
        }
    }

    /** Douglas and Peucker's method, which picks the points that shape the line. */
    private void simplify(int first, int last) {
        double[] from = points.get(first);
        double slope = (points.get(last)[1] - from[1]) / (points.get(last)[0] - from[0]);
        int farthest = -1;
        double most = SLIGHT;
        for (int i = first + 1; i < last; i++) {
            double offset = Math.abs(points.get(i)[1] - from[1] - slope * (points.get(i)[0] - from[0]));
            farthest = offset > most ? i : farthest;
            most = Math.max(most, offset);
        }
        if (farthest >= 0) {
            simplify(first, farthest);
            if (standsOut(points.get(farthest))) {
                found.add(points.get(farthest)[0]);
            }
            simplify(farthest, last);
        }
    }

    private boolean standsOut(double[] point) {
        double before = shortening.applyAsDouble(point[0] - 1);
        double after = shortening.applyAsDouble(point[0] + 1);
        return (before + after) / 2 - point[1] > SLIGHT && point[1] - Math.min(before, after) < OVERSHADOWED;
    }
}
