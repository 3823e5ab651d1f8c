package org.beamplan.scenario;

import org.beamplan.internal.Check;

/**
 * One known on-axis point, at broadside, from which the SNR of every other beam is scaled.
 *
 * @param snr linear SNR per integration
 * @param range in metres
 * @param beamWidth in radians; of an elliptical beam, the geometric mean of its two widths
 * @param dwellTime in seconds
 */
public record Sensitivity(double snr, double range, double beamWidth, double dwellTime) {
    /** Checks that every value is positive. */
    public Sensitivity {
        Check.positive("sensitivity snr", snr);
        Check.positive("sensitivity range", range);
        Check.positive("sensitivity beamWidth", beamWidth);
        Check.positive("sensitivity dwellTime", dwellTime);
    }

    /** A point whose beam has one width along u and another along v, in radians. */
    public static Sensitivity ofEllipticalBeam(
            double snr, double range, double beamWidth, double elevationBeamWidth, double dwellTime) {
        double area = Check.positive("sensitivity beamWidth", beamWidth)
                * Check.positive("sensitivity elevationBeamWidth", elevationBeamWidth);
        return new Sensitivity(snr, range, Math.sqrt(area), dwellTime);
    }

    /** This point with its SNR multiplied by a linear factor, such as a ratio of powers or of cross-sections. */
    public Sensitivity times(double factor) {
        return new Sensitivity(snr * factor, range, beamWidth, dwellTime);
    }
}
