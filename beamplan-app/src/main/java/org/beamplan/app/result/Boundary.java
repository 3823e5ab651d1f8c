package org.beamplan.app.result;

import org.beamplan.layout.Direction;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;

/** Where the requirements hold in a direction that a result names, with the ceilings and the terrain counted. */
public final class Boundary {
    private Boundary() {}

    /** In metres. A direction on a horizon's very edge counts as open, however it was rounded. */
    public static double of(Scenario scenario, Direction direction) {
        double own = scenario.boundary(direction.azimuth(), direction.elevation());
        return own > 0 ? own : scenario.boundary(direction.elevation());
    }

    public static Sightline sightline(Scenario scenario, Direction direction) {
        return scenario.sightline(direction.elevation(), of(scenario, direction));
    }
}
