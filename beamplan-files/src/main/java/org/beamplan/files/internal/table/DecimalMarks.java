package org.beamplan.files.internal.table;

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
    private final DecimalMark withoutEvidence;

    DecimalMarks(char separator) {
        // Semicolons come from places where 1.500 is fifteen hundred.
        withoutEvidence = separator == ';' ? DecimalMark.UNKNOWN : DecimalMark.POINT;
    }

    void see(String cell) {
        Set<DecimalMark> shown = isBare(cell) ? inBareNumbers : withUnits;
        if ((cell.indexOf(',') >= 0 && !shown.contains(DecimalMark.COMMA))
                || (cell.indexOf('.') >= 0 && !shown.contains(DecimalMark.POINT))) {
            shown.add(DecimalMark.shownBy(cell));
            shown.remove(DecimalMark.UNKNOWN);
        }
    }

    DecimalMark of(String cell) {
        Set<DecimalMark> own = isBare(cell) ? inBareNumbers : withUnits;
        Set<DecimalMark> shown = !own.isEmpty() ? own : isBare(cell) ? withUnits : inBareNumbers;
        return shown.isEmpty()
                ? withoutEvidence
                : shown.size() > 1 ? DecimalMark.UNKNOWN : shown.iterator().next();
    }

    private static boolean isBare(String cell) {
        return cell.isEmpty() || Character.isDigit(cell.charAt(cell.length() - 1));
    }
}
