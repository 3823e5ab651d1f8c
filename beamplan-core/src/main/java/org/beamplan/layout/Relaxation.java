package org.beamplan.layout;

import org.beamplan.internal.Check;

/** One candidate mesh on its way downhill: its corners, its axes and the SNR all move together. */
final class Relaxation {
    final Recipe recipe;
    private final Mesh mesh;
    private final Continuum continuum;
    private final MeshCost cost;
    private final double[] x;
    private boolean started;
    private double estimate = Double.POSITIVE_INFINITY;

    Relaxation(Recipe recipe, Mesh mesh, Continuum continuum) {
        this.recipe = recipe;
        this.mesh = mesh;
        this.continuum = continuum;
        cost = new MeshCost(mesh, continuum);
        x = mesh.start().clone();
    }

    /** Just far enough to rank this mesh among many. */
    Relaxation sketch() {
        return run(3, 10, 2);
    }

    /** Far enough to rank it among the best few. */
    Relaxation advance() {
        return run(4, 20, 1);
    }

    /** To within about 0.1 % of its least load. */
    Relaxation complete() {
        return run(8, 25, 0.3).run(6, 15, 0.05);
    }

    /** Presses the cells that are still over the longest dwell to get under it. */
    Relaxation press() {
        cost.widenDwellMargin();
        return run(4, 15, 0.05);
    }

    /** A lower softness follows the kinks more closely, and moves more slowly. */
    private Relaxation run(int rounds, int iterations, double softness) {
        Lbfgs minimiser = new Lbfgs(x.length);
        for (int round = 0; round < rounds; round++) {
            Check.notInterrupted();
            estimate = minimiser.minimise(cost, x, cost.tighten(x, softness, started), iterations);
            started = true;
        }
        return this;
    }

    /** The logarithm of the load that this mesh is heading for. */
    double estimate() {
        return estimate;
    }

    int cellCount() {
        return mesh.cells().length;
    }

    Layout layout() {
        return CellSizer.whole(mesh, x, continuum);
    }

    /** With more beams in the cells that the longest dwell cannot cover. */
    Layout splitLayout() {
        return CellSizer.split(mesh, x, continuum, Math.min(Planner.MAX_BEAMS, 5000 + 20 * cellCount()));
    }
}
