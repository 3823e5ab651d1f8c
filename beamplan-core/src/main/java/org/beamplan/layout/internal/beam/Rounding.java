package org.beamplan.layout.internal.beam;

/**
 * Drops a number's last digits. The search magnifies any difference in its inputs, and a range or an SNR that reaches it by
 * other arithmetic, as a remedy does when it is typed into a file, must still give the same layout.
 */
public final class Rounding {
    private static final int KEPT_BITS = 34;

    private Rounding() {}

    /** Higher by less than 2e-10 of itself. A round number is left as it is, even if it comes a bit or two too high. */
    public static double up(double value) {
        double unit = Math.scalb(1.0, Math.getExponent(value) - KEPT_BITS);
        return unit * Math.ceil(value / unit - 1e-3);
    }
}
