package org.beamplan.layout.internal.model;

import org.beamplan.internal.Crossing;
import org.beamplan.scenario.Interval;

/**
 * A stand-in for a task whose dwell is pinned and whose frame time is held. There every layout that covers with so many beams costs the same, which
 * leaves a relaxation no slope to follow. In the stand-in the need rises evenly with ln(frame time), without limit, so
 * the cheapest layout of a mesh is the one with the greatest least margin: the classic covering problem.
 */
public final class Elastic {
    /** How far the stand-in's ln(frame time) may go either way. */
    private static final double REACH = 30;

    // In ln(load) for each unit of that: a shortfall costs more than the beams that would mend it, and a surplus is
    // worth little.
    private static final double SHORTFALL_PRICE = 1.4;
    private static final double SURPLUS_WORTH = 0.1;

    private final Task real;
    private final double base;

    /** The rise in need that takes e times as many beams. */
    private final double slope;

    private final double floorHeight;
    private final double baseNeed;

    /** What meshes are relaxed for. */
    public final Task task;

    public Elastic(EdgelessModel model) {
        real = model.task;
        base = model.bestLogFrame();
        slope = model.needPerLogBeams();
        floorHeight = Math.sin(real.region.elevation().min());
        baseNeed = real.table.at(base).level().at(floorHeight);
        task = real.withNeed(real.table.tilted(base, slope), new Interval(base - REACH, base + REACH), 1 / slope);
    }

    /** The stand-in's ln(frame time) over the first, that a mesh of so many cells is heading for. */
    private double stretch(double estimate, int cells) {
        return Math.log(cells) + real.limits.maxLogDwell - estimate - base;
    }

    /** How much of that is left at a real ln(frame time). */
    private double spare(double stretch, double logFrame) {
        return stretch - (real.table.at(logFrame).level().at(floorHeight) - baseNeed) / slope;
    }

    /** The longest real one that such a mesh can serve, or else the shortest. */
    public double logFrame(double estimate, int cells) {
        double stretch = stretch(estimate, cells);
        Interval span = real.logFrames;
        return span.length() == 0
                ? span.min()
                : Crossing.lastAtOrBelowZero(logFrame -> -spare(stretch, logFrame), base, span.min(), span.max(), 1e-5)
                        .orElse(span.min());
    }

    /** In ln(beams): negative if the mesh does not cover. */
    public double surplus(double estimate, int cells) {
        return spare(stretch(estimate, cells), logFrame(estimate, cells));
    }

    /** The logarithm of the real load, leaning towards meshes that just cover. */
    public double logLoad(double estimate, int cells) {
        double surplus = surplus(estimate, cells);
        return Math.log(cells)
                + real.limits.maxLogDwell
                - logFrame(estimate, cells)
                - surplus * (surplus < 0 ? SHORTFALL_PRICE : SURPLUS_WORTH);
    }
}
