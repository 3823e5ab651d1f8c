package org.beamplan.layout.internal.need;

import java.util.stream.Stream;
import org.beamplan.scenario.Sightline;

/** A {@link Need} over both angles. It may rise and fall, and jump, in any way. */
public interface NeedField {
    /** A line in the sine of elevation, by its values at a box's lower and upper edges. */
    record Bound(double atLow, double atHigh) {}

    /** A line of sight, and the ln S that the field asks for at its boundary. */
    record Sample(Sightline line, double logSnr) {}

    double at(double azimuth, double sinElevation);

    /** A line that no need within a box is over. As the box shrinks, it comes down to the greatest need there. */
    Bound over(double leftAzimuth, double rightAzimuth, double sinLow, double sinHigh);

    /** No direction needs less. */
    double least();

    /** Lines that between them stand for all of its directions. */
    Stream<Sample> samples(Need need);
}
