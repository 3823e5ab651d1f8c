package org.beamplan.scenario;

/** How beams are arranged. */
public enum Lattice {
    /** Staggered rows. */
    TRIANGULAR(1.0 / 3),
    /** Square rows. */
    RECTANGULAR(1.0 / 2);

    private final double weakestOffsetSquared;

    Lattice(double weakestOffsetSquared) {
        this.weakestOffsetSquared = weakestOffsetSquared;
    }

    /** The paper's k squared, where the weakest point lies k beam spacings from the nearest axis. */
    public double weakestOffsetSquared() {
        return weakestOffsetSquared;
    }
}
