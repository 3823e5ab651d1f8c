package org.beamplan.layout.internal.need;

/**
 * A fixed direction, with all that its need depends on but the frame time.
 *
 * @param shortening the logarithm of its boundary in open sky over the one that terrain leaves it
 * @param extra in ln S, what it asks beyond the table's need: its scan loss, and anything that the proof has added
 * @param leastDwell in seconds, for the echo's round trip
 */
public record Probe(double u, double v, double sinElevation, double shortening, double extra, double leastDwell) {
    public double demand(NeedSlice needs) {
        return needs.at(sinElevation, shortening) + extra;
    }

    public Probe raised(double more) {
        return new Probe(u, v, sinElevation, shortening, extra + more, leastDwell);
    }
}
