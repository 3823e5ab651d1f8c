package org.beamplan.layout.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.mesh.RowMesh;
import org.beamplan.layout.internal.relax.Objective;
import org.beamplan.layout.internal.relax.Relaxation;

/** Tries recipes, each relaxed briefly: first the usual ones, then the neighbours of the best. One instance serves one search. */
final class Exploration {
    /** The share of the trials that the usual recipes may take. */
    private static final double OPENING = 0.65;

    private final Candidates candidates;
    private final Objective objective;
    private final Effort effort;
    private final Set<Recipe> seenRecipes = new HashSet<>();
    private final Set<Long> seenMeshes = new HashSet<>();
    private final List<Trial> tried = new ArrayList<>();
    private double fewestCells = Double.POSITIVE_INFINITY;

    /** Only the recipe is kept, since a relaxation takes a kilobyte for each cell. */
    private record Trial(Recipe recipe, double estimate) {}

    Exploration(Candidates candidates, Objective objective, Effort effort) {
        this.candidates = candidates;
        this.objective = objective;
        this.effort = effort;
    }

    /** The most promising first. */
    List<Recipe> run() {
        List<Recipe> starts = new ArrayList<>(candidates.starts());
        starts.addAll(Math.min(2, starts.size()), candidates.plainStarts());
        tryOut(starts, (int) Math.ceil(OPENING * effort.sketches()));
        Set<Recipe> expanded = new HashSet<>();
        for (int allowed = effort.sketches(); tried.size() < allowed; ) {
            Optional<Trial> next =
                    ranked().filter(trial -> !expanded.contains(trial.recipe)).findFirst();
            if (next.isEmpty()) {
                break;
            }
            double before = ranked().findFirst().orElseThrow().estimate;
            expanded.add(next.get().recipe);
            tryOut(candidates.neighbours(next.get().recipe), allowed - tried.size());
            allowed = effort.isHuge()
                    ? allowed
                    : Effort.extended(
                            allowed,
                            effort.sketches() / 2,
                            tried.size(),
                            before - ranked().findFirst().orElseThrow().estimate);
        }
        if (tried.isEmpty()) {
            throw new TooManyCells(fewestCells);
        }
        // A sketch flatters some kinds of mesh, so no one kind may take all the first places.
        Map<List<?>, Integer> counts = new HashMap<>();
        Map<Boolean, List<Recipe>> byLateness = new TreeMap<>();
        ranked().map(Trial::recipe)
                .forEachOrdered(recipe -> byLateness
                        .computeIfAbsent(
                                counts.merge(
                                                List.of(
                                                        recipe.alongAzimuth(),
                                                        recipe.staggered(),
                                                        recipe.rows() > Candidates.FEW_ROWS ? 0 : recipe.rows()),
                                                1,
                                                Integer::sum)
                                        > Math.max(2, effort.finalists() / 3),
                                key -> new ArrayList<>())
                        .add(recipe));
        return byLateness.values().stream().flatMap(List::stream).toList();
    }

    private Stream<Trial> ranked() {
        // Mirror images come to the same estimate, and one is enough.
        Map<Float, Trial> distinct = new TreeMap<>();
        tried.forEach(trial -> distinct.putIfAbsent((float) trial.estimate, trial));
        return distinct.values().stream();
    }

    private void tryOut(List<Recipe> recipes, int most) {
        List<Map.Entry<Recipe, RowMesh>> batch = new ArrayList<>();
        for (Recipe recipe : recipes) {
            if (batch.size() < most && seenRecipes.add(recipe)) {
                mesh(recipe)
                        .filter(mesh -> seenMeshes.add(mesh.fingerprint()))
                        .ifPresent(mesh -> batch.add(Map.entry(recipe, mesh)));
            }
        }
        tried.addAll(effort.map(
                batch, each -> new Trial(each.getKey(), sketch(each.getValue()).estimate())));
    }

    /** Empty if it has too many cells. */
    synchronized Optional<RowMesh> mesh(Recipe recipe) {
        double cells = recipe.rows() * (recipe.halfCells() / 2.0);
        if (cells <= 2.0 * TooManyCells.LIMIT) {
            RowMesh mesh = new RowMesh(candidates.rows(recipe), recipe);
            cells = mesh.cellCount();
            if (cells <= TooManyCells.LIMIT) {
                return Optional.of(mesh);
            }
        }
        fewestCells = Math.min(fewestCells, cells);
        return Optional.empty();
    }

    Relaxation sketch(RowMesh mesh) {
        return new Relaxation(mesh.build(), objective).sketch();
    }
}
