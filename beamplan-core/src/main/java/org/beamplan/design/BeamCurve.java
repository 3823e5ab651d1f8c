package org.beamplan.design;

import java.util.Optional;
import org.beamplan.design.internal.RoundBeams;
import org.beamplan.internal.Check;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;

/**
 * The paper's first subproblem: the cheapest beam width, spacing and dwell for each SNR, in closed form. SNR is linear,
 * at the lattice's weakest point and at the required range.
 */
public final class BeamCurve {
    // Below, "headroom" is ln(ceiling / S) and "edge loss" is c ε², the natural log of the loss at the weakest point.
    // Headroom is spent first on edge loss, then on a shorter dwell, more edge loss, a wider beam, and edge loss again.
    private final Interval widths;
    private final Interval dwells;
    private final double p;
    private final int q;
    private final double edgeLossPerSpacing;
    private final double extent;
    private final double ceiling;
    private final double dwellSpan;
    private final double widthSpan;

    private BeamCurve(Scenario scenario) {
        Radar radar = RoundBeams.of(scenario);
        widths = radar.beamWidth();
        dwells = radar.dwellTime();
        p = radar.beamWidthExponent();
        q = scenario.sector().dimension();
        edgeLossPerSpacing = radar.rollOff() * scenario.sector().lattice().weakestOffsetSquared();
        extent = scenario.sector().extent();
        ceiling = Check.positive(
                "the SNR at the required range", radar.onAxisSnr(scenario.range(), widths.min(), dwells.max()));
        dwellSpan = Math.log(dwells.max() / dwells.min());
        widthSpan = p * Math.log(widths.max() / widths.min());
    }

    /** The curve for a scenario's radar, sector and range. */
    public static BeamCurve of(Scenario scenario) {
        return new BeamCurve(scenario);
    }

    /** The on-axis SNR of the narrowest beam at the longest dwell, which no design reaches. */
    public double ceilingSnr() {
        return ceiling;
    }

    /** The SNR at which a regime gives way to the next: the paper's r_S0 to r_S3 times S_0, then the ceiling. */
    public double snrAtEndOf(Regime regime) {
        return ceiling * Math.exp(-headroomAtEndOf(regime));
    }

    private double headroomAtEndOf(Regime regime) {
        return switch (regime) {
            case WIDEST_BEAM -> p / 2 + dwellSpan + widthSpan;
            case NARROW_THE_BEAM -> p / 2 + dwellSpan;
            case TIGHTEN_SPACING -> q / 2.0 + dwellSpan;
            case LENGTHEN_DWELL -> q / 2.0;
            case LONGEST_DWELL -> 0;
        };
    }

    /** The cheapest beams that give this SNR; empty at and above {@link #ceilingSnr()}. */
    public Optional<Point> atSnr(double snr) {
        double headroom = Math.log(ceiling / Check.positive("snr", snr));
        if (headroom <= 0) {
            return Optional.empty();
        }
        Regime regime = regime(headroom);
        double edgeLoss = edgeLoss(headroom);
        double width = switch (regime) {
            case WIDEST_BEAM -> widths.max();
            case NARROW_THE_BEAM -> widths.clamp(widths.min() * Math.exp((headroom - edgeLoss - dwellSpan) / p));
            default -> widths.min();
        };
        double dwell = switch (regime) {
            case LONGEST_DWELL -> dwells.max();
            case LENGTHEN_DWELL -> dwells.clamp(dwells.max() * Math.exp(edgeLoss - headroom));
            default -> dwells.min();
        };
        double spacing = Math.sqrt(edgeLoss / edgeLossPerSpacing);
        return Optional.of(new Point(regime, width, spacing, dwell, beams(extent, q, width, spacing) * dwell));
    }

    static double beams(double extent, int dimension, double width, double spacing) {
        double step = width * spacing;
        return extent / (dimension == 1 ? step : step * step);
    }

    private Regime regime(double headroom) {
        if (headroom < headroomAtEndOf(Regime.LENGTHEN_DWELL)) {
            return Regime.LONGEST_DWELL;
        }
        if (headroom < headroomAtEndOf(Regime.TIGHTEN_SPACING)) {
            return Regime.LENGTHEN_DWELL;
        }
        if (headroom <= headroomAtEndOf(Regime.NARROW_THE_BEAM)) {
            return Regime.TIGHTEN_SPACING;
        }
        return headroom <= headroomAtEndOf(Regime.WIDEST_BEAM) ? Regime.NARROW_THE_BEAM : Regime.WIDEST_BEAM;
    }

    private double edgeLoss(double headroom) {
        double atShortestDwell = headroom - dwellSpan;
        return Math.max(
                Math.max(Math.min(headroom, q / 2.0), Math.min(atShortestDwell, p / 2)), atShortestDwell - widthSpan);
    }

    /** The growth in ln S for each unit of growth in the log of the scan time. It is piecewise linear in headroom. */
    double snrPerTime(double headroom) {
        return 2 * edgeLoss(headroom) / q;
    }

    /** The headroom at which {@link #snrPerTime} meets a line that starts at the intercept and falls at a positive rate. */
    double headroomOnLine(double intercept, double rate) {
        double a = intercept * q / 2;
        double b = rate * q / 2;
        double beforeDwellEnds = Math.max(a / (1 + b), (a - q / 2.0) / b);
        double beforeWidthEnds = Math.max((a + dwellSpan) / (1 + b), (a - p / 2) / b);
        return Math.min(Math.min(beforeDwellEnds, beforeWidthEnds), (a + dwellSpan + widthSpan) / (1 + b));
    }

    /** The cheapest beams for one SNR. */
    public static final class Point {
        private final Regime regime;
        private final double beamWidth;
        private final double spacingRatio;
        private final double dwellTime;
        private final double scanTime;

        private Point(Regime regime, double beamWidth, double spacingRatio, double dwellTime, double scanTime) {
            this.regime = regime;
            this.beamWidth = beamWidth;
            this.spacingRatio = spacingRatio;
            this.dwellTime = dwellTime;
            this.scanTime = scanTime;
        }

        /** The regime that the SNR falls in. */
        public Regime regime() {
            return regime;
        }

        /** The beam width, in radians. */
        public double beamWidth() {
            return beamWidth;
        }

        /** The spacing, in beam widths. */
        public double spacingRatio() {
            return spacingRatio;
        }

        /** The dwell time, in seconds. */
        public double dwellTime() {
            return dwellTime;
        }

        /** The time to visit every beam once, in seconds. */
        public double scanTime() {
            return scanTime;
        }

        /** These beams, repeated at a frame time in seconds. */
        public Design withFrameTime(double frameTime) {
            return new Design(beamWidth, spacingRatio, dwellTime, frameTime);
        }
    }
}
