package org.beamplan.files.internal.input.keys;

import java.util.List;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;

/** Applies --set. */
public final class Overrides {
    private static final String PLACE = "--set";

    private Overrides() {}

    /** Mistakes are kept in the settings, to be reported with the file's own. */
    public static Settings apply(Settings base, List<String> assignments) {
        Settings settings = base;
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                settings = settings.withProblem(new Problem(
                        PLACE,
                        "",
                        Problem.quote(assignment) + " has no value. Write KEY=VALUE, as in require.range=40km."));
                continue;
            }
            String key = assignment.substring(0, equals);
            try {
                settings = Address.of(key, settings)
                        .set(
                                settings,
                                assignment.substring(equals + 1),
                                Origin.of(PLACE, base.folder().orWorking()));
            } catch (BadInput e) {
                settings = settings.withProblem(e.at(PLACE, key));
            }
        }
        return settings;
    }
}
