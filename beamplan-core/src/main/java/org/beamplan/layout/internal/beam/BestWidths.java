package org.beamplan.layout.internal.beam;

import org.beamplan.internal.Crossing;

/**
 * The widths that give the most SNR at an offset from the axis, in closed form. Along one axis, (p / 4) ln θ² + pattern(Δ²
 * / θ²) is least at one value of Δ² / θ², whatever Δ. Each list of widths is taken as its span.
 */
public final class BestWidths {
    private final BeamLaw law;

    /** θ / Δ at the least loss. */
    private final double widthPerOffset;

    public BestWidths(BeamLaw law) {
        this.law = law;
        double logS = Crossing.lastAtOrBelowZero(
                        x -> Math.exp(x) * law.pattern.softSlope(Math.exp(x)) - law.widthExponent / 4, 0, -30, 30, 1e-6)
                .orElseThrow();
        widthPerOffset = Math.exp(-logS / 2);
    }

    /** For squared offsets along u and v. */
    public Widths at(double squaredU, double squaredV) {
        double mean = (squaredU + squaredV) / 2;
        return new Widths(
                law.widthsU.span().clamp(widthPerOffset * Math.sqrt(law.isRound ? mean : squaredU)),
                law.widthsV.span().clamp(widthPerOffset * Math.sqrt(law.isRound ? mean : squaredV)));
    }

    /** The width and shape loss of that beam. */
    public double lossAt(double squaredU, double squaredV) {
        Widths widths = at(squaredU, squaredV);
        return law.widthLoss(widths)
                + law.losses.softLoss(squaredU / (widths.u() * widths.u()))
                + law.losses.softLoss(squaredV / (widths.v() * widths.v()));
    }
}
