package org.beamplan.layout.internal.relax;

import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.layout.internal.mesh.Points;
import org.beamplan.layout.internal.need.Gates;

/**
 * The pull of one point on one beam in clutter. Each of the point's gates is a requirement with a price and a slope of its
 * own, or the beam would swing to and fro between those that are nearly level. One instance is refilled for many points.
 */
final class GatePulls {
    private static final int GATES = 3;

    /** A gate without a price that asks for less than this share of the most is passed over. */
    private static final double FAINT = 0.5;

    // The shares of the pull that each echo causes, and that the boundary's gate does.
    double rainShare;
    double groundShare;
    double boundaryShare;

    // By how much the slopes of the gates that pull are over those of the demand in noise.
    double steeperU;
    double steeperV;

    private final Tilt tilt;
    private final double scanExponent;
    private final double[] prices = new double[GATES];

    GatePulls(Tilt tilt, double scanExponent) {
        this.tilt = tilt;
        this.scanExponent = scanExponent;
    }

    /**
     * Returns the sum of the gates' pulls, and moves their shares of the slot's price towards them.
     *
     * @param demand the point's, in noise
     * @param given by the beam to the point, in ln S
     */
    double pull(Points points, int slot, Demands demands, int point, Cell cell, double demand, double given) {
        Gates gates = demands.gates[point];
        Exposure exposure = cell.exposure;
        rainShare = groundShare = boundaryShare = steeperU = steeperV = 0;
        if (gates == null || exposure == null) {
            return 0;
        }
        float[] shares = points.nearerShares();
        prices[1] = points.price[slot] * shares[2 * slot];
        prices[2] = points.price[slot] * shares[2 * slot + 1];
        prices[0] = Math.max(0, points.price[slot] - prices[1] - prices[2]);
        double u = points.u[point];
        double v = points.v[point];
        double faint = FAINT * gates.most(exposure.rain, exposure.ground);
        double perW = demands.perW[point];
        double total = 0;
        double nearestToPulling = Double.NEGATIVE_INFINITY;
        for (int gate = 0; gate < GATES; gate++) {
            double price = prices[gate];
            prices[gate] *= 1 - PointStep.PRICE_RATE;
            double sum = gates.sum(gate, exposure.rain, exposure.ground);
            if (sum == 0 || (sum < faint && price < cell.idleForce)) {
                continue;
            }
            double asked = gates.read(gate, exposure.rain, exposure.ground);
            double perSine = gates.perSinElevation();
            double outwards =
                    ((gates.noiseShare - gates.perNeed()) * scanExponent * perW - perSine * tilt.sin()) * perW;
            double slopeU = outwards * u;
            double slopeV = outwards * v + perSine * tilt.cos();
            asked += gates.perNeed() * (demand - demands.valueOfGates[point])
                    + slopeU * (u - demands.u[point])
                    + slopeV * (v - demands.v[point]);
            double pull = price + cell.stiffness * (asked - given - exposure.pardon);
            nearestToPulling = pull > nearestToPulling ? pull : nearestToPulling;
            if (pull > 0) {
                total += pull;
                prices[gate] += PointStep.PRICE_RATE * pull;
                rainShare += pull * gates.rainShare;
                groundShare += pull * gates.groundShare;
                boundaryShare += pull * gates.perNeed();
                steeperU += pull * (slopeU + (gates.perNeed() - 1) * demands.perU[point]);
                steeperV += pull * (slopeV + (gates.perNeed() - 1) * demands.perV[point]);
            }
        }
        if (total == 0) {
            // A gate that is about to pull must already slow the beam.
            gates.demand(exposure.rain, exposure.ground);
            rainShare = gates.rainShare;
            groundShare = gates.groundShare;
            return Math.max(-Double.MAX_VALUE / 4, nearestToPulling);
        }
        double perPrice = 1 / (prices[0] + prices[1] + prices[2]);
        shares[2 * slot] = (float) (prices[1] * perPrice);
        shares[2 * slot + 1] = (float) (prices[2] * perPrice);
        double perPull = 1 / total;
        rainShare *= perPull;
        groundShare *= perPull;
        boundaryShare *= perPull;
        steeperU *= perPull;
        steeperV *= perPull;
        return total;
    }
}
