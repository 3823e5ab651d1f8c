package org.beamplan.layout.internal.relax;

import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.beam.ClutterCells;
import org.beamplan.layout.internal.beam.Widths;

/** How much rain and ground one beam takes in while it is being relaxed, and the forces with which that acts on the beam. */
final class Exposure {
    // The beam's peak times each of its clutter cells, as Gates takes them.
    double rain;
    double ground;

    // Summed over the points during a step: the parts of their pulls that each echo causes.
    double rainForce;
    double groundForce;

    ClutterCells.Cell inRain = ClutterCells.Cell.NONE;
    ClutterCells.Cell onGround = ClutterCells.Cell.NONE;

    /**
     * In ln S, what the beam is let off, at a price. No dwell mends a cell that is too large for its clutter, so this plays
     * the part that overrunning the longest dwell plays in noise.
     */
    double pardon;

    private double sinSkyline = -1;

    /**
     * The skyline jumps as a peak comes within the beam, with no slope to warn of it. So a firm beam keeps the highest that
     * it has met, and comes to rest.
     */
    void lookUpSkyline(Cell cell, ClutterCells cells, boolean isFirm) {
        double here = cells.sinSkylineUnder(cell.u, cell.v, Math.exp(cell.logWidthU));
        sinSkyline = isFirm ? Math.max(sinSkyline, here) : here;
    }

    void update(Cell cell, BeamLaw law, ClutterCells cells) {
        Widths widths = new Widths(1 / Math.sqrt(cell.perSquaredWidthU), 1 / Math.sqrt(cell.perSquaredWidthV));
        inRain = cells.rain(cell.u, cell.v, widths);
        onGround = cells.hasGround() ? cells.ground(cell.u, cell.v, widths, sinSkyline) : onGround;
        double peak = Math.exp(cell.peak - cell.sensitivity + law.sensitivity);
        rain = peak * inRain.size();
        ground = peak * onGround.size();
        rainForce = groundForce = 0;
    }
}
