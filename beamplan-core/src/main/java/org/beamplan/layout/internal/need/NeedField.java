package org.beamplan.layout.internal.need;

/** A {@link Need} over both angles. It may rise and fall, and jump, in any way. */
public interface NeedField {
    /** A line in the sine of elevation, by its values at a box's lower and upper edges. */
    record Bound(double atLow, double atHigh) {}

    double at(double azimuth, double sinElevation);

    /** A line that no need within a box is over. As the box shrinks, it comes down to the greatest need there. */
    Bound over(double leftAzimuth, double rightAzimuth, double sinLow, double sinHigh);

    /** No direction needs less. */
    double least();
}
