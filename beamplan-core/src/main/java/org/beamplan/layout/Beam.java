package org.beamplan.layout;

import java.util.Objects;
import org.beamplan.internal.Check;

/**
 * One beam position.
 *
 * @param axis where it points
 * @param width its one-way half-power width at broadside in radians, which is its diameter in u and v
 * @param dwellTime in seconds
 */
public record Beam(Direction axis, double width, double dwellTime) {
    /** Checks that the width and dwell are positive. */
    public Beam {
        Objects.requireNonNull(axis, "axis");
        Check.positive("width", width);
        Check.positive("dwellTime", dwellTime);
    }
}
