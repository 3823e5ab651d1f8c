package org.beamplan.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap layout. Many recipes are relaxed briefly, best first, and the most promising are relaxed to the end.
 * Effort is counted in cells and never in time, so the result is the same on every run.
 *
 * <p>One instance serves one search.
 */
final class LayoutSearch {
    /** The cells that the brief trials may hold in all. Large sectors get fewer trials, and gain least from them. */
    private static final int TRIAL_CELLS = 60_000;

    private static final int MIN_TRIALS = 24;
    private static final int MAX_TRIALS = 200;
    private static final double NOTABLE_EXCESS = 0.005;
    private static final int DENSIFIED = 4;
    private static final int MAX_PRESSES = 3;
    private static final int MAX_DENSIFICATIONS = 9;

    private final Continuum continuum;
    private final Candidates candidates;
    private final Set<Recipe> seenRecipes = new HashSet<>();
    private final Set<Long> seenMeshes = new HashSet<>();
    private final List<Trial> open = new ArrayList<>();
    private final List<Relaxation> finalists = new ArrayList<>();
    private int trials;
    private long cellsTried;
    private double fewestCells = Double.POSITIVE_INFINITY;
    private @Nullable Layout best;
    private double bestLoad = Double.POSITIVE_INFINITY;

    private record Trial(Recipe recipe, double estimate) {}

    private LayoutSearch(Continuum continuum) {
        this.continuum = continuum;
        double logSnr = continuum.bestLogSnr();
        TooManyBeamsException.check(continuum.beamCount(logSnr));
        candidates = new Candidates(continuum, logSnr);
    }

    /** The cheapest layout found; or, if fixed rows leave gaps that no dwell fills, the one that comes nearest. */
    static Layout run(Continuum continuum) {
        LayoutSearch search = new LayoutSearch(continuum);
        search.explore();
        return search.finish();
    }

    private void explore() {
        candidates.starts().forEach(this::tryOut);
        while (!open.isEmpty() && hasEffortLeft()) {
            open.sort(Comparator.comparingDouble(Trial::estimate));
            candidates.neighbours(open.remove(0).recipe).forEach(this::tryOut);
        }
        if (finalists.isEmpty()) {
            throw new TooManyBeamsException(fewestCells);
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
            Relaxation trial = sketch(recipe, builder);
            trials++;
            cellsTried += trial.cellCount();
            open.add(new Trial(recipe, trial.estimate()));
            finalists.add(trial);
            keepBest(Math.max(2, Math.min(16, TRIAL_CELLS / 8 / trial.cellCount())));
        });
    }

    private Optional<MeshBuilder> builder(Recipe recipe) {
        double cells = recipe.rows() * (recipe.halfCells() / 2.0);
        if (cells <= 2.0 * Planner.MAX_BEAMS) {
            MeshBuilder builder = new MeshBuilder(candidates.rows(recipe.alongAzimuth(), recipe.rows()), recipe);
            cells = builder.cellCount();
            if (cells <= Planner.MAX_BEAMS) {
                return Optional.of(builder);
            }
        }
        fewestCells = Math.min(fewestCells, cells);
        return Optional.empty();
    }

    private Relaxation sketch(Recipe recipe, MeshBuilder builder) {
        return new Relaxation(recipe, builder.build(), continuum).sketch();
    }

    private void keepBest(int count) {
        finalists.sort(Comparator.comparingDouble(Relaxation::estimate));
        finalists.subList(Math.min(count, finalists.size()), finalists.size()).clear();
    }

    private Layout finish() {
        finalists.forEach(Relaxation::advance);
        List<Recipe> runnersUp = finalists.stream()
                .sorted(Comparator.comparingDouble(Relaxation::estimate))
                .map(finalist -> finalist.recipe)
                .limit(DENSIFIED)
                .toList();
        keepBest(Math.max(1, finalists.size() / 3));
        boolean fits = false;
        for (Relaxation finalist : finalists) {
            fits |= complete(finalist);
        }
        // The estimate treats the longest dwell as a price, so the favourites may be a few beams short of it.
        for (int i = 0; i < runnersUp.size() && !fits && (i == 0 || Double.isFinite(bestLoad)); i++) {
            densify(runnersUp.get(i));
        }
        if (Double.isInfinite(bestLoad) && !candidates.hasFixedRows()) {
            throw new TooManyBeamsException();
        }
        return Optional.ofNullable(best).orElseThrow();
    }

    /** Adds beams in growing steps, until the mesh covers or has more beams than the best layout so far. */
    private void densify(Recipe start) {
        Recipe recipe = start;
        double share = 0.005;
        for (int i = 0; i < MAX_DENSIFICATIONS; i++, share *= 1.8) {
            recipe = candidates.denser(recipe, share);
            int mostCells = best != null && Double.isFinite(bestLoad) ? best.size() : Planner.MAX_BEAMS;
            Optional<MeshBuilder> builder = builder(recipe).filter(next -> next.cellCount() <= mostCells);
            if (builder.isEmpty() || complete(sketch(recipe, builder.get()).advance())) {
                return;
            }
        }
    }

    /** Whether the mesh covers with one beam to a cell. */
    private boolean complete(Relaxation relaxation) {
        boolean fits = offer(relaxation.complete());
        for (int i = 0; i < MAX_PRESSES && !fits; i++) {
            fits = offer(relaxation.press());
        }
        return fits;
    }

    private boolean offer(Relaxation relaxation) {
        double load = offer(relaxation.layout());
        // Where the SNR is free, cells that are too large show as a load well over the estimate.
        if (Math.log(load) > relaxation.estimate() + NOTABLE_EXCESS && !candidates.hasFixedRows()) {
            offer(relaxation.splitLayout());
        }
        return Double.isFinite(load);
    }

    private double offer(Layout layout) {
        double load = layout.timing(continuum.law, continuum.frames).load();
        if (best == null || load < bestLoad || (load == bestLoad && layout.greatestNeed() < best.greatestNeed())) {
            best = layout;
            bestLoad = load;
        }
        return load;
    }
}
