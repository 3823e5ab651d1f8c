package org.beamplan.layout.internal.relax;

import java.util.Optional;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Elastic;
import org.beamplan.layout.internal.model.Task;

/** What meshes are relaxed for: a task itself or, where its dwell is pinned and its frame time held, its {@link Elastic} stand-in. */
public record Objective(Task task, Task relaxed, Optional<Elastic> elastic) {
    /** With more, one beam hardly matters, and a few cells always lag when all must share one margin. */
    private static final int FEW_BEAMS = 140;

    /** Fixed rows may have to be far denser than a lattice, which only the margin shows. */
    private static final int FEW_IN_BARS = 600;

    /** In ln(frame time). */
    private static final double AT_END = 0.02;

    public static Objective of(EdgelessModel model) {
        Task task = model.task;
        boolean isFrameHeld = model.bestLogFrame() < task.logFrames.min() + AT_END
                || model.bestLogFrame() > task.logFrames.max() - AT_END;
        if (task.law.dwells.span().length() > 0
                || model.beamCount() > (task.scenario.sector().bars().isPresent() ? FEW_IN_BARS : FEW_BEAMS)) {
            return new Objective(task, task, Optional.empty());
        }
        Optional<Elastic> elastic = isFrameHeld ? Optional.of(new Elastic(model)) : Optional.empty();
        return new Objective(
                task,
                elastic.map(standIn -> standIn.task)
                        .orElseGet(() -> task.withNeed(task.table, task.logFrames, 1 / model.needPerLogBeams())),
                elastic);
    }

    public boolean isDwellPinned() {
        return task.law.dwells.span().length() == 0;
    }

    public boolean isElastic() {
        return elastic.isPresent();
    }

    public boolean hasListedDwells() {
        return task.law.dwells.isListed() && !isDwellPinned();
    }

    double logLoad(double estimate, int cells) {
        return elastic.map(standIn -> standIn.logLoad(estimate, cells)).orElse(estimate);
    }

    double surplus(double estimate, int cells) {
        return elastic.map(standIn -> standIn.surplus(estimate, cells)).orElse(0.0);
    }

    double logFrame(double lastEntry, double estimate, int cells) {
        return elastic.map(standIn -> standIn.logFrame(estimate, cells)).orElse(task.logFrames.clamp(lastEntry));
    }
}
