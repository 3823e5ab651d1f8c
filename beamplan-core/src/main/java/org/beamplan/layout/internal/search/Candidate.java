package org.beamplan.layout.internal.search;

import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.relax.Relaxation;

/** A mesh under relaxation, with the recipe for the rows that it began as. */
record Candidate(Recipe recipe, Relaxation relaxation) {
    double estimate() {
        return relaxation.estimate();
    }

    int cells() {
        return relaxation.mesh.cells;
    }
}
