package org.beamplan.design;

import org.beamplan.internal.Check;

/**
 * The four parameters of an idealised scan.
 *
 * @param beamWidth one-way half-power width, in radians
 * @param spacingRatio the distance between neighbouring beams, in beam widths
 * @param dwellTime the time on one beam position, in seconds
 * @param frameTime the time between two looks in the same direction, in seconds
 */
public record Design(double beamWidth, double spacingRatio, double dwellTime, double frameTime) {
    /** Checks that every value is positive. */
    public Design {
        Check.positive("beamWidth", beamWidth);
        Check.positive("spacingRatio", spacingRatio);
        Check.positive("dwellTime", dwellTime);
        Check.positive("frameTime", frameTime);
    }
}
