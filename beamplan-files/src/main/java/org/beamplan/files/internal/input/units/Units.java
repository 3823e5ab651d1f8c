package org.beamplan.files.internal.input.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every spelling of a unit, from one table and this grammar. Spaces, dots, carets and letter case count for nothing.
 *
 * <pre>
 * unit = term | term "/" term | term "per" term | term term "-1" | area | "dB" (term | area)
 * area = term "2" | "sq" term | "square" term
 * term = [prefix] name, with a plural s on a name of three letters or more
 * </pre>
 */
public final class Units {
    private static final int LONGEST = 40;
    private static final String[] KILO = {"k", "kilo"};
    private static final String[] MEGA = {"m", "mega"};
    private static final String[] GIGA = {"g", "giga"};
    private static final String[] MILLI = {"m", "milli"};
    private static final String[] MICRO = {"u", "µ", "μ", "micro"};
    private static final String[] NANO = {"n", "nano"};

    private static final Map<String, Unit> TERMS = new HashMap<>();

    static {
        define("length", 1, Map.of(3, KILO), "m", "meter", "metre");
        define("length", 0.3048, Map.of(3, KILO), "ft", "foot", "feet");
        define("length", 0.9144, Map.of(3, KILO), "yd", "yds", "yard");
        define("length", 1852, Map.of(), "nmi", "nm", "nmile", "nauticalmile");
        define("length", 1609.344, Map.of(), "mi", "mile", "statutemile");
        define("time", 1, Map.of(-3, MILLI, -6, MICRO, -9, NANO), "s", "sec", "second");
        define("time", 60, Map.of(), "min", "minute");
        define("time", 3600, Map.of(), "h", "hr", "hrs", "hour");
        define("angle", Math.PI / 180, Map.of(), "deg", "°", "degree");
        define("angle", 1, Map.of(-3, MILLI, -6, MICRO), "rad", "radian");
        define("length/time", 1852.0 / 3600, Map.of(), "kt", "kts", "kn", "knot");
        define("length/time", 0.44704, Map.of(), "mph");
        define("length/time", 1 / 3.6, Map.of(), "kph", "kmh", "kmph");
        define("length/time", 1, Map.of(), "mps");
        define("length/time", 0.3048, Map.of(), "fps");
        define("length2", 1, Map.of(), "sm");
        define("power", 1, Map.of(3, KILO, 6, new String[] {"mega"}, -3, new String[] {"milli"}), "w", "watt");
        define("frequency", 1, Map.of(3, KILO, 6, MEGA, 9, GIGA), "hz", "hertz");
        define("temperature", 1, Map.of(), "k", "°k", "degk", "kelvin");
        // Rain is reckoned in mm/h, so that quotient must come to 1.
        define("rain", 3600, Map.of(), "mm", "millimeter", "millimetre");
        define("rain", 3600 * 25.4, Map.of(), "in", "inch", "inches");
        for (String name : List.of("%", "percent", "pct")) {
            TERMS.put(name, new Unit(name, "", 1, -2, false));
        }
        for (String name : List.of("db", "dbi", "decibel")) {
            TERMS.put(name, new Unit(name, "ratio", 1, 0, true));
        }
        TERMS.put("dbm", new Unit("dBm", "power", 1, -3, true));
        // The names whose letter case matters: megawatts are a billion milliwatts.
        TERMS.put("MW", new Unit("MW", "power", 1, 6, false));
        TERMS.put("mW", new Unit("mW", "power", 1, -3, false));
        TERMS.put("FL", new Unit("FL", "flight level", 0.3048, 2, false));
    }

    private Units() {}

    private static void define(String dimension, double factor, Map<Integer, String[]> prefixes, String... names) {
        for (String name : names) {
            Unit unit = new Unit(name, dimension, factor, 0, false);
            TERMS.put(name, unit);
            for (Map.Entry<Integer, String[]> power : prefixes.entrySet()) {
                for (String prefix : power.getValue()) {
                    TERMS.put(prefix + name, unit.timesTenTo(power.getKey()));
                }
            }
        }
    }

    /** The unit of any dimension that a spelling names. */
    public static Optional<Unit> parse(String spelling) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < spelling.length(); i++) {
            char c = spelling.charAt(i);
            int raised = "²¹⁻".indexOf(c);
            if (" .^·⋅*()".indexOf(c) < 0) {
                letters.append(raised < 0 ? c : "21-".charAt(raised));
            }
        }
        Unit unit = spelling.length() > LONGEST ? null : unit(letters.toString());
        return unit == null ? Optional.empty() : Optional.of(unit.named(spelling));
    }

    private static @Nullable Unit unit(String text) {
        Unit plain = termOrArea(text);
        if (plain != null) {
            return plain;
        }
        if (text.regionMatches(true, 0, "dB", 0, 2)) {
            Unit reference = termOrArea(text.substring(2));
            // A length, time or angle in decibels is a slip.
            boolean isLevel = reference != null
                    && List.of("power", "length2", "temperature", "frequency").contains(reference.dimension());
            return reference != null && isLevel && !reference.isDecibels() && reference.factor() == 1
                    ? reference.inDecibels()
                    : null;
        }
        for (int cut = 1; cut < text.length(); cut++) {
            Unit above = term(text.substring(0, cut));
            Unit below = above == null ? null : divisor(text.substring(cut).toLowerCase(Locale.ROOT));
            if (above != null && below != null && below.dimension().equals("time")) {
                return above.per(below);
            }
        }
        return null;
    }

    private static @Nullable Unit divisor(String text) {
        if (text.startsWith("/") || text.startsWith("per")) {
            return term(text.substring(text.startsWith("/") ? 1 : 3));
        }
        return text.endsWith("-1") ? term(text.substring(0, text.length() - 2)) : null;
    }

    private static @Nullable Unit termOrArea(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        int start = lower.startsWith("square") ? 6 : lower.startsWith("sq") ? 2 : 0;
        if (start == 0 && !lower.endsWith("2")) {
            return term(text);
        }
        Unit side = term(start > 0 ? lower.substring(start) : lower.substring(0, lower.length() - 1));
        return side != null && side.dimension().equals("length") ? side.squared() : null;
    }

    private static @Nullable Unit term(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Unit unit = TERMS.getOrDefault(text, TERMS.get(lower));
        return unit == null && lower.length() > 3 && lower.endsWith("s")
                ? TERMS.get(lower.substring(0, lower.length() - 1))
                : unit;
    }
}
