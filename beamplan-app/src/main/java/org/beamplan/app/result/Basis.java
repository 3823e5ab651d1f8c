package org.beamplan.app.result;

import java.util.Locale;

/** What a result's beams are. */
public enum Basis {
    /** The paper's model, which counts beams by area. */
    IDEALISED,
    /** Real beams of our own. */
    PLAN,
    /** Real beams from a user's table. */
    TABLE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
