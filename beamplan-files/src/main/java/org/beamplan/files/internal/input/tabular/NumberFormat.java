package org.beamplan.files.internal.input.tabular;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/** What a cell's format makes of the number that it stores, by ECMA-376 part 1, 18.8.30 and 18.8.31. */
enum NumberFormat {
    PLAIN,
    PERCENT,
    DATE;

    private static final Pattern LITERALS =
            Pattern.compile("(?i)\"[^\"]*\"|\\[(?!(?:h+|m+|s+)])[^\\]]*]|[\\\\_*].|general|standard");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");
    private static final double LAST_DAY = 2_958_465;

    static NumberFormat ofCode(String code) {
        String codes = LITERALS.matcher(code).replaceAll("");
        return DATE_CODE.matcher(codes).find() ? DATE : codes.contains("%") ? PERCENT : PLAIN;
    }

    /** Those from 27 to 36 and from 50 to 58 are East Asian, and those above are Thai. */
    static NumberFormat builtIn(int id) {
        boolean isDate = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        return isDate ? DATE : id == 9 || id == 10 || id == 67 || id == 68 ? PERCENT : PLAIN;
    }

    /** As the number would be typed, with all its digits. */
    String text(double number, LocalDateTime dayZero) {
        if (this == DATE && Math.abs(number) <= LAST_DAY) {
            LocalDateTime moment = dayZero.plusSeconds(Math.round(number * 86_400));
            return number >= 0 && number < 1
                    ? moment.toLocalTime().toString()
                    : moment.toString().replaceFirst("T00:00$", "");
        }
        // The shortest digits of the same double: a sheet stores 0.85 as 0.84999999999999998.
        BigDecimal shortest = BigDecimal.valueOf(number).movePointRight(this == PERCENT ? 2 : 0);
        return shortest.stripTrailingZeros().toPlainString() + (this == PERCENT ? " %" : "");
    }
}
