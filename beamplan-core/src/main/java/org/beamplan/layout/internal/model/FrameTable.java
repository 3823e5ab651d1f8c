package org.beamplan.layout.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.scenario.Sightline;

/** Cumulative Pd solved on a grid of frame times, only where asked for, and interpolated by Catmull-Rom cubics. */
final class FrameTable implements NeedTable {
    /** As for {@link Need}, and coarser. */
    private static final double TOLERANCE = 8e-3;

    /** In ln(frame time). The cubics are then good to about 1e-4 in ln S. */
    private static final double STEP = 0.35;

    /** In ln S. A frame time at which the two requirements meet counts as being on the cumulative side. */
    private static final double TIE = 1e-5;

    private final Need need;
    private final double[] heights;
    private final Sightline[] lines;
    private final double[] toBoundary;
    private final double origin;
    private final boolean isPinned;
    private final double leastLevel;
    private final Map<Integer, double[]> columns = new ConcurrentHashMap<>();

    /**
     * A table that is exact at one frame time.
     *
     * @param isPinned whether that is the only frame time, and the single look decides the need there
     * @param leastLevel the floor under the table: a lower need would only tempt beams to their nulls
     */
    FrameTable(Need need, double logFrame, boolean isPinned, double leastLevel) {
        this.leastLevel = leastLevel;
        this.need = need;
        this.isPinned = isPinned;
        origin = logFrame;
        heights = need.profileOf(need::toBoundary, TOLERANCE).heights;
        lines = Arrays.stream(heights).mapToObj(need::sightline).toArray(Sightline[]::new);
        toBoundary = Arrays.stream(lines).mapToDouble(need::toBoundary).toArray();
    }

    @Override
    public Slice at(double logFrame) {
        double[] levels = new double[heights.length];
        double[] slopes = new double[heights.length];
        if (!isPinned) {
            interpolate((logFrame - origin) / STEP, levels, slopes);
        }
        for (int k = 0; k < levels.length; k++) {
            boolean cumulativeDecides = !isPinned && levels[k] > need.leastLogSnr() - TIE;
            levels[k] =
                    toBoundary[k] + (cumulativeDecides ? Math.max(levels[k], need.leastLogSnr()) : need.leastLogSnr());
            slopes[k] = cumulativeDecides && levels[k] > leastLevel ? slopes[k] : 0;
            levels[k] = Math.max(leastLevel, levels[k]);
        }
        return new Slice(new NeedProfile(heights, levels), new NeedProfile(heights, slopes));
    }

    private void interpolate(double position, double[] levels, double[] slopes) {
        int index = (int) Math.floor(position);
        double t = position - index;
        double[] before = column(index - 1);
        double[] from = column(index);
        double[] to = column(index + 1);
        double[] after = column(index + 2);
        for (int k = 0; k < levels.length; k++) {
            double linear = (to[k] - before[k]) / 2;
            double cubic = (after[k] - before[k] + 3 * (from[k] - to[k])) / 2;
            double quadratic = to[k] - from[k] - linear - cubic;
            levels[k] = from[k] + t * (linear + t * (quadratic + t * cubic));
            slopes[k] = (linear + t * (2 * quadratic + 3 * t * cubic)) / STEP;
        }
    }

    private double[] column(int index) {
        return columns.computeIfAbsent(
                index,
                key -> Arrays.stream(lines)
                        .mapToDouble(line -> need.cumulativeLogSnr(line, Math.exp(origin + key * STEP)))
                        .toArray());
    }
}
