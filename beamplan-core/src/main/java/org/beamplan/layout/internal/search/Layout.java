package org.beamplan.layout.internal.search;

import java.util.List;
import org.beamplan.layout.Beam;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.proof.Proof;

/**
 * The beams that a search has found for a task.
 *
 * @param shortfall in ln S, by how much the beams miss the need; 0 if they are proven to meet it
 * @param stretches one for each stretch of the sky, from which another search can start
 */
public record Layout(Task task, List<Beam> beams, double frameTime, double shortfall, List<Stretch> stretches) {
    /** A relaxed mesh, the recipe for the rows that it began as, and its estimate. */
    public record Stretch(Task task, Recipe recipe, Mesh mesh, double logLoad) {}

    /** How far from its axis any beam is relied on, in its own widths. */
    public double largestOffset() {
        return stretches.stream()
                .mapToDouble(each -> each.mesh.largestOffset(task.sky::contains))
                .max()
                .orElseThrow();
    }

    public boolean covers() {
        return shortfall == 0;
    }

    /** With any confirmations; infinite if it does not cover. */
    public double load() {
        return covers()
                ? beams.stream().mapToDouble(Beam::dwellTime).sum()
                        / frameTime
                        * task.scenario.detector().loadFactor()
                : Double.POSITIVE_INFINITY;
    }

    public Proof proof() {
        return new Proof(task.scenario, task.sky, task.need, beams);
    }

    /** The cheaper; and of two that do not cover, the nearer. */
    Layout or(Layout other) {
        boolean bothCover = covers() && other.covers();
        return (bothCover ? load() <= other.load() : shortfall <= other.shortfall) ? this : other;
    }

    /** The layouts of the stretches of a task's sky, which have one frame time, as one. */
    static Layout joined(Task whole, List<Layout> stretches) {
        return new Layout(
                whole,
                stretches.stream().flatMap(each -> each.beams.stream()).toList(),
                stretches.get(0).frameTime,
                stretches.stream().mapToDouble(Layout::shortfall).max().orElseThrow(),
                stretches.stream().flatMap(each -> each.stretches.stream()).toList());
    }
}
