package org.beamplan.layout;

import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * The SNR formula in logarithms. A beam's "need" is p ln θ plus its worst shape and scan loss over what it must cover;
 * then ln(dwell) = need + ln S - sensitivity. Need does not depend on range or power.
 */
final class BeamLaw {
    final double widthExponent;
    final double rollOff;
    final double scanExponent;
    /** ln S on the axis of a beam of unit width and dwell, at broadside and the required range. */
    final double sensitivity;

    final double minLogDwell;
    final double maxLogDwell;
    final Interval dwells;
    final Interval widths;
    private final double minWidthSquared;
    private final double maxWidthSquared;
    private final double narrowestNeed;

    BeamLaw(Scenario scenario) {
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
        narrowestNeed = widthExponent * Math.log(widths.min());
    }

    /** The squared width that gives the most SNR at a squared offset from the axis. */
    double bestWidthSquared(double offsetSquared) {
        double free = 2 * rollOff / widthExponent * offsetSquared;
        return free < minWidthSquared ? minWidthSquared : free > maxWidthSquared ? maxWidthSquared : free;
    }

    boolean isFree(double widthSquared) {
        return widthSquared > minWidthSquared && widthSquared < maxWidthSquared;
    }

    double needOnAxis(double widthSquared) {
        return widthSquared == minWidthSquared ? narrowestNeed : widthExponent / 2 * Math.log(widthSquared);
    }

    /** The need of the best beam for a squared offset, before scan loss. */
    double needAt(double offsetSquared) {
        double widthSquared = bestWidthSquared(offsetSquared);
        return needOnAxis(widthSquared) + rollOff * offsetSquared / widthSquared;
    }

    /** -m ln w; infinite at and behind the face's plane, unless there is no scan loss. */
    double scanLoss(double w) {
        if (scanExponent == 0) {
            return 0;
        }
        return w > 0 ? -scanExponent * Math.log(w) : Double.POSITIVE_INFINITY;
    }

    /** ln S that the longest dwell gives a beam of this need. */
    double bestLogSnr(double need) {
        return sensitivity + maxLogDwell - need;
    }
}
