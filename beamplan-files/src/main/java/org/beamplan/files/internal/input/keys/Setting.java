package org.beamplan.files.internal.input.keys;

import org.beamplan.files.internal.input.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One key's value, with where it was written. A value that could not be read keeps its problem, so that all of a file's
 * mistakes are reported together and an override can still replace it.
 *
 * @param text as written
 */
public record Setting(
        String text, Value value, String place, @Nullable Problem problem) {
    /** In a sector: the key is unset there, whatever the top level says. */
    static final Setting NONE = new Setting("none", Value.Amount.NONE, "", null);

    static Setting invalid(String text, Problem problem) {
        return new Setting(text, Value.Amount.NONE, problem.place(), problem);
    }
}
