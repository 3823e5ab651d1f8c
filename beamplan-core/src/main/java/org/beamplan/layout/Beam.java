package org.beamplan.layout;

import java.util.Objects;
import org.beamplan.internal.Check;

/**
 * One beam position. Widths are full one-way half-power widths at broadside in radians, which are its diameters in u and v.
 *
 * @param axis where it points
 * @param width along u
 * @param dwellTime in seconds
 * @param elevationWidth along v
 */
public record Beam(Direction axis, double width, double dwellTime, double elevationWidth) {
    /** Checks that the widths and dwell are positive. */
    public Beam {
        Objects.requireNonNull(axis, "axis");
        Check.positive("width", width);
        Check.positive("dwellTime", dwellTime);
        Check.positive("elevationWidth", elevationWidth);
    }

    /** A round beam. */
    public Beam(Direction axis, double width, double dwellTime) {
        this(axis, width, dwellTime, width);
    }
}
