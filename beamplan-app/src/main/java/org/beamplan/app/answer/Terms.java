package org.beamplan.app.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.input.study.UserUnits;
import org.beamplan.files.internal.input.units.Unit;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.Direction;

/** A study's own terms: the units that its author wrote in, the names of its parts, and its bearings. */
public final class Terms {
    private final Study study;
    private final UserUnits units;

    public Terms(Study study) {
        this.study = study;
        units = study.units();
    }

    public String length(double metres) {
        return length(metres, RoundingMode.HALF_EVEN);
    }

    String length(double metres, RoundingMode mode) {
        // The first rounding keeps a value that is round in the user's unit from being rounded down a whole digit.
        DoubleFunction<String> digits = value -> Show.digits(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue()
                        : value,
                4,
                mode);
        return isMetric(units.range()) && metres < 1000
                ? digits.apply(metres) + " m"
                : digits.apply(range(metres)) + " " + rangeUnit();
    }

    private static boolean isMetric(Unit unit) {
        return unit.factor() == 1;
    }

    /** In {@link #rangeUnit}. */
    public double range(double metres) {
        return isMetric(units.range()) ? metres / 1e3 : units.range().fromSi(metres);
    }

    public String rangeUnit() {
        return isMetric(units.range()) ? "km" : units.range().symbol();
    }

    public String height(double metres) {
        return Show.fixed(altitude(metres), 0) + " " + altitudeUnit();
    }

    /** In {@link #altitudeUnit}. */
    public double altitude(double metres) {
        return units.altitude().fromSi(metres);
    }

    public String altitudeUnit() {
        return units.altitude().symbol();
    }

    public String sectorName(int part) {
        return study.parts().get(part).demand().name();
    }

    /** Of a part's face, in radians. */
    public double bearing(int part) {
        return study.site().bearings().get(study.parts().get(part).face());
    }

    /** The bearings of the faces of some parts. */
    public String faces(List<Integer> parts) {
        return parts.stream()
                        .map(part -> Show.plain(Math.toDegrees(bearing(part))))
                        .distinct()
                        .collect(Collectors.joining(", "))
                + " deg";
    }

    /** What some parts of one sector are called; empty if the study has no parts. */
    public String title(List<Integer> parts) {
        String sector = study.hasSectors() ? "Sector " + sectorName(parts.get(0)) : "";
        if (!study.hasFaces() || !study.hasParts()) {
            return sector;
        }
        return (sector.isEmpty() ? "Face" : sector + ", face")
                + (faces(parts).contains(",") ? "s " : " ")
                + faces(parts);
    }

    /** What goes before a sentence about some parts of one sector. */
    public String label(List<Integer> parts) {
        return title(parts).isEmpty() ? "" : title(parts) + ": ";
    }

    public String label(int part) {
        return label(List.of(part));
    }

    /** In degrees; with faces, a bearing from 0 up to 360. */
    public double azimuth(int part, Direction direction) {
        double degrees = Numbers.degrees(direction.azimuth());
        return study.hasFaces() ? (degrees + Numbers.degrees(bearing(part)) + 360) % 360 : degrees;
    }

    public String direction(int part, Direction direction) {
        return (study.hasFaces() ? "bearing " : "azimuth ") + Show.fixed(azimuth(part, direction), 2)
                + " deg, elevation " + Show.fixed(Math.toDegrees(direction.elevation()), 2) + " deg";
    }

    /** The places of the parts, by sector. */
    public List<List<Integer>> bySector() {
        return grouped(part -> study.parts().get(part).sector());
    }

    /** Likewise, by anything that is equal among them. */
    public List<List<Integer>> grouped(IntFunction<?> key) {
        return List.copyOf(IntStream.range(0, study.parts().size())
                .boxed()
                .sorted(Comparator.comparingInt(part -> study.parts().get(part).sector()))
                .collect(Collectors.groupingBy(key::apply, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
