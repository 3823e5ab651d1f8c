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

    ClutterCells.Cell inRain = new ClutterCells.Cell(0, 0, 0, 0, 0);
    ClutterCells.Cell onGround = inRain;

    /**
     * In ln S, what the beam is let off, at a price. No dwell mends a cell that is too large for its clutter, so this plays
     * the part that overrunning the longest dwell plays in noise.
     */
    double pardon;

    private double sinSkyline;

    /** The skyline is looked up only between rounds, and is level during one. */
    void update(Cell cell, BeamLaw law, ClutterCells cells, boolean looksUpSkyline) {
        Widths widths = new Widths(1 / Math.sqrt(cell.perSquaredWidthU), 1 / Math.sqrt(cell.perSquaredWidthV));
        sinSkyline = looksUpSkyline ? cells.sinSkylineUnder(cell.u, cell.v, widths.u()) : sinSkyline;
        inRain = cells.rain(cell.u, cell.v, widths);
        onGround = cells.hasGround() ? cells.ground(cell.u, cell.v, widths, sinSkyline) : onGround;
        double peak = Math.exp(cell.peak - cell.sensitivity + law.sensitivity);
        rain = peak * inRain.size();
        ground = peak * onGround.size();
        rainForce = groundForce = 0;
    }
}
