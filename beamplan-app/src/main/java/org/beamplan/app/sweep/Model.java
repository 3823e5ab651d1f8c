package org.beamplan.app.sweep;

import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;

/** How the rows of a sweep or a trade-off are answered. */
public enum Model {
    IDEALISED,
    ESTIMATE,
    PLAN;

    public Study study(Settings settings, Goal goal) {
        return this == IDEALISED ? Study.of(settings, goal) : Study.forPlan(settings, goal);
    }
}
