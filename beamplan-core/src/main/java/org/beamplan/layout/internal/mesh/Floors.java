package org.beamplan.layout.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;

/**
 * A floor for rows to stand on: the horizon, smoothed over a beam's width. It need not be exact, since nothing is asked of
 * the cells behind the horizon, and the horizon itself is probed.
 */
public final class Floors {
    private static final int NODES_PER_WIDTH = 10;
    private static final int MOST_NODES = 4000;

    /** To each side, in nodes. */
    private static final int WINDOW = 4;

    /** The share of the sky's height that the floor leaves free even where the horizon hides it all. */
    private static final double LEAST_ROOM = 0.2;

    private Floors() {}

    public static Horizon under(VisibleSky sky, double beamWidth) {
        Interval azimuth = sky.azimuth();
        if (!sky.hasHorizon()) {
            return Horizon.of(new double[] {0}, new double[] {sky.elevation().min()});
        }
        int steps = (int) Math.min(MOST_NODES, Math.ceil(NODES_PER_WIDTH * azimuth.length() / beamWidth));
        double step = azimuth.length() / steps;
        double[] nodes = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> azimuth.at((double) i / steps))
                .toArray();
        double[] heights = Arrays.stream(nodes)
                .map(node -> sky.floorOver(new Interval(azimuth.clamp(node - step), azimuth.clamp(node + step)))
                        .lowest())
                .map(height -> Math.min(height, sky.elevation().at(1 - LEAST_ROOM)))
                .toArray();
        // Rows on a floor steeper than 45 degrees would be sheared too far.
        for (int i = 1; i <= steps; i++) {
            heights[i] = Math.min(heights[i], heights[i - 1] + step);
        }
        for (int i = steps - 1; i >= 0; i--) {
            heights[i] = Math.min(heights[i], heights[i + 1] + step);
        }
        return Horizon.of(
                nodes,
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> Arrays.stream(
                                        heights, Math.max(0, i - WINDOW), Math.min(steps, i + WINDOW) + 1)
                                .average()
                                .orElseThrow())
                        .toArray());
    }
}
