package org.beamplan.layout.internal.search;

import org.beamplan.layout.internal.estimate.Task;

/** Gives a smooth sky to the mesh, and a rough one to the cover. The layout does not cover if none was found that does. */
public final class LayoutSearch {
    private LayoutSearch() {}

    /** Plans always take the seed 0. Others show how much a load owes to chance. */
    public static Layout run(Task task, long seed) {
        return task.isRough() ? RoughSearch.run(task, seed) : MeshSearch.run(task, 1, seed);
    }

    /** A much shorter search that goes on from a layout for a task like this one; or else a fresh one. */
    public static Layout runFrom(Layout earlier, Task task) {
        return (task.isRough() ? RoughSearch.runFrom(earlier, task) : MeshSearch.runFrom(earlier, task))
                .filter(Layout::covers)
                .orElseGet(() -> run(task, 0));
    }
}
