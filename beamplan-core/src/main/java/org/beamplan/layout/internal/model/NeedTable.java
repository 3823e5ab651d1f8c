package org.beamplan.layout.internal.model;

import java.util.Arrays;

/**
 * A quick likeness of the {@link Need} over height and ln(frame time), for choosing layouts and frame times. Nothing is
 * promised on its word.
 */
public interface NeedTable {
    /** The need at one frame time, and its derivative in the logarithm of that time. */
    record Slice(NeedProfile level, NeedProfile perLogFrame) {}

    Slice at(double logFrame);

    /** The need at one ln(frame time), rising evenly from there at a slope. */
    default NeedTable tilted(double base, double slope) {
        NeedProfile level = at(base).level();
        NeedProfile slopes = new NeedProfile(
                level.heights, Arrays.stream(level.heights).map(height -> slope).toArray());
        return logFrame -> {
            double[] raised = level.values.clone();
            Arrays.setAll(raised, knot -> raised[knot] + slope * (logFrame - base));
            return new Slice(new NeedProfile(level.heights, raised), slopes);
        };
    }
}
