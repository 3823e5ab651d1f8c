package org.beamplan.files.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.units.Quantity;

/** A header cell: a key, and perhaps the unit of its bare numbers. */
record Column(Address address, String unit) {
    private static final Pattern UNIT = Pattern.compile("[\\[(［（]([^\\[\\]()]*)[\\])］）][\\s\\h]*$");

    static String withoutUnit(String header) {
        return UNIT.matcher(header).replaceFirst("");
    }

    /** Throws {@code BadInput}. */
    static Column of(String header, Settings base) {
        Matcher bracket = UNIT.matcher(header);
        String unit = bracket.find() ? Quantity.tidy(bracket.group(1)) : "";
        Column column = new Column(Address.of(withoutUnit(header), base), unit.equals("-") ? "" : unit);
        column.address.checkUnit(column.unit);
        return column;
    }
}
