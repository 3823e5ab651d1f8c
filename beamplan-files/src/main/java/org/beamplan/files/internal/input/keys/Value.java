package org.beamplan.files.internal.input.keys;

import java.util.List;
import java.util.stream.Collectors;
import org.beamplan.scenario.Horizon;

/** What a key holds once it is read. */
public sealed interface Value {
    /** In SI units; NaN unless this is one number. */
    default double si() {
        return Double.NaN;
    }

    /** Empty unless this is a choice or text. */
    default String word() {
        return "";
    }

    /** One number. */
    record Amount(double si) implements Value {
        /** Stands in for a value that is missing or could not be read. */
        public static final Amount NONE = new Amount(Double.NaN);
    }

    /** A choice in its usual spelling, or free text. */
    record Word(String word) implements Value {}

    /** A list of numbers in SI units, and each as it was written, with its unit. */
    record Amounts(List<Double> items, List<String> written) implements Value {}

    /**
     * A horizon.
     *
     * @param notes what was passed over in its file
     */
    record Terrain(Horizon horizon, List<Point> points, List<String> notes) implements Value {
        /** As written, with units. */
        public record Point(String azimuth, String elevation) {}

        /** The points as a list of pairs, on one line. */
        public String written() {
            return points.stream()
                    .map(point -> "[" + point.azimuth + ", " + point.elevation + "]")
                    .collect(Collectors.joining(", ", "[", "]"));
        }
    }
}
