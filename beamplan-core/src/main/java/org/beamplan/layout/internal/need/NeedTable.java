package org.beamplan.layout.internal.need;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.scenario.Sightline;

/**
 * A quick likeness of the {@link Need} over elevation and ln(frame time), for choosing layouts and frame times. Nothing is
 * promised on its word. Cumulative Pd is solved on a grid of frame times, only where asked for, and interpolated by
 * Catmull-Rom cubics.
 */
public final class NeedTable {
    /** How far the middle of a stretch of elevation may lie from its chord, in ln S. */
    private static final double TOLERANCE = 8e-3;

    /** In ln(frame time). The cubics are then good to about 1e-4 in ln S. */
    private static final double STEP = 0.35;

    /** In ln S. A frame time at which the two requirements meet counts as being on the cumulative side. */
    private static final double TIE = 1e-5;

    private final Need need;
    private final double[] knots;
    private final Sightline[] lines;
    private final double[] toBoundary;
    private final double origin;
    private final boolean isPinned;
    private final double leastNeed;
    private final Map<Integer, double[]> columns = new ConcurrentHashMap<>();

    /**
     * A table that is exact at one frame time.
     *
     * @param isPinned whether that is the only frame time, and the single look decides the need there
     * @param leastNeed the floor under the table: a lower need would only tempt beams to their nulls
     */
    public NeedTable(Need need, double logFrame, boolean isPinned, double leastNeed) {
        this.leastNeed = leastNeed;
        this.need = need;
        this.isPinned = isPinned;
        origin = logFrame;
        knots = need.profileOf(need::toBoundary, TOLERANCE).knots;
        lines = Arrays.stream(knots).mapToObj(need::sightline).toArray(Sightline[]::new);
        toBoundary = Arrays.stream(lines).mapToDouble(need::toBoundary).toArray();
    }

    /** The sines of the elevations at which the need is tabulated, rising. */
    public double[] knots() {
        return knots.clone();
    }

    public NeedProfile at(double logFrame) {
        double[] needs = new double[knots.length];
        fill(logFrame, needs, new double[knots.length]);
        return new NeedProfile(knots, needs);
    }

    /** Writes the need at each knot, and how fast it rises with ln(frame time). */
    public void fill(double logFrame, double[] needs, double[] rises) {
        if (!isPinned) {
            interpolate((logFrame - origin) / STEP, needs, rises);
        }
        for (int k = 0; k < needs.length; k++) {
            boolean cumulativeDecides = !isPinned && needs[k] > need.leastLogSnr() - TIE;
            needs[k] =
                    toBoundary[k] + (cumulativeDecides ? Math.max(needs[k], need.leastLogSnr()) : need.leastLogSnr());
            rises[k] = cumulativeDecides && needs[k] > leastNeed ? rises[k] : 0;
            needs[k] = Math.max(leastNeed, needs[k]);
        }
    }

    private void interpolate(double position, double[] needs, double[] rises) {
        int index = (int) Math.floor(position);
        double t = position - index;
        double[] before = column(index - 1);
        double[] from = column(index);
        double[] to = column(index + 1);
        double[] after = column(index + 2);
        for (int k = 0; k < needs.length; k++) {
            double linear = (to[k] - before[k]) / 2;
            double cubic = (after[k] - before[k] + 3 * (from[k] - to[k])) / 2;
            double quadratic = to[k] - from[k] - linear - cubic;
            needs[k] = from[k] + t * (linear + t * (quadratic + t * cubic));
            rises[k] = (linear + t * (2 * quadratic + 3 * t * cubic)) / STEP;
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
