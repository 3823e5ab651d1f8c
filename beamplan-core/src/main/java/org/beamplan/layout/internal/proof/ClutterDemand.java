package org.beamplan.layout.internal.proof;

import static org.beamplan.layout.internal.need.Gating.GROUND;
import static org.beamplan.layout.internal.need.Gating.NOISE;
import static org.beamplan.layout.internal.need.Gating.RAIN;
import static org.beamplan.layout.internal.need.Gating.TERMS;

import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.need.GateBounds;
import org.beamplan.layout.internal.need.GateField;
import org.beamplan.layout.internal.proof.Box.Plane;
import org.beamplan.scenario.Interval;

/**
 * The ln S that each beam must give over a box in clutter, or in one direction. The logarithm of each term of each gate is
 * under a plane, so the demand is under a convex function, and a beam's margin is still worst at a vertex.
 *
 * <p>One instance is refilled for many boxes by one thread.
 */
final class ClutterDemand {
    /** In ln(dwell). A beam that would need more than this, or that no dwell would help, is said to need this much. */
    static final double MOST_WANT = 10;

    /** In ln S. Dwells are sized this far above the gates, so that a later proof has room to show that they meet them. */
    private static final double ROOM = 2 * WeakestSearch.TOLERANCE;

    // Of the gate that decided the last demand: its slopes across the box, and the share of it that is noise.
    double perX;
    double perY;
    double noiseShare;

    final GateField gates;

    private final BeamField field;
    private final GateBounds bounds = new GateBounds();

    // The planes of the terms' logarithms.
    private final double[] middles = new double[bounds.atLow.length];
    private final double[] alongX = new double[middles.length];
    private final double[] alongY = new double[middles.length];

    // The terms at one place, not as logarithms.
    private final double[] terms = new double[middles.length];
    private double termsX = Double.NaN;
    private double termsY;

    ClutterDemand(GateField gates, BeamField field) {
        this.gates = gates;
        this.field = field;
    }

    ClutterDemand over(Box box, BeamLaw law) {
        Plane scanLoss = box.scanLoss(law);
        gates.over(
                new Interval(box.left(), box.lowRight().azimuth().radians()),
                box.lowLeft().elevation().sin(),
                box.highLeft().elevation().sin(),
                bounds);
        for (int at = 0; at < TERMS * bounds.count; at++) {
            boolean isNoise = at % TERMS == NOISE;
            double rise = bounds.atLow[at] == Double.NEGATIVE_INFINITY ? 0 : bounds.atHigh[at] - bounds.atLow[at];
            middles[at] = bounds.atLow[at] + rise / 2 + box.bulge(rise) + (isNoise ? scanLoss.middle() : 0);
            alongX[at] = isNoise ? scanLoss.perX() : 0;
            alongY[at] = rise / 2 + (isNoise ? scanLoss.perY() : 0);
        }
        termsX = Double.NaN;
        return this;
    }

    /** One direction is the middle of a box of no size. */
    ClutterDemand towards(double azimuth, double sinElevation, double scanLoss) {
        gates.at(azimuth, sinElevation, bounds);
        for (int at = 0; at < TERMS * bounds.count; at++) {
            middles[at] = bounds.atLow[at] + (at % TERMS == NOISE ? scanLoss : 0);
            alongX[at] = alongY[at] = 0;
        }
        termsX = Double.NaN;
        return this;
    }

    private void moveTo(double x, double y) {
        if (x != termsX || y != termsY) {
            termsX = x;
            termsY = y;
            for (int at = 0; at < TERMS * bounds.count; at++) {
                terms[at] = middles[at] == Double.NEGATIVE_INFINITY
                        ? 0
                        : Math.exp(middles[at] + alongX[at] * x + alongY[at] * y);
            }
        }
    }

    /** No beam's demand at the middle is under this. */
    double least() {
        double most = Double.NEGATIVE_INFINITY;
        for (int gate = 0; gate < bounds.count; gate++) {
            most = Math.max(most, middles[TERMS * gate + NOISE]);
        }
        return most;
    }

    /** It sets the fields. */
    double at(int beam, double x, double y) {
        moveTo(x, y);
        double most = 0;
        int worst = 0;
        for (int at = 0; at < TERMS * bounds.count; at += TERMS) {
            double sum = terms[at + NOISE] + echoes(at, beam);
            worst = sum > most ? at : worst;
            most = Math.max(most, sum);
        }
        noiseShare = terms[worst + NOISE] / most;
        double rainShare = terms[worst + RAIN] * field.rainExposure(beam) / most;
        double groundShare = 1 - noiseShare - rainShare;
        perX = noiseShare * alongX[worst + NOISE];
        perY = noiseShare * alongY[worst + NOISE]
                + rainShare * alongY[worst + RAIN]
                + groundShare * alongY[worst + GROUND];
        return Math.log(most);
    }

    private double echoes(int gateAt, int beam) {
        return terms[gateAt + RAIN] * field.rainExposure(beam) + terms[gateAt + GROUND] * field.groundExposure(beam);
    }

    /**
     * By how much a beam that gives this ln S could shorten its ln(dwell), which weakens it against noise alone. The places
     * at which it could do so by any one amount form a convex set, so this too is least at a vertex.
     */
    double spareDwell(int beam, double logSnr, double x, double y) {
        moveTo(x, y);
        double given = Math.exp(logSnr - ROOM);
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < TERMS * bounds.count; at += TERMS) {
            double spare = (given - echoes(at, beam)) / terms[at + NOISE];
            least = spare >= least ? least : spare;
        }
        return least > Math.exp(-MOST_WANT) ? Math.log(least) : -MOST_WANT;
    }
}
