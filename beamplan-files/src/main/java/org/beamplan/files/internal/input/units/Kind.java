package org.beamplan.files.internal.input.units;

import java.util.List;
import java.util.Optional;

/** What sort of quantity a key takes, and in which units. */
@SuppressWarnings("ImmutableEnumChecker") // The lists of units are unmodifiable.
public enum Kind {
    WHOLE_NUMBER("a whole number", Unit.NONE),
    NUMBER("a plain number", Unit.NONE),
    FRACTION("a probability or share", Unit.NONE, Unit.of(1, -2, "%")),
    ANGLE(
            "an angle",
            Unit.of(Math.PI / 180, 0, "deg", "°", "degree", "degrees"),
            Unit.of(1, 0, "rad"),
            Unit.of(1, -3, "mrad")),
    TIME(
            "a time",
            Unit.of(1, 0, "s", "sec"),
            Unit.of(1, -3, "ms"),
            Unit.of(1, -6, "us", "µs", "μs"),
            Unit.of(60, 0, "min")),
    LENGTH(
            "a length",
            Unit.of(1, 0, "m"),
            Unit.of(1, 3, "km"),
            Unit.of(1852, 0, "nmi", "NM"),
            Unit.of(1609.344, 0, "mi"),
            Unit.of(0.3048, 0, "ft")),
    ALTITUDE(
            "an altitude",
            Unit.of(1, 0, "m"),
            Unit.of(1, 3, "km"),
            Unit.of(0.3048, 0, "ft"),
            Unit.of(0.3048, 3, "kft"),
            Unit.of(0.3048, 2, "FL")),
    RAIN_RATE("a rain rate", Unit.of(1, 0, "mm/h", "mm/hr")),
    SPEED(
            "a speed",
            Unit.of(1, 0, "m/s"),
            Unit.of(1 / 3.6, 0, "km/h"),
            Unit.of(1852.0 / 3600, 0, "kt", "kn", "kts", "knots"),
            Unit.of(0.44704, 0, "mph")),
    RATIO("a ratio in decibels", Unit.decibels(0, "dB", "dBi")),
    AREA("an area", Unit.of(1, 0, "m2", "m²", "m^2"), Unit.decibels(0, "dBsm")),
    POWER(
            "a power",
            Unit.of(1, 0, "W"),
            Unit.of(1, 3, "kW"),
            Unit.of(1, 6, "MW"),
            Unit.decibels(0, "dBW"),
            Unit.decibels(-3, "dBm")),
    FREQUENCY("a frequency", Unit.of(1, 0, "Hz"), Unit.of(1, 6, "MHz"), Unit.of(1, 9, "GHz")),
    TEMPERATURE("a temperature", Unit.of(1, 0, "K"));

    private final String noun;
    private final List<Unit> units;

    Kind(String noun, Unit... units) {
        this.noun = noun;
        this.units = List.of(units);
    }

    public String noun() {
        return noun;
    }

    public List<Unit> units() {
        return units;
    }

    public boolean needsUnit() {
        return !units.contains(Unit.NONE);
    }

    public List<String> symbols() {
        return units.stream()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .toList();
    }

    /** Letter case is forgiven, except that megawatts must be MW: mW is a billion times less. */
    public Optional<Unit> unit(String spelling) {
        for (Unit unit : units) {
            for (String known : unit.spellings()) {
                if (known.equals("MW") ? known.equals(spelling) : known.equalsIgnoreCase(spelling)) {
                    return Optional.of(unit);
                }
            }
        }
        return Optional.empty();
    }
}
