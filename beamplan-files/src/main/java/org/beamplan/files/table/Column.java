package org.beamplan.files.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.files.input.Address;
import org.beamplan.files.input.Quantity;
import org.beamplan.files.input.Settings;

/** A header cell: a key, and perhaps the unit of its bare numbers. */
record Column(Address address, String unit) {
    private static final Pattern UNIT = Pattern.compile("[\\[(［（]([^\\[\\]()]*)[\\])］）][\\s\\h]*$");

    /** Throws {@code BadInput}. */
    static Column of(String header, Settings base) {
        Matcher bracket = UNIT.matcher(header);
        boolean hasUnit = bracket.find();
        String unit = hasUnit ? Quantity.tidy(bracket.group(1)) : "";
        Column column = new Column(
                Address.of(hasUnit ? header.substring(0, bracket.start()) : header, base),
                unit.equals("-") ? "" : unit);
        column.address.checkUnit(column.unit);
        return column;
    }
}
