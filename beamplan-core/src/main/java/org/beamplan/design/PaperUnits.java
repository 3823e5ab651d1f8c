package org.beamplan.design;

import org.beamplan.design.internal.RoundBeams;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;

/**
 * The paper's dimensionless quantities, with its references: the shortest dwell, a beam e^(1/2) times the narrowest, and
 * the time to close the required range. Then load = eta r_d / ((r_theta spacing)^q r_f).
 */
public final class PaperUnits {
    private final Scenario scenario;
    private final double referenceWidth;
    private final double referenceDwell;
    private final double referenceSnr;

    private PaperUnits(Scenario scenario) {
        this.scenario = scenario;
        Radar radar = RoundBeams.of(scenario);
        referenceWidth = radar.beamWidth().min() * Math.exp(0.5);
        referenceDwell = radar.dwellTime().min();
        referenceSnr = radar.onAxisSnr(scenario.range(), referenceWidth, referenceDwell);
    }

    /** The references for a scenario. */
    public static PaperUnits of(Scenario scenario) {
        return new PaperUnits(scenario);
    }

    /** S_0: the linear on-axis SNR of the reference beam and dwell, at the required range. */
    public double referenceSnr() {
        return referenceSnr;
    }

    /** r_S, for a linear SNR. */
    public double rS(double snr) {
        return snr / referenceSnr;
    }

    /** r_theta, for a beam width in radians. */
    public double rTheta(double beamWidth) {
        return beamWidth / referenceWidth;
    }

    /** r_d, for a dwell time in seconds. */
    public double rD(double dwellTime) {
        return dwellTime / referenceDwell;
    }

    /** r_f, for a frame time in seconds. */
    public double rF(double frameTime) {
        return scenario.closureRatio(frameTime);
    }

    /** eta, the load when all four dimensionless parameters are 1. */
    public double eta() {
        return BeamCurve.beams(scenario.sector().extent(), scenario.sector().dimension(), referenceWidth, 1)
                * scenario.closureRatio(referenceDwell)
                * scenario.detector().loadFactor();
    }
}
