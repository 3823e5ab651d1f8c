package org.beamplan.layout.internal.need;

/** What the ground takes off the need in open sky, in ln S, for choosing layouts. Nothing is promised on its word. */
public interface Relief {
    /** Stands for a direction that needs nothing. */
    double HIDDEN = -40;

    /** Whether it takes nothing off anywhere. */
    boolean isFlat();

    /**
     * Writes a value that is not over the relief at a place in u and v, and then its slopes along u and v. It may be lower
     * close to a crest, which has probes of its own.
     */
    void leastNear(double u, double v, double[] into);

    /** Adds the lines along which the relief falls away. */
    void addCrests(Crests.Builder crests);
}
