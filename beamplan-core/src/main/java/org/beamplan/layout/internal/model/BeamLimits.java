package org.beamplan.layout.internal.model;

import org.beamplan.internal.Crossing;
import org.beamplan.scenario.Interval;

/**
 * The spans within which one beam chooses its widths and dwell, in the forms that inner loops want, and the best widths
 * in closed form. Along one axis, (p / 4) ln θ² + pattern(Δ² / θ²) is least at one value of s = Δ² / θ², whatever Δ.
 */
public final class BeamLimits {
    public final double minLogDwell;
    public final double maxLogDwell;
    public final Interval dwells;
    public final Interval widthsU;
    public final Interval widthsV;

    // How the cost grows with ln(dwell) under the longest dwell and over it, as a share of that dwell.
    public final double leastPrice;
    public final double mostPrice;

    /** The price of the longest dwell from which a relaxation starts. */
    public final double firstPrice;

    /** 1 / s at the least loss. */
    public final double widthPerOffset;

    private final BeamLaw law;
    private final double minU;
    private final double maxU;
    private final double minV;
    private final double maxV;
    private final double leastWidthLoss;

    private BeamLimits(
            BeamLaw law,
            double widthPerOffset,
            Interval widthsU,
            Interval widthsV,
            Interval dwells,
            double leastPrice,
            double mostPrice,
            double firstPrice) {
        this.firstPrice = firstPrice;
        this.leastPrice = leastPrice;
        this.mostPrice = mostPrice;
        this.law = law;
        this.widthPerOffset = widthPerOffset;
        this.widthsU = widthsU;
        this.widthsV = widthsV;
        this.dwells = dwells;
        minLogDwell = Math.log(dwells.min());
        maxLogDwell = Math.log(dwells.max());
        minU = widthsU.min() * widthsU.min();
        maxU = widthsU.max() * widthsU.max();
        minV = widthsV.min() * widthsV.min();
        maxV = widthsV.max() * widthsV.max();
        leastWidthLoss = law.widthExponent / 4 * Math.log(minU * minV);
    }

    /** All that the radar allows, with each list taken as its span. */
    public static BeamLimits of(BeamLaw law) {
        double logS = Crossing.lastAtOrBelowZero(
                        x -> Math.exp(x) * law.pattern.softSlope(Math.exp(x)) - law.widthExponent / 4,
                        0,
                        -30,
                        30,
                        1e-12)
                .orElseThrow();
        return new BeamLimits(
                law,
                Math.exp(-logS),
                law.widthsU.span(),
                law.widthsV.span(),
                law.dwells.span(),
                0,
                Double.POSITIVE_INFINITY,
                0);
    }

    /** Only the longest dwell, which every cell is expected to need. */
    BeamLimits withLongestDwell(double price) {
        return new BeamLimits(
                law,
                widthPerOffset,
                widthsU,
                widthsV,
                new Interval(dwells.max(), dwells.max()),
                0,
                Double.MAX_VALUE,
                price);
    }

    /** One dwell, from which a beam may still stray at a price. */
    public BeamLimits withDwell(double dwell, double priceUnder, double priceOver) {
        return new BeamLimits(
                law, widthPerOffset, widthsU, widthsV, new Interval(dwell, dwell), priceUnder, priceOver, 1);
    }

    /** Whether the prices alone say what a dwell costs beyond the one that is allowed. */
    public boolean isPriced() {
        return leastPrice > 0 || mostPrice < Double.POSITIVE_INFINITY;
    }

    public BeamLimits withWidthU(double width) {
        Interval pinned = new Interval(width, width);
        return new BeamLimits(
                law, widthPerOffset, pinned, law.isRound ? pinned : widthsV, dwells, leastPrice, mostPrice, firstPrice);
    }

    public BeamLimits withWidthV(double width) {
        return new BeamLimits(
                law, widthPerOffset, widthsU, new Interval(width, width), dwells, leastPrice, mostPrice, firstPrice);
    }

    /** The squared width along u that gives the most SNR at squared offsets along u and v. */
    public double widthSquaredU(double offsetU, double offsetV) {
        double free = widthPerOffset * (law.isRound ? (offsetU + offsetV) / 2 : offsetU);
        return free < minU ? minU : free > maxU ? maxU : free;
    }

    public double widthSquaredV(double offsetU, double offsetV) {
        double free = widthPerOffset * (law.isRound ? (offsetU + offsetV) / 2 : offsetV);
        return free < minV ? minV : free > maxV ? maxV : free;
    }

    public boolean isFreeU(double widthSquared) {
        return widthSquared > minU && widthSquared < maxU;
    }

    public boolean isFreeV(double widthSquared) {
        return widthSquared > minV && widthSquared < maxV;
    }

    public double widthLoss(double squaredU, double squaredV) {
        return squaredU == minU && squaredV == minV
                ? leastWidthLoss
                : law.widthExponent / 4 * Math.log(squaredU * squaredV);
    }

    /** The width and shape loss of the best beam, for squared offsets along u and v. */
    public double leastLossAt(double offsetU, double offsetV) {
        double squaredU = widthSquaredU(offsetU, offsetV);
        double squaredV = widthSquaredV(offsetU, offsetV);
        return widthLoss(squaredU, squaredV)
                + law.pattern.softLoss(offsetU / squaredU)
                + law.pattern.softLoss(offsetV / squaredV);
    }
}
