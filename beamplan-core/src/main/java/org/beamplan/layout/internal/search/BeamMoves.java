package org.beamplan.layout.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.beamplan.layout.internal.mesh.DiscMesh;
import org.beamplan.layout.internal.mesh.RowFrame;
import org.beamplan.layout.internal.model.Disc;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.relax.Relaxation;

/**
 * Frees a layout from its rows. It drops, adds, moves or shakes beams at random, lets the cells find new neighbours,
 * relaxes the result, and keeps it if it is cheaper. The random numbers have a fixed seed.
 */
final class BeamMoves {
    /** The cells that the trials may hold in all. A large layout is near its best already, and gets few. */
    private static final int TRIAL_CELLS = 15_000;

    private static final int MOST_TRIALS = 250;

    // In radii: how far apart the halves of a split beam start, and the deviation of a shake.
    private static final double SPLIT = 0.4;
    private static final double SHAKE = 0.15;

    private enum Move {
        DROP,
        ADD,
        MOVE,
        SHAKE
    }

    private final Task task;
    private final RowFrame frame;
    private final double aspect;
    private final SplittableRandom random = new SplittableRandom(0);

    BeamMoves(Task task, RowFrame frame, double aspect) {
        this.aspect = aspect;
        this.task = task;
        this.frame = frame;
    }

    /** Empty if the start's discs make no mesh. */
    Optional<Relaxation> improve(Relaxation start) {
        Optional<Relaxation> best =
                settle(start.snapshot().discs(aspect), start.snapshot().logFrame());
        int trials = Math.min(MOST_TRIALS, TRIAL_CELLS / start.cellCount());
        for (int trial = 0; trial < trials && best.isPresent(); trial++) {
            Relaxation.Snapshot held = best.get().snapshot();
            Optional<Relaxation> rival = settle(changed(held.discs(aspect)), held.logFrame());
            best = rival.isPresent() && rival.get().estimate() < held.estimate() ? rival : best;
        }
        return best;
    }

    private List<Disc> changed(List<Disc> before) {
        List<Disc> discs = new ArrayList<>(before);
        Move move = Move.values()[random.nextInt(Move.values().length)];
        if ((move == Move.DROP || move == Move.MOVE) && discs.size() > 1) {
            discs.remove(random.nextInt(discs.size()));
        }
        if (move == Move.ADD || move == Move.MOVE) {
            int index = random.nextInt(discs.size());
            double angle = random.nextDouble(2 * Math.PI);
            Disc whole = discs.get(index);
            discs.set(index, whole.moved(SPLIT * Math.cos(angle), SPLIT * Math.sin(angle)));
            discs.add(index, whole.moved(-SPLIT * Math.cos(angle), -SPLIT * Math.sin(angle)));
        }
        if (move == Move.SHAKE) {
            discs.replaceAll(disc -> disc.moved(SHAKE * random.nextGaussian(), SHAKE * random.nextGaussian()));
        }
        return discs;
    }

    /** Cells that have just moved want other neighbours, so the mesh is made twice. */
    private Optional<Relaxation> settle(List<Disc> discs, double logFrame) {
        return DiscMesh.of(frame, aspect, discs, logFrame)
                .map(mesh -> new Relaxation(mesh, task).nudge().snapshot())
                .flatMap(nudged -> DiscMesh.of(frame, aspect, nudged.discs(aspect), nudged.logFrame()))
                .map(mesh -> new Relaxation(mesh, task).rank());
    }
}
