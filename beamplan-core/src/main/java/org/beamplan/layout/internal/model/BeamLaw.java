package org.beamplan.layout.internal.model;

import org.beamplan.layout.Beam;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * The SNR formula in logarithms. A beam of width θ and dwell t gives, at an offset Δ from its axis, the level
 *
 * <pre>sensitivity + ln t - p ln θ - rollOff (Δ / θ)² + m ln w</pre>
 *
 * <p>The last three terms are its losses: of width, of shape and of scan.
 */
public final class BeamLaw {
    public final double widthExponent;
    public final double rollOff;
    public final double scanExponent;
    /** The level on the axis of a beam of unit width and dwell, at broadside. */
    public final double sensitivity;

    public final double minLogDwell;
    public final double maxLogDwell;
    public final Interval dwells;
    public final Interval widths;
    private final double minWidthSquared;
    private final double maxWidthSquared;
    private final double leastWidthLoss;

    public BeamLaw(Scenario scenario) {
        widthExponent = scenario.radar().beamWidthExponent();
        rollOff = scenario.radar().rollOff();
        scanExponent = scenario.radar().scanLossExponent();
        sensitivity = Math.log(scenario.radar().onAxisSnr(scenario.range(), 1, 1));
        dwells = scenario.radar().dwellTime();
        widths = scenario.radar().beamWidth();
        minLogDwell = Math.log(dwells.min());
        maxLogDwell = Math.log(dwells.max());
        minWidthSquared = widths.min() * widths.min();
        maxWidthSquared = widths.max() * widths.max();
        leastWidthLoss = widthExponent * Math.log(widths.min());
    }

    /** The level on a beam's axis, before scan loss. */
    public double peak(Beam beam) {
        return sensitivity + Math.log(beam.dwellTime()) - widthExponent * Math.log(beam.width());
    }

    /** The level on the axis of the narrowest beam at the longest dwell, before scan loss. */
    public double highestPeak() {
        return sensitivity + maxLogDwell - leastWidthLoss;
    }

    /** The squared width that gives the most SNR at a squared offset from the axis. */
    public double bestWidthSquared(double offsetSquared) {
        double free = 2 * rollOff / widthExponent * offsetSquared;
        return free < minWidthSquared ? minWidthSquared : free > maxWidthSquared ? maxWidthSquared : free;
    }

    public boolean isFree(double widthSquared) {
        return widthSquared > minWidthSquared && widthSquared < maxWidthSquared;
    }

    public double widthLoss(double widthSquared) {
        return widthSquared == minWidthSquared ? leastWidthLoss : widthExponent / 2 * Math.log(widthSquared);
    }

    /** The width and shape loss of the best beam for a squared offset. */
    public double leastLossAt(double offsetSquared) {
        double widthSquared = bestWidthSquared(offsetSquared);
        return widthLoss(widthSquared) + rollOff * offsetSquared / widthSquared;
    }

    /** Infinite at and behind the face's plane, unless there is no scan loss. */
    public double scanLoss(double w) {
        if (scanExponent == 0) {
            return 0;
        }
        return w > 0 ? -scanExponent * Math.log(w) : Double.POSITIVE_INFINITY;
    }
}
