package org.beamplan.layout.internal.need;

import java.util.Arrays;

/** A {@link NeedTable} at one frame time. It is quickest for places near the last, and is not for sharing between threads. */
public final class NeedSlice {

    // The derivatives of the need that was last read.
    public double perSinElevation;

    public double perLogFrame;

    private final NeedTable table;
    private final double[] knots;
    private final double[] needs;
    private final double[] rises;
    private final double[] perLength;
    private double logFrame = Double.NaN;
    private int stretch;

    NeedSlice(NeedTable table, int size) {
        this.table = table;
        knots = table.knots;
        needs = new double[size];
        rises = new double[size];
        perLength = new double[knots.length - 1];
        Arrays.setAll(perLength, k -> 1 / (knots[k + 1] - knots[k]));
    }

    public void setLogFrame(double newLogFrame) {
        if (newLogFrame != logFrame) {
            logFrame = newLogFrame;
            table.fill(logFrame, needs, rises);
        }
    }

    /** The most that the need anywhere rises with ln(frame time). */
    public double steepestRise() {
        double steepest = 0;
        for (double rise : rises) {
            steepest = rise > steepest ? rise : steepest;
        }
        return steepest;
    }

    /** Whether every direction has the same need. */
    public boolean isFlat() {
        return Arrays.stream(needs).allMatch(need -> need == needs[0]);
    }

    /** The derivatives are kept only where the {@linkplain Probe#shortening shortening} is 0. */
    public double at(double sinElevation, double shortening) {
        while (stretch > 0 && sinElevation < knots[stretch]) {
            stretch--;
        }
        while (stretch < knots.length - 2 && sinElevation > knots[stretch + 1]) {
            stretch++;
        }
        if (shortening == 0) {
            return along(stretch, sinElevation);
        }
        double steps = Math.min(shortening, table.mostShortening * (1 - 1e-9)) / NeedTable.SHORTENING_STEP;
        int whole = (int) steps;
        double share = steps - whole;
        int at = whole * knots.length + stretch;
        double nearer = along(at + knots.length, sinElevation);
        double farther = along(at, sinElevation);
        return farther + share * (nearer - farther);
    }

    private double along(int at, double sinElevation) {
        perSinElevation = (needs[at + 1] - needs[at]) * perLength[stretch];
        perLogFrame = (rises[at] + rises[at + 1]) / 2;
        return needs[at] + perSinElevation * (sinElevation - knots[stretch]);
    }
}
