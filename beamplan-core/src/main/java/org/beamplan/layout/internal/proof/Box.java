package org.beamplan.layout.internal.proof;

import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.NeedProfile;
import org.beamplan.layout.internal.model.Tilt;
import org.beamplan.scenario.Interval;

/**
 * A rectangle in azimuth and elevation, with the allowances that let its four corners speak for all of it. Each bounds
 * how far something inside may be from the bilinear blend of its values at the corners.
 */
record Box(Corner lowLeft, Corner lowRight, Corner highLeft, Corner highRight) {
    record Angle(double radians, double sin, double cos) {
        static Angle of(double radians) {
            return new Angle(radians, Math.sin(radians), Math.cos(radians));
        }

        Angle halfwayTo(Angle other) {
            return of(radians + (other.radians - radians) / 2);
        }
    }

    record Corner(Angle azimuth, Angle elevation, double u, double v, double w, double scanLoss, double need) {
        static Corner of(Angle azimuth, Angle elevation, Tilt tilt, BeamLaw law, NeedProfile needs) {
            Tilt.Cosines at = tilt.cosines(azimuth.sin, azimuth.cos, elevation.sin, elevation.cos);
            return new Corner(
                    azimuth, elevation, at.u(), at.v(), at.w(), law.scanLoss(at.w()), needs.at(elevation.sin));
        }
    }

    Corner[] corners() {
        return new Corner[] {lowLeft, lowRight, highLeft, highRight};
    }

    Interval azimuth() {
        return new Interval(lowLeft.azimuth.radians, lowRight.azimuth.radians);
    }

    private double width() {
        return lowRight.azimuth.radians - lowLeft.azimuth.radians;
    }

    private double height() {
        return highLeft.elevation.radians - lowLeft.elevation.radians;
    }

    /** The radius of the longer of its two parallels. */
    private double parallel() {
        return Math.max(lowLeft.elevation.cos, highLeft.elevation.cos);
    }

    /** Whether halving its azimuth would gain more than halving its elevation. */
    boolean isWide() {
        return width() * parallel() * Math.max(1, width()) > height();
    }

    /** For the direction vector: (Δaz² cos el + Δel²) / 8, the bulge of the top or bottom edge plus a meridian's. */
    double stray() {
        return (width() * width() * parallel() + height() * height()) / 8;
    }

    /** A rectangle in u and v that holds all of it. */
    BeamField.Window window() {
        double stray = stray();
        double left = 1;
        double right = -1;
        double bottom = 1;
        double top = -1;
        for (Corner corner : corners()) {
            left = Math.min(left, corner.u - stray);
            right = Math.max(right, corner.u + stray);
            bottom = Math.min(bottom, corner.v - stray);
            top = Math.max(top, corner.v + stray);
        }
        return new BeamField.Window(left, right, bottom, top);
    }

    /** For the scan loss and the need together. */
    double allowance(BeamLaw law, NeedProfile needs) {
        return extraScanLoss(law.scanExponent) + extraNeed(needs);
    }

    /** A bound on m ln(w / (w - stray)) at every corner. */
    private double extraScanLoss(double exponent) {
        if (exponent == 0) {
            return 0;
        }
        double w = Math.min(Math.min(lowLeft.w, lowRight.w), Math.min(highLeft.w, highRight.w)) - stray();
        return w > 0 ? exponent * stray() / w : Double.POSITIVE_INFINITY;
    }

    /** The need may bend, and the sine that it depends on strays from its chord by Δel² / 8. */
    private double extraNeed(NeedProfile needs) {
        double low = lowLeft.elevation.sin;
        double high = highLeft.elevation.sin;
        double chordSlope = high > low ? Math.abs(highLeft.need - lowLeft.need) / (high - low) : 0;
        return needs.mostOverChord(low, high) + chordSlope * height() * height() / 8;
    }
}
