package org.beamplan.app.map;

import java.util.List;
import java.util.Locale;

/** What a sector makes of a point, in rising order of merit. */
public enum Cover {
    /** Outside the sector, or past the terrain's edge. */
    UNMAPPED,
    /** Out of sight, or under the ground. */
    HIDDEN,
    /** In sight, but no beam meets the requirements there. */
    UNWATCHED,
    COVERED;

    /** Those that a map shows, in the order of its legend. */
    public static final List<Cover> SHOWN = List.of(COVERED, HIDDEN, UNWATCHED);

    private static final Cover[] ALL = values();

    static Cover of(byte code) {
        return ALL[code];
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    public byte code() {
        return (byte) ordinal();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
