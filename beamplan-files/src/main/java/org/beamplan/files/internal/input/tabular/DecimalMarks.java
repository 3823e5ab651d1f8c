package org.beamplan.files.internal.input.tabular;

import java.util.EnumSet;
import java.util.Set;
import org.beamplan.files.internal.input.units.DecimalMark;

/**
 * Learns a table's decimal mark from the cells that leave no doubt. Cells with a unit are judged apart from bare
 * numbers, because a spreadsheet keeps them as text while it rewrites the numbers for its locale.
 */
final class DecimalMarks {
    private final Set<DecimalMark> inBareNumbers = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> withUnits = EnumSet.noneOf(DecimalMark.class);
    private final char separator;

    DecimalMarks(char separator) {
        this.separator = separator;
    }

    void see(String cell) {
        boolean hasComma = cell.indexOf(',') >= 0;
        if (hasComma || cell.indexOf('.') >= 0) {
            Set<DecimalMark> shown = isBare(cell) ? inBareNumbers : withUnits;
            if (!shown.contains(hasComma ? DecimalMark.COMMA : DecimalMark.POINT)
                    || (hasComma && cell.indexOf('.') >= 0)) {
                shown.add(DecimalMark.shownBy(cell));
                shown.remove(DecimalMark.UNKNOWN);
            }
        }
    }

    /** Cells of the other sort say what a decimal mark is, but are too weak a sign to make the other mark a thousand. */
    DecimalMark of(String cell) {
        boolean isBare = isBare(cell);
        if (separator == Sheet.NO_SEPARATOR && isBare) {
            return DecimalMark.POINT;
        }
        Set<DecimalMark> own = isBare ? inBareNumbers : withUnits;
        Set<DecimalMark> shown = !own.isEmpty() ? own : isBare ? withUnits : inBareNumbers;
        if (shown.size() != 1) {
            // Semicolons come from places where 1.500 is fifteen hundred.
            return shown.isEmpty() && separator != ';' ? DecimalMark.POINT : DecimalMark.UNKNOWN;
        }
        if (shown.contains(DecimalMark.COMMA)) {
            return own.isEmpty() ? DecimalMark.COMMA : DecimalMark.SURE_COMMA;
        }
        return !own.isEmpty() || (separator == ',' && !isBare) ? DecimalMark.SURE_POINT : DecimalMark.POINT;
    }

    private static boolean isBare(String cell) {
        return cell.isEmpty() || Character.isDigit(cell.charAt(cell.length() - 1));
    }
}
