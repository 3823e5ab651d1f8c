package org.beamplan.layout.internal.relax;

import java.util.Arrays;
import java.util.List;
import org.beamplan.internal.Check;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.model.Disc;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Patch.Point;
import org.beamplan.layout.internal.model.Task;

/** One candidate mesh on its way downhill: its corners, its axes and the frame time all move together. */
public final class Relaxation {
    /**
     * Rounds of minimisation, between which the multipliers move. A lower softness follows the kinks more closely, and
     * moves more slowly.
     */
    private record Effort(int rounds, int iterations, double softness) {}

    /** Just enough to rank a mesh among many. */
    private static final Effort SKETCH = new Effort(3, 10, 2);
    /** Enough to close the gap that a dropped beam leaves. */
    private static final Effort NUDGE = new Effort(1, 12, 2);
    /** Enough to rank meshes that start near their best, and differ in one beam. */
    private static final Effort RANK = new Effort(4, 12, 1);
    /** Enough to rank it among the best few. */
    private static final Effort REFINE = new Effort(4, 20, 1);
    /** With the next, to within about 0.1 % of its least load. */
    private static final Effort SETTLE = new Effort(8, 25, 0.3);

    private static final Effort POLISH = new Effort(6, 15, 0.05);
    /** Enough to pass a change along a chain of cells that all bound one frame time. */
    private static final Effort LEVEL = new Effort(4, 70, 0.1);

    /** Enough to take up one stage of rounding to listed values. */
    private static final Effort ROUND = new Effort(3, 15, 0.5);

    /** Enough to take up a wider margin under the longest dwell. */
    private static final Effort SHRINK = new Effort(4, 25, 0.2);

    /** Likewise under listed dwells, where nearly every cell is at its limit and a soft one lets many stay just over it. */
    private static final Effort PRESS = new Effort(4, 25, 0.1);

    private final Mesh mesh;
    private final Objective objective;
    private final MeshCost cost;
    private final double[] x;
    private boolean started;
    private double logLoad = Double.POSITIVE_INFINITY;
    private double estimate = Double.POSITIVE_INFINITY;

    public Relaxation(Mesh mesh, Objective objective) {
        this.mesh = mesh;
        this.objective = objective;
        cost = new MeshCost(mesh, objective.relaxed());
        x = mesh.start().clone();
    }

    public Relaxation sketch() {
        return run(SKETCH);
    }

    public Relaxation nudge() {
        return run(NUDGE);
    }

    public Relaxation rank() {
        return run(RANK);
    }

    public Relaxation refine() {
        return run(REFINE);
    }

    public Relaxation complete() {
        run(SETTLE);
        new Rounding(cost, objective.task().law).run(() -> run(ROUND));
        return objective.hasListedDwells() ? this : run(POLISH);
    }

    public Relaxation level() {
        return run(LEVEL);
    }

    /** Presses the cells that are truly over their longest dwell under it. */
    public Relaxation shrinkOverruns(Skyline skyline) {
        cost.correct(x, new CellSizer(mesh, x, objective.task(), snapshot().logFrame(), skyline, 0, 0).logDwells());
        new Rounding(cost, objective.task().law).giveWay();
        return run(objective.hasListedDwells() ? PRESS : SHRINK);
    }

    private Relaxation run(Effort effort) {
        Lbfgs minimiser = new Lbfgs(x.length);
        for (int round = 0; round < effort.rounds; round++) {
            Check.notInterrupted();
            estimate = minimiser.minimise(cost, x, cost.tighten(x, effort.softness, started), effort.iterations);
            started = true;
        }
        logLoad = objective.logLoad(estimate, cellCount());
        return this;
    }

    /** The logarithm of the load that this mesh is heading for. */
    public double estimate() {
        return logLoad;
    }

    /** In ln(beams), what it has over those that it needs; 0 where that is not known. */
    public double surplus() {
        return objective.surplus(estimate, cellCount());
    }

    public int cellCount() {
        return mesh.cells().length;
    }

    /** The geometric mean of the beams' aspects. */
    public double aspect() {
        return cost.aspect();
    }

    /** The mesh as it stands now. */
    public Snapshot snapshot() {
        return new Snapshot(
                mesh, x.clone(), objective.task(), objective.logFrame(x[x.length - 1], estimate, cellCount()), logLoad);
    }

    /** A mesh at one vector, with the estimate there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Snapshot(Mesh mesh, double[] x, Task task, double logFrame, double estimate) {
        /** Where a relaxation that goes on from here starts its last entry. */
        public double lastEntry() {
            return x[x.length - 1];
        }

        /** The smallest disc around each cell, with v divided by an aspect. */
        public List<Disc> discs(double aspect) {
            Point[] places = mesh.places(x);
            return Arrays.stream(mesh.cells())
                    .map(cell -> Disc.around(Arrays.stream(cell)
                            .mapToObj(i -> places[i].stretched(1 / aspect))
                            .toList()))
                    .toList();
        }

        /** One beam for each cell; and, up to so many in all, more in those whose ln(dwell) is too far over the longest. */
        public Layout layout(Skyline skyline, int mostCells, double mostOverrun) {
            return new CellSizer(mesh, x, task, logFrame, skyline, mostCells, mostOverrun).layout();
        }
    }
}
