package org.beamplan.layout.internal.relax;

import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.beam.ClutterCells;
import org.beamplan.layout.internal.beam.Widths;

/** How much rain one beam takes in while it is being relaxed, and the force with which that acts on the beam. */
final class Exposure {
    /** The beam's peak times its cell of rain, as the gates take it. */
    double rain;

    /** Summed over the points during a step: the part of their pulls that the echo causes. */
    double rainForce;

    ClutterCells.Cell inRain = ClutterCells.Cell.NONE;

    /**
     * In ln S, what the beam is let off, at a price. No dwell mends a cell that is too large for its clutter, so this plays
     * the part that overrunning the longest dwell plays in noise.
     */
    double pardon;

    void update(Cell cell, BeamLaw law, ClutterCells cells) {
        Widths widths = new Widths(1 / Math.sqrt(cell.perSquaredWidthU), 1 / Math.sqrt(cell.perSquaredWidthV));
        inRain = cells.rain(cell.u, cell.v, widths);
        double peak = Math.exp(cell.peak - cell.sensitivity + law.sensitivity);
        rain = peak * inRain.size();

        rainForce = 0;
    }
}
