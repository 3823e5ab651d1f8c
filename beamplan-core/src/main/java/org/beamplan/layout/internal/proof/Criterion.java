package org.beamplan.layout.internal.proof;

import org.beamplan.layout.internal.need.GateField;
import org.beamplan.layout.internal.need.NeedField;
import org.jspecify.annotations.Nullable;

/**
 * What beams are held to.
 *
 * @param needs in noise
 * @param gates those that go with them, if there is clutter
 */
record Criterion(NeedField needs, @Nullable GateField gates) {
    /** Null without clutter. */
    @Nullable
    ClutterDemand demandOn(BeamField field) {
        return gates == null ? null : new ClutterDemand(gates, field);
    }
}
