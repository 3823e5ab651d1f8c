package org.beamplan.layout.internal.relax;

import java.util.Optional;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.BeamLimits;
import org.beamplan.layout.internal.model.Widths;
import org.beamplan.scenario.internal.Allowed;

/**
 * Brings a relaxed mesh to the widths and dwells that the radar lists, by degrees, relaxing it in between.
 *
 * <p>Any width will do at some dwell, so widths are simply pinned, those nearest to a listed one first. The cost of a
 * listed dwell is a staircase, with no slope to follow. It starts as the chords between its steps, which are then bent
 * into it, ever steeper above each listed dwell and flatter below: graduated non-convexity (Blake and Zisserman, Visual
 * Reconstruction, 1987).
 */
final class Rounding {
    /** In each stage, how near to a listed width one is pinned, as a share of the gap between two. */
    private static final double[] NEARNESSES = {0.15, 0.3, 0.5};

    /** In each stage, the factor by which the chords are bent. */
    private static final double[] BENDS = {1.1, 1.5, 2, 3, 5, 8};

    private static final double LAST_BEND = 12;

    /** The share of a step in ln(dwell) by which a cell that moves up relieves its neighbours. */
    private static final double RELIEF = 0.2;

    private final MeshCost cost;
    private final BeamLaw law;

    Rounding(MeshCost cost, BeamLaw law) {
        this.cost = cost;
        this.law = law;
    }

    void run(Runnable relax) {
        for (int stage = 0; stage < NEARNESSES.length && (law.widthsU.isListed() || law.widthsV.isListed()); stage++) {
            for (int c = 0; c < cost.limits.length; c++) {
                cost.limits[c] = withWidthsPinned(cost.limits[c], cost.choices[c].widths(), NEARNESSES[stage]);
            }
            relax.run();
        }
        for (int stage = 0;
                stage < BENDS.length
                        && law.dwells.isListed()
                        && law.dwells.span().length() > 0;
                stage++) {
            bend(BENDS[stage]);
            relax.run();
        }
    }

    /**
     * Moves cells that could not be pressed under their listed dwell to the next. Neighbours share an overrun, and one that
     * moves up relieves the rest, so overruns are added up along the scan and a cell moves whenever they come to enough.
     */
    void giveWay() {
        double owed = 0;
        for (int c = 0; c < cost.limits.length && law.dwells.isListed(); c++) {
            double listed = cost.limits[c].dwells.max();
            double next = law.dwells.atLeast(Math.nextUp(listed));
            double overrun = cost.choices[c].logDwell() - Math.log(listed);
            owed += Math.max(0, overrun);
            boolean movesUp = overrun > 0 && next > listed && owed > RELIEF * Math.log(next / listed);
            owed = movesUp ? 0 : owed;
            double dwell = Math.exp(cost.choices[c].logDwell());
            cost.limit(c, aroundListedDwell(cost.limits[c], movesUp ? Math.max(next, dwell) : dwell, LAST_BEND));
        }
    }

    private void bend(double bend) {
        for (int c = 0; c < cost.limits.length && law.dwells.isListed(); c++) {
            cost.limit(c, aroundListedDwell(cost.limits[c], Math.exp(cost.choices[c].logDwell()), bend));
        }
    }

    private BeamLimits withWidthsPinned(BeamLimits limits, Widths widths, double nearness) {
        BeamLimits alongU =
                near(law.widthsU, widths.u(), nearness).map(limits::withWidthU).orElse(limits);
        return law.isRound
                ? alongU
                : near(law.widthsV, widths.v(), nearness)
                        .map(alongU::withWidthV)
                        .orElse(alongU);
    }

    private static Optional<Double> near(Allowed allowed, double value, double nearness) {
        double share = shareOfGap(allowed, value);
        return !allowed.isListed() || Math.min(share, 1 - share) > nearness
                ? Optional.empty()
                : Optional.of(share < 0.5 ? allowed.atMost(value) : allowed.atLeast(value));
    }

    /** The bent chords of two neighbouring dwells cross at the share 1 / (1 + bend) of the gap between them. */
    private BeamLimits aroundListedDwell(BeamLimits limits, double dwell, double bend) {
        Allowed dwells = law.dwells;
        double listed = shareOfGap(dwells, dwell) < 1 / (1 + bend) ? dwells.atMost(dwell) : dwells.atLeast(dwell);
        double down = dwells.atMost(Math.nextDown(listed)) / listed;
        double up = dwells.atLeast(Math.nextUp(listed)) / listed;
        return limits.withDwell(
                listed,
                down == 1 ? 0 : (down - 1) / Math.log(down) / bend,
                up == 1 ? Double.POSITIVE_INFINITY : (up - 1) / Math.log(up) * bend);
    }

    private static double shareOfGap(Allowed allowed, double value) {
        double below = allowed.atMost(value);
        double above = allowed.atLeast(value);
        return below == above ? 0 : Math.log(value / below) / Math.log(above / below);
    }
}
