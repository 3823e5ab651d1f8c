package org.beamplan.files.internal.input.keys;

import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.tabular.Table;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Unit;

/**
 * Where a value was written, and what that place says about reading it.
 *
 * @param place for messages
 * @param unit the unit of bare numbers, from a table's header; empty for none
 * @param isGuessed whether the encoding of its file could only be guessed
 */
public record Origin(String place, String unit, DecimalMark mark, Folder folder, boolean isGuessed) {
    /** A value that stands alone and names no file. */
    public static final Origin PLAIN = of("", Folder.NONE);

    public static Origin of(String place, Folder folder) {
        return new Origin(place, "", DecimalMark.POINT, folder, false);
    }

    public static Origin ofCell(Table table, int column, String cell, String place, Folder folder) {
        return new Origin(place, table.headings().get(column).unit(), table.mark(cell), folder, table.isGuessed());
    }

    Origin inUnit(Unit implied) {
        return new Origin(place, implied.symbol(), mark, folder, isGuessed);
    }

    /** For a direction in a table. Surveys and beam lists are in degrees, and seldom say so. */
    public Origin inDegrees() {
        return new Origin(place, "deg", mark, folder, isGuessed);
    }

    /** Whether neither the text nor its column gives a unit. */
    public boolean lacksUnit(String text) {
        return unit.isEmpty() && Quantity.isBare(text);
    }

    boolean isOption() {
        return place.startsWith("--");
    }

    /** A refusal of the text, placed here. */
    Problem problem(BadInput refusal, String key, String text) {
        return Encodings.blame(refusal.at(place, key), isGuessed, text);
    }

    /** The text with the unit that it was read in. */
    String withUnit(String text) {
        return unit.isEmpty() || !Quantity.isBare(text) ? text : text + " " + unit;
    }
}
