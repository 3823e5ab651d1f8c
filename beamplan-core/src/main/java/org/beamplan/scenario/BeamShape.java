package org.beamplan.scenario;

/** How a beam's power falls away from its axis, along u and along v alike. The usual tapers lie between the two. */
public enum BeamShape {
    /** The paper's: exp(-4 ln 2 x²) at x half-power widths. It is stronger than a real beam beyond about 0.75. */
    GAUSSIAN,
    /** That of an evenly lit rectangular aperture: a squared sinc, with nothing beyond its first null. */
    UNIFORM
}
