package org.beamplan.layout.internal.model;

import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.internal.Allowed;

/**
 * The SNR formula in logarithms. A beam of widths θu and θv and dwell t gives, at an offset from its axis, the level
 *
 * <pre>sensitivity + ln t - (p / 2) ln(θu θv) - pattern(Δu / θu) - pattern(Δv / θv) + m ln w</pre>
 *
 * <p>The terms after ln t are its losses: of width, of shape and of scan.
 */
public final class BeamLaw {
    public final double widthExponent;
    public final BeamPattern pattern;
    public final double scanExponent;

    /** The level on the axis of a beam of unit width and dwell, at broadside. */
    public final double sensitivity;

    /** Whether a beam's two widths must be equal. */
    public final boolean isRound;

    public final Allowed widthsU;
    public final Allowed widthsV;
    public final Allowed dwells;

    public BeamLaw(Scenario scenario) {
        Radar radar = scenario.radar();
        widthExponent = radar.beamWidthExponent();
        pattern = BeamPattern.of(radar);
        scanExponent = radar.scanLossExponent();
        sensitivity = Math.log(radar.onAxisSnr(scenario.range(), 1, 1));
        isRound = radar.elevationBeamWidth().isEmpty();
        widthsU = new Allowed(radar.beamWidth(), radar.beamWidthChoices());
        widthsV = radar.elevationBeamWidth()
                .map(span -> new Allowed(span, radar.elevationBeamWidthChoices()))
                .orElse(widthsU);
        dwells = new Allowed(radar.dwellTime(), radar.dwellTimeChoices());
    }

    public Widths narrowest() {
        return new Widths(widthsU.span().min(), widthsV.span().min());
    }

    public Widths widest() {
        return new Widths(widthsU.span().max(), widthsV.span().max());
    }

    public boolean hasListedValues() {
        return dwells.isListed() || widthsU.isListed() || widthsV.isListed();
    }

    /** The level on a beam's axis, before scan loss. */
    public double peak(Widths widths, double dwell) {
        return sensitivity + Math.log(dwell) - widthLoss(widths);
    }

    /** That of the narrowest beam at the longest dwell. */
    public double highestPeak() {
        return peak(narrowest(), dwells.span().max());
    }

    /** That of the widest beam at the shortest dwell. */
    public double lowestPeak() {
        return peak(widest(), dwells.span().min());
    }

    public double widthLoss(Widths widths) {
        return widthExponent / 2 * Math.log(widths.u() * widths.v());
    }

    /** Infinite at and behind the face's plane, unless there is no scan loss. */
    public double scanLoss(double w) {
        if (scanExponent == 0) {
            return 0;
        }
        return w > 0 ? -scanExponent * Math.log(w) : Double.POSITIVE_INFINITY;
    }
}
