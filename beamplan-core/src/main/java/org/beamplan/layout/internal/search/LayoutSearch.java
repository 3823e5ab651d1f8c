package org.beamplan.layout.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.mesh.RowMesh;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Region;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.relax.Objective;
import org.beamplan.layout.internal.relax.Relaxation;
import org.beamplan.layout.internal.relax.Skyline;

/**
 * Finds a cheap layout. The most promising recipes are relaxed to the end, and small layouts are then freed from their
 * rows. What the longest dwell cannot cover is mended with more beams, where it falls short or all over.
 *
 * <p>One instance serves one search.
 */
final class LayoutSearch {
    /** In ln(load). A layout this far over its estimate has cells that are worth halving. */
    private static final double NOTABLE_EXCESS = 0.005;

    // Halving may add this many cells. A corner that needs more is all but out of reach.
    private static final int SPARE_HALVES = 5000;
    private static final int HALVES_PER_CELL = 20;

    /** In ln(load). */
    private static final double UNEVEN = 0.001;

    private static final int MOST_SHRINKS = 3;

    /** In each round of mending, how far over the longest a cell's ln(dwell) must be for it to be halved. */
    private static final double[] MENDED_OVERRUNS = {0.05, 0.02, 0.008, 0.003, 0.001};

    // The shares by which a recipe's beams are increased: the first, the factor to the next, the last and the finest.
    private static final double FIRST_DENSIFICATION = 0.006;
    private static final double DENSIFICATION_GROWTH = 3;
    private static final double MOST_DENSIFICATION = 15;
    private static final double FINEST_DENSIFICATION = 0.007;

    /** Where doubling the beams takes less than this share off an overrun, no number of them will end it. */
    private static final double LEAST_PROGRESS = 0.25;

    /** In ln(dwell). A greater overrun takes more beams, and no mere pressing. */
    private static final double NEARLY = 0.05;

    /** In ln S. With less headroom in some corner, sketches rank meshes poorly, so more of them are taken further. */
    private static final double TIGHT_CORNER = 0.25;

    /** Likewise with so many beams and a pinned dwell. Fewer get much effort anyway. */
    private static final int MANY_PINNED = 300;

    private static final double TIGHT_EFFORT = 2.5;

    private final Task task;
    private final Objective objective;

    private final Skyline skyline;
    private final Candidates candidates;
    private final Effort effort;
    private final Exploration exploration;

    /** A layout with its best frame time. A cheaper one is less, and of two that do not cover, the nearer. */
    record Found(Layout layout, Layout.Timing timing) implements Comparable<Found> {
        static Found of(Layout layout, Task task) {
            return new Found(layout, layout.timing(task));
        }

        boolean covers() {
            return Double.isFinite(timing.load());
        }

        Found or(Found other) {
            return compareTo(other) <= 0 ? this : other;
        }

        @Override
        public int compareTo(Found other) {
            return timing.load() != other.timing.load()
                    ? Double.compare(timing.load(), other.timing.load())
                    : Double.compare(timing.overrun(), other.timing.overrun());
        }
    }

    /** What a relaxation came to, and the mesh that it ended as. */
    private record Completed(Found found, Relaxation.Snapshot snapshot, double aspect) {}

    private LayoutSearch(EdgelessModel model, Skyline skyline, double keenness) {
        task = model.task;
        this.skyline = skyline;
        objective = Objective.of(model);
        candidates = new Candidates(model);
        effort = new Effort(
                model.beamCount() + 2 * Math.sqrt(model.beamCount()),
                task.table.at(model.bestLogFrame()).level().isLevel() && !objective.isDwellPinned(),
                task.region.hasTerrain(),
                task.hardest().shortfall() > -TIGHT_CORNER
                                || (objective.isDwellPinned()
                                        && !objective.isElastic()
                                        && model.beamCount() > MANY_PINNED)
                        ? TIGHT_EFFORT * keenness
                        : keenness);
        exploration = new Exploration(candidates, objective, effort);
    }

    /** The cheapest layout found; or, if there is none that covers, the one that comes nearest. */
    static Layout run(Task task, double keenness) {
        EdgelessModel whole = new EdgelessModel(task);
        TooManyCells.check(whole.beamCount());
        Skyline skyline = new Skyline(task.region);
        List<Region> parts = task.region.parts(task.law.narrowest().u());
        Layout layout = Layout.joined(parts.stream()
                .map(part -> parts.size() == 1 ? whole : new EdgelessModel(task.part(part, whole.bestLogFrame())))
                .map(model -> new LayoutSearch(model, skyline, keenness).cheapest().layout)
                .toList());
        TooManyCells.check(layout.size());
        return layout;
    }

    private Found cheapest() {
        List<Recipe> recipes =
                exploration.run().stream().limit(effort.finalists()).toList();
        List<Relaxation> finalists = effort.map(
                recipes.stream()
                        .map(recipe -> exploration.mesh(recipe).orElseThrow())
                        .toList(),
                this::refined);
        List<Relaxation> ranked = finalists.stream()
                .sorted(Comparator.comparingDouble(Relaxation::estimate))
                .toList();
        List<Recipe> favourites = ranked.stream()
                .limit(effort.winners())
                .map(winner -> recipes.get(finalists.indexOf(winner)))
                .toList();
        List<Relaxation> rivals = new ArrayList<>(ranked);
        if (task.isStaggered()
                && !candidates.hasFixedRows()
                && (effort.leavesRows()
                        || (!effort.isHuge()
                                && Double.isFinite(favourites.get(0).slack())))) {
            rivals.addAll(BeamMoves.improve(objective, candidates.frame, ranked, effort.moves(objective.isElastic())));
            rivals.sort(Comparator.comparingDouble(Relaxation::estimate));
        }
        List<Relaxation> winners = Stream.concat(
                        rivals.stream().limit(effort.winners()),
                        rivals.stream().filter(each -> each.surplus() >= 0).limit(1))
                .distinct()
                .toList();
        List<Completed> completed = effort.map(winners, this::complete);
        Found best = Collections.min(completed.stream().map(Completed::found).toList());
        Completed favourite = Collections.min(completed, Comparator.comparingDouble(each -> each.snapshot.estimate()));
        // The estimate treats the longest dwell as a price, so the favourites may be a few beams short of it.
        if (isWellOver(best, favourite.snapshot.estimate())) {
            best = candidates.hasFixedRows() ? best : mended(favourite, best);
            Found known = best;
            best = Collections.min(effort.map(
                    favourites.subList(0, Math.min(2, favourites.size())), recipe -> densified(recipe, known)));
        }
        return best;
    }

    private Relaxation refined(RowMesh mesh) {
        Relaxation relaxation = exploration.sketch(mesh).refine();
        return objective.isDwellPinned() && effort.levellings() > 1 ? relaxation.level() : relaxation;
    }

    private boolean isWellOver(Found found, double estimate) {
        return !found.covers()
                || (!task.law.hasListedValues() && Math.log(found.timing.load()) > estimate + NOTABLE_EXCESS);
    }

    private Completed complete(Relaxation relaxation) {
        Found found = sized(relaxation.complete());
        for (int i = 0; i < effort.levellings() && isUneven(found, relaxation); i++) {
            found = found.or(sized(relaxation.level()));
        }
        for (int i = 0; needsShrinking(found, relaxation, i); i++) {
            found = found.or(sized(relaxation.shrinkOverruns(skyline)));
        }
        return new Completed(found, relaxation.snapshot(), relaxation.aspect());
    }

    private boolean needsShrinking(Found found, Relaxation relaxation, int done) {
        return objective.hasListedDwells()
                ? done < 2 * MOST_SHRINKS && Math.log(found.timing.load()) > relaxation.estimate() + UNEVEN
                : done < MOST_SHRINKS
                        && !objective.isElastic()
                        && !found.covers()
                        && (objective.isDwellPinned() || found.timing.overrun() < NEARLY);
    }

    /** Whether a few cells at the longest dwell hold the frame time back, or just fail to cover. */
    private boolean isUneven(Found found, Relaxation relaxation) {
        return !objective.hasListedDwells()
                && Math.abs(found.timing.overrun()) < NEARLY
                && (found.covers()
                        ? task.logFrames.length() > 0 && Math.log(found.timing.load()) > relaxation.estimate() + UNEVEN
                        : objective.isElastic());
    }

    private Found sized(Relaxation relaxation) {
        return Found.of(relaxation.snapshot().layout(skyline, 0, 0), task);
    }

    /** Halves the cells that fall well short, lets all find new neighbours, and relaxes them; and so on, ever more strictly. */
    private Found mended(Completed start, Found known) {
        Found best = known;
        Completed last = start;
        boolean remeshes = !effort.isHuge() && task.isStaggered() && !objective.isElastic();
        for (int round = 0;
                round < MENDED_OVERRUNS.length && remeshes && isWellOver(best, last.snapshot.estimate());
                round++) {
            Layout halved = halved(last, MENDED_OVERRUNS[round]);
            if (halved.size() > last.snapshot.mesh().cells().length) {
                Optional<Relaxation> remeshed = BeamMoves.settle(
                        objective, candidates.frame, last.aspect, halved.discs(last.aspect), last.snapshot.lastEntry());
                if (remeshed.isEmpty()) {
                    break;
                }
                last = complete(remeshed.get());
                best = best.or(last.found);
            }
        }
        return isWellOver(best, last.snapshot.estimate()) ? best.or(Found.of(halved(last, 0), task)) : best;
    }

    private Layout halved(Completed mesh, double mostOverrun) {
        int mostCells = Math.min(
                TooManyCells.LIMIT,
                SPARE_HALVES + HALVES_PER_CELL * mesh.snapshot.mesh().cells().length);
        return mesh.snapshot.layout(skyline, mostCells, mostOverrun);
    }

    /** Adds beams to a recipe in growing steps until it covers, and then seeks the fewest that do. */
    private Found densified(Recipe start, Found known) {
        Found best = known;
        double failing = 0;
        double covering = Double.POSITIVE_INFINITY;
        double lastOverrun = Double.POSITIVE_INFINITY;
        Map<Recipe, Optional<Found>> tried = new HashMap<>();
        for (double share = FIRST_DENSIFICATION;
                share < MOST_DENSIFICATION && covering - failing > FINEST_DENSIFICATION * (1 + failing); ) {
            Found rival = best;
            Optional<Found> found = tried.computeIfAbsent(
                    candidates.denser(start, share),
                    recipe -> exploration
                            .mesh(recipe)
                            .map(this::refined)
                            .filter(relaxation -> relaxation.estimate() < Math.log(rival.timing.load()))
                            .map(relaxation -> complete(relaxation).found));
            best = found.map(best::or).orElse(best);
            if (found.isEmpty() || found.get().covers()) {
                covering = share;
            } else if (share > 1
                    && Double.isInfinite(covering)
                    && found.get().timing.overrun() > (1 - LEAST_PROGRESS) * lastOverrun) {
                break;
            } else {
                failing = share;
                lastOverrun = found.get().timing.overrun();
            }
            share = Double.isInfinite(covering) ? DENSIFICATION_GROWTH * share : (failing + covering) / 2;
        }
        return best;
    }
}
