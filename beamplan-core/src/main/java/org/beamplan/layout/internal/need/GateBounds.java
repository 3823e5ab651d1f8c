package org.beamplan.layout.internal.need;

/**
 * Gates that between them ask for no less than any direction of a box does. Each term is a line in the sine of elevation,
 * by its logarithms at the box's lower and upper edges; they are minus infinity if the gate has no such term. The noise is
 * without scan loss. One instance is refilled for many boxes.
 */
public final class GateBounds {
    /** Three in open sky. Rays that are cut short add two for each echo, one for noise and two nearer ones. */
    public static final int MOST_GATES = 10;

    public int count;
    public final double[] atLow = new double[MOST_GATES * Gating.TERMS];
    public final double[] atHigh = new double[atLow.length];

    /** Adds a gate that is the same at every elevation. */
    void add(double noise, double rain, double ground) {
        int at = Gating.TERMS * count++;
        atLow[at + Gating.NOISE] = atHigh[at + Gating.NOISE] = noise;
        atLow[at + Gating.RAIN] = atHigh[at + Gating.RAIN] = rain;
        atLow[at + Gating.GROUND] = atHigh[at + Gating.GROUND] = ground;
    }

    /** Drops the gates that have no noise, which stand for none. */
    void compact() {
        int kept = 0;
        for (int gate = 0; gate < count; gate++) {
            if (atLow[Gating.TERMS * gate] > Double.NEGATIVE_INFINITY) {
                System.arraycopy(atLow, Gating.TERMS * gate, atLow, Gating.TERMS * kept, Gating.TERMS);
                System.arraycopy(atHigh, Gating.TERMS * gate, atHigh, Gating.TERMS * kept++, Gating.TERMS);
            }
        }
        count = kept;
    }
}
