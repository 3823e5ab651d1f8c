package org.beamplan.detection;

import org.beamplan.internal.Check;

/**
 * Alert-confirm: when any cell of a beam crosses a low threshold, a second dwell follows at once and tests that cell. A
 * detection needs both.
 *
 * @param cells C, the resolution cells of a beam
 * @param alertProbability the alert's false-alarm probability for one cell, up to 0.5
 * @param dwellRatio the confirmation's length over the alert's, from 0.01 to 100
 */
public record Confirmation(int cells, double alertProbability, double dwellRatio) {
    /** Checks the values. */
    public Confirmation {
        Check.positive("cells", cells);
        Check.within("alertProbability", alertProbability, Detector.MIN_FALSE_ALARM_PROBABILITY, 0.5);
        Check.within("dwellRatio", dwellRatio, 0.01, 100);
    }
}
