package org.beamplan.layout.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.internal.mesh.DiscMesh;
import org.beamplan.layout.internal.mesh.RowFrame;
import org.beamplan.layout.internal.model.Disc;
import org.beamplan.layout.internal.relax.Objective;
import org.beamplan.layout.internal.relax.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Frees a layout from its rows. It drops, adds, moves or shakes beams at random, lets the cells find new neighbours,
 * relaxes the result, and keeps it if it is cheaper. The random numbers have fixed seeds.
 */
final class BeamMoves {
    /** Walks go on side by side, each from another start. Many moves are better spent on more of them. */
    private static final int MOVES_PER_WALK = 50;

    // In radii: how far apart the halves of a split beam start, and the greatest deviation of a shake.
    private static final double SPLIT = 0.4;
    private static final double SHAKE = 0.3;

    // So many walks start from rows. Any more start from rows that are scattered by so many radii, to reach other
    // patterns.
    private static final int SOBER_WALKS = 4;
    private static final double SCATTER = 0.35;

    /** In ln(beams). */
    private static final double SURE_SURPLUS = 0.02;

    private enum Move {
        DROP,
        ADD,
        MOVE,
        SHAKE
    }

    private final Objective objective;
    private final RowFrame frame;
    private final double aspect;
    private final SplittableRandom random;

    /** Where a walk stands, and the best place that it has passed whose beams are enough. */
    private record Walk(Relaxation here, Optional<Relaxation> covering) {}

    private BeamMoves(Objective objective, RowFrame frame, double aspect, long seed) {
        this.objective = objective;
        this.frame = frame;
        this.aspect = aspect;
        random = new SplittableRandom(seed);
    }

    /** The best that so many moves find from some starts, which are given best first; and the best that covers. */
    static List<Relaxation> improve(Objective objective, RowFrame frame, List<Relaxation> starts, int moves) {
        int walks = 2 * Math.max(1, moves / (2 * MOVES_PER_WALK));
        List<Walk> ends = Parallel.map(IntStream.range(0, walks).boxed().toList(), seed -> {
                    Relaxation start = starts.get(seed % starts.size());
                    return new BeamMoves(objective, frame, start.aspect(), seed)
                            .walk(start.snapshot(), moves / walks, seed < SOBER_WALKS ? 0 : SCATTER);
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        Comparator<Relaxation> cheaper = Comparator.comparingDouble(Relaxation::estimate);
        return Stream.concat(
                        ends.stream().map(Walk::here).sorted(cheaper).limit(objective.isElastic() ? 2 : 1),
                        ends.stream().flatMap(walk -> walk.covering.stream()).min(cheaper).stream())
                .distinct()
                .toList();
    }

    /** Empty if the start's discs make no mesh. */
    private Optional<Walk> walk(Relaxation.Snapshot start, int moves, double scatter) {
        Relaxation here = settle(objective, frame, aspect, shaken(start.discs(aspect), scatter), start.lastEntry())
                .orElse(null);
        Relaxation covering = here == null ? null : betterCover(null, here);
        int allowed = moves;
        for (int move = 0; move < allowed && here != null; move++) {
            Relaxation.Snapshot held = here.snapshot();
            Relaxation rival = settle(objective, frame, aspect, changed(held.discs(aspect)), held.lastEntry())
                    .orElse(here);
            allowed = Effort.extended(allowed, moves, move + 1, here.estimate() - rival.estimate());
            here = rival.estimate() < here.estimate() ? rival : here;
            covering = betterCover(covering, rival);
        }
        return here == null ? Optional.empty() : Optional.of(new Walk(here, Optional.ofNullable(covering)));
    }

    /** A brief relaxation flatters a mesh, so one that seems only just to cover is relaxed further before it is believed. */
    private @Nullable Relaxation betterCover(@Nullable Relaxation known, Relaxation rival) {
        Predicate<Relaxation> isBetter =
                each -> each.surplus() >= 0 && (known == null || each.estimate() < known.estimate());
        return isBetter.test(rival)
                        && (!objective.isElastic() || rival.surplus() > SURE_SURPLUS || isBetter.test(rival.level()))
                ? rival
                : known;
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
        return move == Move.SHAKE ? shaken(discs, SHAKE * random.nextDouble()) : discs;
    }

    private List<Disc> shaken(List<Disc> discs, double deviation) {
        return discs.stream()
                .map(disc -> disc.moved(deviation * random.nextGaussian(), deviation * random.nextGaussian()))
                .toList();
    }

    /** A relaxed mesh from any discs. Cells that have just moved want other neighbours, so the mesh is made twice. */
    static Optional<Relaxation> settle(
            Objective objective, RowFrame frame, double aspect, List<Disc> discs, double lastEntry) {
        return DiscMesh.of(frame, aspect, discs, lastEntry)
                .map(mesh -> new Relaxation(mesh, objective).nudge().snapshot())
                .flatMap(nudged -> DiscMesh.of(frame, aspect, nudged.discs(aspect), nudged.lastEntry()))
                .map(mesh -> new Relaxation(mesh, objective).rank());
    }
}
