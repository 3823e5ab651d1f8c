package org.beamplan.layout.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.mesh.RowMesh;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Region;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.relax.Relaxation;
import org.beamplan.layout.internal.relax.Skyline;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap layout. Many recipes are relaxed briefly, best first, and the most promising are relaxed to the end.
 * Effort is counted in cells and never in time, so the result is the same on every run.
 *
 * <p>One instance serves one search.
 */
final class LayoutSearch {
    /** The cells that the brief trials may hold in all. Large sectors get fewer trials, and gain least from them. */
    private static final int TRIAL_CELLS = 35_000;

    private static final int MIN_TRIALS = 24;
    private static final int MAX_TRIALS = 120;

    /** The cells that the meshes kept for refining may hold in all. */
    private static final int FINALIST_CELLS = 7500;

    private static final int MIN_FINALISTS = 2;
    private static final int MAX_FINALISTS = 16;

    /** In ln(load). A layout this far over its estimate has cells that are worth halving. */
    private static final double NOTABLE_EXCESS = 0.005;

    // Halving may add this many cells. A corner that needs more is all but out of reach.
    private static final int SPARE_HALVES = 5000;
    private static final int HALVES_PER_CELL = 20;

    private static final int MAX_SHRINKS = 3;

    // So many runners-up get more beams, in steps that grow from this share until they nearly double the count.
    private static final int DENSIFIED = 4;
    private static final double FIRST_DENSIFICATION = 0.005;
    private static final double DENSIFICATION_GROWTH = 1.8;
    private static final int MAX_DENSIFICATIONS = 9;

    private final Task task;
    private final Skyline skyline;
    private final Candidates candidates;
    private final Set<Recipe> seenRecipes = new HashSet<>();
    private final Set<Long> seenMeshes = new HashSet<>();
    private final List<Trial> open = new ArrayList<>();
    private final List<Finalist> finalists = new ArrayList<>();
    private int trials;
    private long cellsTried;
    private double fewestCells = Double.POSITIVE_INFINITY;
    private @Nullable Layout best;
    private double bestLoad = Double.POSITIVE_INFINITY;
    private double bestOverrun = Double.POSITIVE_INFINITY;

    private record Trial(Recipe recipe, double estimate) {}

    private record Finalist(Recipe recipe, Relaxation relaxation) {
        double estimate() {
            return relaxation.estimate();
        }
    }

    private LayoutSearch(EdgelessModel model, Skyline skyline) {
        task = model.task;
        this.skyline = skyline;
        candidates = new Candidates(model);
    }

    /** The cheapest layout found; or, if fixed rows leave gaps that no dwell fills, the one that comes nearest. */
    static Layout run(Task task) {
        EdgelessModel whole = new EdgelessModel(task);
        TooManyCells.check(whole.beamCount());
        Skyline skyline = new Skyline(task.region);
        List<Region> parts = task.region.parts(task.law.narrowest().u());
        Layout layout = Layout.joined(parts.stream()
                .map(part -> parts.size() == 1 ? whole : new EdgelessModel(task.part(part, whole.bestLogFrame())))
                .map(model -> new LayoutSearch(model, skyline).cheapest())
                .toList());
        TooManyCells.check(layout.size());
        return layout;
    }

    private Layout cheapest() {
        explore();
        return finish();
    }

    private void explore() {
        candidates.starts().forEach(this::tryOut);
        while (!open.isEmpty() && hasEffortLeft()) {
            open.sort(Comparator.comparingDouble(Trial::estimate));
            candidates.neighbours(open.remove(0).recipe).forEach(this::tryOut);
        }
        if (finalists.isEmpty()) {
            throw new TooManyCells(fewestCells);
        }
    }

    private boolean hasEffortLeft() {
        return trials < MIN_TRIALS || (trials < MAX_TRIALS && cellsTried < TRIAL_CELLS);
    }

    private void tryOut(Recipe recipe) {
        if (!hasEffortLeft() || !seenRecipes.add(recipe)) {
            return;
        }
        builder(recipe).filter(builder -> seenMeshes.add(builder.fingerprint())).ifPresent(builder -> {
            Relaxation trial = sketch(builder);
            trials++;
            cellsTried += trial.cellCount();
            open.add(new Trial(recipe, trial.estimate()));
            finalists.add(new Finalist(recipe, trial));
            keepBest(Math.max(MIN_FINALISTS, Math.min(MAX_FINALISTS, FINALIST_CELLS / trial.cellCount())));
        });
    }

    private Optional<RowMesh> builder(Recipe recipe) {
        double cells = recipe.rows() * (recipe.halfCells() / 2.0);
        if (cells <= 2.0 * TooManyCells.LIMIT) {
            RowMesh builder = new RowMesh(candidates.rows(recipe.alongAzimuth(), recipe.rows()), recipe);
            cells = builder.cellCount();
            if (cells <= TooManyCells.LIMIT) {
                return Optional.of(builder);
            }
        }
        fewestCells = Math.min(fewestCells, cells);
        return Optional.empty();
    }

    private Relaxation sketch(RowMesh builder) {
        return new Relaxation(builder.build(), task).sketch();
    }

    private void keepBest(int count) {
        finalists.sort(Comparator.comparingDouble(Finalist::estimate));
        finalists.subList(Math.min(count, finalists.size()), finalists.size()).clear();
    }

    private Layout finish() {
        finalists.forEach(finalist -> finalist.relaxation.refine());
        List<Recipe> runnersUp = finalists.stream()
                .sorted(Comparator.comparingDouble(Finalist::estimate))
                .map(finalist -> finalist.recipe)
                .limit(DENSIFIED)
                .toList();
        keepBest(Math.max(1, finalists.size() / 3));
        boolean fits = false;
        if (task.isStaggered() && !candidates.hasFixedRows()) {
            fits = new BeamMoves(
                            task, candidates.frame, finalists.get(0).relaxation.aspect())
                    .improve(finalists.get(0).relaxation)
                    .map(this::complete)
                    .orElse(false);
        }
        for (Finalist finalist : finalists) {
            fits |= complete(finalist.relaxation);
        }
        // The estimate treats the longest dwell as a price, so the favourites may be a few beams short of it.
        for (int i = 0; i < runnersUp.size() && !fits && (i == 0 || Double.isFinite(bestLoad)); i++) {
            densify(runnersUp.get(i));
        }
        if (Double.isInfinite(bestLoad) && !candidates.hasFixedRows()) {
            throw new TooManyCells(Double.NaN);
        }
        return Optional.ofNullable(best).orElseThrow();
    }

    /** Adds beams in growing steps, until the mesh covers or has more beams than the best layout so far. */
    private void densify(Recipe start) {
        Recipe recipe = start;
        double share = FIRST_DENSIFICATION;
        for (int i = 0; i < MAX_DENSIFICATIONS; i++, share *= DENSIFICATION_GROWTH) {
            recipe = candidates.denser(recipe, share);
            int mostCells = best != null && Double.isFinite(bestLoad) ? best.size() : TooManyCells.LIMIT;
            Optional<RowMesh> builder = builder(recipe).filter(next -> next.cellCount() <= mostCells);
            if (builder.isEmpty() || complete(sketch(builder.get()).refine())) {
                return;
            }
        }
    }

    /** Whether the mesh covers with one beam to a cell. */
    private boolean complete(Relaxation relaxation) {
        boolean fits = offer(relaxation.complete().snapshot());
        for (int i = 0; i < MAX_SHRINKS && (!fits || task.law.dwells.isListed()); i++) {
            fits |= offer(relaxation.shrinkOverruns(skyline).snapshot());
        }
        return fits;
    }

    private boolean offer(Relaxation.Snapshot snapshot) {
        double load = offer(snapshot.layout(skyline, 0));
        // Where the frame time is free, cells that are too large show as a load well over the estimate.
        if (Math.log(load) > snapshot.estimate() + NOTABLE_EXCESS
                && (!task.law.hasListedValues() || Double.isInfinite(load))
                && !candidates.hasFixedRows()) {
            int cells = snapshot.mesh().cells().length;
            offer(snapshot.layout(skyline, Math.min(TooManyCells.LIMIT, SPARE_HALVES + HALVES_PER_CELL * cells)));
        }
        return Double.isFinite(load);
    }

    private double offer(Layout layout) {
        Layout.Timing timing = layout.timing(task);
        double load = timing.load();
        if (best == null || load < bestLoad || (load == bestLoad && timing.overrun() < bestOverrun)) {
            bestOverrun = timing.overrun();
            best = layout;
            bestLoad = load;
        }
        return load;
    }
}
