package org.beamplan.files.internal.input.units;

import static org.beamplan.files.internal.input.Problem.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.jspecify.annotations.Nullable;

/** Latitudes and longitudes as charts and receivers write them: 28.7159 W, N 38° 31.2', 38°31'12"N or 383112N. */
final class Coordinates {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";

    /** A word processor's curly quotes are gone by now, so a space alone may part the fields. */
    private static final Pattern FORM = Pattern.compile(
            "([NSEW]?) ?([-+]?)" + PART + "(?:(?: ?(?:°|(?i:deg)|d|:) ?| )" + PART + "(?:(?: ?['′m:] ?| )" + PART
                    + " ?(?:\"|″|'')?| ?['′])?| ?(?:°|(?i:deg(?:rees?)?)))? ?([NSEWnsew]?)");

    /** As in an aeronautical publication: degrees, minutes and seconds with nothing between them. */
    private static final Pattern PACKED = Pattern.compile("(\\d{2,3})(\\d\\d)(\\d\\d(?:\\.\\d{1,9})?) ?([NSEW])");

    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private Coordinates() {}

    /** In signed degrees; or as it was, if it is in none of these forms. */
    static String plain(String text, Kind kind) {
        Matcher packed = PACKED.matcher(text);
        Matcher form = FORM.matcher(packed.matches() ? packed.replaceFirst("$1 $2 $3 $4") : text);
        if (!form.matches()) {
            return text;
        }
        String side = (form.group(1) + form.group(6)).toUpperCase(Locale.ROOT);
        // Without a letter or a degree sign, digits in groups could be anything.
        if (side.isEmpty() && (form.group(4) == null || text.matches("[-+\\d., ]*"))) {
            return text;
        }
        String sides = kind == Kind.LATITUDE ? "NS" : "EW";
        if (side.length() > 1 || !sides.contains(side)) {
            throw new BadInput(quote(text) + " is not " + kind.noun() + ", which is " + sides.charAt(0) + " or "
                    + sides.charAt(1) + ". Check that latitude and longitude are not swapped.");
        }
        if (!side.isEmpty() && !form.group(2).isEmpty()) {
            throw new BadInput(quote(text) + " has both a sign and a letter for its side. Keep one.");
        }
        BigDecimal degrees = degrees(text, form.group(3), form.group(4), form.group(5));
        boolean isNegative = form.group(2).equals("-") || side.equals("S") || side.equals("W");
        return (isNegative ? degrees.negate() : degrees).toPlainString() + "e0 deg";
    }

    private static BigDecimal degrees(String text, String whole, @Nullable String minutes, @Nullable String seconds) {
        BigDecimal[] parts = Stream.of(whole, minutes, seconds)
                .filter(Objects::nonNull)
                .map(part -> new BigDecimal(part.replace(',', '.')))
                .toArray(BigDecimal[]::new);
        BigDecimal sum = parts[parts.length - 1];
        for (int i = parts.length - 1; i > 0; i--) {
            if (parts[i].compareTo(SIXTY) >= 0 || parts[i - 1].scale() > 0) {
                throw new BadInput(
                        quote(text) + " has minutes or seconds of 60 or more, or decimals before its last part."
                                + " Write it as in 38°31'12\"N.");
            }
            sum = parts[i - 1].add(sum.divide(SIXTY, new MathContext(15)));
        }
        return sum.stripTrailingZeros();
    }
}
