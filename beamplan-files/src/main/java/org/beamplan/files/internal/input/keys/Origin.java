package org.beamplan.files.internal.input.keys;

import org.beamplan.files.internal.input.units.DecimalMark;

/**
 * Where a value was written, and what that place says about reading it.
 *
 * @param place for messages
 * @param unit the unit of bare numbers, from a table's header; empty for none
 */
public record Origin(String place, String unit, DecimalMark mark, Folder folder) {
    /** A value that stands alone and names no file. */
    public static final Origin PLAIN = of("", Folder.NONE);

    public static Origin of(String place, Folder folder) {
        return new Origin(place, "", DecimalMark.POINT, folder);
    }

    /** The text with the unit that it was read in. */
    String withUnit(String text) {
        return unit.isEmpty() || text.isEmpty() || !Character.isDigit(text.charAt(text.length() - 1))
                ? text
                : text + " " + unit;
    }
}
