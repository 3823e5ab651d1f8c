package org.beamplan.layout.internal.beam;

/** A beam's full half-power widths, or a cell's size, along u and along v. */
public record Widths(double u, double v) {
    public double aspect() {
        return v / u;
    }
}
