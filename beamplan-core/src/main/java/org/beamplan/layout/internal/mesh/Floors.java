package org.beamplan.layout.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.layout.internal.model.Region;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;

/**
 * A floor for rows to stand on: as near under the terrain as a line can be that is smooth over a beam's width. It keeps
 * to even slopes, and passes under the bottom of every notch.
 */
public final class Floors {
    private static final int NODES_PER_WIDTH = 10;
    private static final int MOST_NODES = 4000;
    /** To each side, in nodes. */
    private static final int WINDOW = 3;

    /** Rows on a steeper floor would be sheared too far; cells that they leave behind terrain are dropped instead. */
    private static final double STEEPEST = 1;

    /** The share of the region's height that the floor leaves free even where terrain hides it all. */
    private static final double LEAST_ROOM = 0.2;

    private Floors() {}

    public static Horizon under(Region region, double beamWidth) {
        Interval azimuth = region.azimuth();
        if (!region.hasTerrain()) {
            return Horizon.of(new double[] {0}, new double[] {region.elevation().min()});
        }
        int steps = (int) Math.min(MOST_NODES, Math.ceil(NODES_PER_WIDTH * azimuth.length() / beamWidth));
        double[] nodes = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> azimuth.at((double) i / steps))
                .toArray();
        double highest = region.elevation().at(1 - LEAST_ROOM);
        double[] heights = Arrays.stream(nodes)
                .map(node -> Math.min(highest, region.floorAt(node)))
                .toArray();
        limitSlope(heights, STEEPEST * azimuth.length() / steps);
        double[] smooth = smoothed(heights);
        double[] lowering = smoothed(widened(overshoots(region, nodes, Horizon.of(nodes, smooth))));
        Arrays.setAll(smooth, i -> smooth[i] - lowering[i]);
        return Horizon.of(nodes, keptInside(region, nodes, smooth));
    }

    /** Raising a node to the region's lower edge tips its stretches, so their other ends must come down. */
    private static double[] keptInside(Region region, double[] nodes, double[] heights) {
        double edge = region.elevation().min();
        double[] kept = heights.clone();
        for (int i = 1; i < nodes.length; i++) {
            if (Math.min(heights[i - 1], heights[i]) < edge) {
                double lowest = region.horizon().lowest(new Interval(nodes[i - 1], nodes[i]));
                kept[i - 1] = Math.max(edge, Math.min(kept[i - 1], lowest));
                kept[i] = Math.max(edge, Math.min(kept[i], lowest));
            }
        }
        return kept;
    }

    private static void limitSlope(double[] heights, double mostRise) {
        for (int i = 1; i < heights.length; i++) {
            heights[i] = Math.min(heights[i], heights[i - 1] + mostRise);
        }
        for (int i = heights.length - 2; i >= 0; i--) {
            heights[i] = Math.min(heights[i], heights[i + 1] + mostRise);
        }
    }

    /** For each node, how far a line rises above the terrain between its two neighbours. */
    private static double[] overshoots(Region region, double[] nodes, Horizon line) {
        double[] overshoots = new double[nodes.length];
        for (int i = 1; i < nodes.length; i++) {
            for (double corner : region.horizon().corners(new Interval(nodes[i - 1], nodes[i]))) {
                double over = line.elevationAt(corner) - region.horizon().elevationAt(corner);
                overshoots[i - 1] = Math.max(overshoots[i - 1], over);
                overshoots[i] = Math.max(overshoots[i], over);
            }
        }
        return overshoots;
    }

    /** Each value's greatest neighbour, so that no mean of the result is under the value itself. */
    private static double[] widened(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Arrays.stream(window(values, i)).max().orElseThrow())
                .toArray();
    }

    private static double[] smoothed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Arrays.stream(window(values, i)).average().orElseThrow())
                .toArray();
    }

    private static double[] window(double[] values, int middle) {
        return Arrays.copyOfRange(values, Math.max(0, middle - WINDOW), Math.min(values.length, middle + WINDOW + 1));
    }
}
