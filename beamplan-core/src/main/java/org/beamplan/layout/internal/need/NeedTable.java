package org.beamplan.layout.internal.need;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.scenario.Sightline;

/**
 * A quick likeness of the {@link Need} over elevation, {@linkplain Probe#shortening shortening} and ln(frame time), for choosing layouts
 * and frame times. Nothing is promised on its word. Cumulative Pd is solved on a grid of frame times, only where asked for,
 * and interpolated by Catmull-Rom cubics.
 */
public final class NeedTable {
    /** How far the middle of a stretch of elevation may lie from its chord, in ln S. */
    private static final double TOLERANCE = 8e-3;

    /** In ln(frame time). The cubics are then good to about 1e-4 in ln S. */
    private static final double STEP = 0.35;

    /** In ln S. A frame time at which the two requirements meet counts as being on the cumulative side. */
    private static final double TIE = 1e-5;

    static final double SHORTENING_STEP = 0.25;

    final double mostShortening;

    /** The sines of the elevations, rising. */
    final double[] knots;

    private final Need need;

    /** All the knots' lines in open sky, and then again for each step of shortening. */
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
        mostShortening = need.mostShortening();
        this.isPinned = isPinned;
        origin = logFrame;
        knots = need.inOpenSky(line -> 0, TOLERANCE).envelope.knots;
        lines = new Sightline[knots.length * (need.hasGround() ? 1 + (int) (mostShortening / SHORTENING_STEP) : 1)];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = i < knots.length ? need.sightline(knots[i]) : shortened(lines[i - knots.length], 1);
        }
        toBoundary = Arrays.stream(lines).mapToDouble(need::toBoundary).toArray();
    }

    private static Sightline shortened(Sightline line, int steps) {
        return line.withBoundary(line.boundary() * Math.exp(-steps * SHORTENING_STEP));
    }

    /** The sines of the elevations at which the need in open sky is tabulated, rising. */
    public double[] knots() {
        return knots.clone();
    }

    public NeedSlice at(double logFrame) {
        NeedSlice slice = new NeedSlice(this, lines.length);
        slice.setLogFrame(logFrame);
        return slice;
    }

    /** Writes the need along each line, and how fast it rises with ln(frame time). */
    void fill(double logFrame, double[] needs, double[] rises) {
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
        return columns.computeIfAbsent(index, key -> solved(Math.exp(origin + key * STEP)));
    }

    /** A shorter boundary changes the SNR that is needed by about as much in any air, so the lowest line stands for all. */
    private double[] solved(double frameTime) {
        double[] logSnrs = new double[lines.length];
        for (int k = 0; k < knots.length; k++) {
            logSnrs[k] = need.cumulativeLogSnr(lines[k], frameTime);
        }
        double[] alongLowest = new double[need.hasGround() ? (int) steps(lines.length - 1) + 2 : 0];
        Arrays.setAll(alongLowest, step -> need.cumulativeLogSnr(shortened(lines[0], step), frameTime));
        for (int i = knots.length; i < lines.length; i++) {
            int open = i % knots.length;
            logSnrs[i] = logSnrs[open] + between(alongLowest, steps(i)) - between(alongLowest, steps(open));
        }
        return logSnrs;
    }

    /** How many steps of shortening a line's boundary is from the lowest line's. */
    private double steps(int line) {
        return Math.max(0, Math.log(lines[0].boundary() / lines[line].boundary()) / SHORTENING_STEP);
    }

    private static double between(double[] values, double position) {
        int index = Math.min(values.length - 2, (int) position);
        return values[index] + (position - index) * (values[index + 1] - values[index]);
    }
}
