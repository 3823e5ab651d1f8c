package org.beamplan.files.internal.table;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.beamplan.files.internal.input.keys.Settings;

/**
 * One row of a case table.
 *
 * @param name its name cell; may be empty
 * @param place its row and line, for messages; empty if there is no table
 * @param change lays the row over a base scenario; may throw {@code BadInput}
 * @param echo its cells for the output, under {@link CaseTable#echoedHeader()}
 */
public record Case(String name, String place, UnaryOperator<Settings> change, Supplier<List<Object>> echo) {
    /** The base scenario as it is. */
    public static final Case UNCHANGED = new Case("", "", UnaryOperator.identity(), List::of);
}
