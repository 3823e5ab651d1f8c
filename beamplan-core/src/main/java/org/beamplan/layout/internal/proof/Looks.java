package org.beamplan.layout.internal.proof;

import java.util.function.IntToDoubleFunction;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.layout.internal.need.Gates;
import org.beamplan.layout.internal.need.Gating;
import org.beamplan.layout.internal.need.Need;
import org.beamplan.scenario.Sightline;

/** What a set of beams gives one direction, at any range. Its values are no bounds. */
public final class Looks {
    /** The logarithms of a target's echo and of what is left of the rain's and the ground's, over the noise. */
    public record Levels(double target, double rain, double ground) {}

    private final BeamField field;
    private final Need need;
    private final BeamLaw law;
    private final Tilt.Cosines at;
    private final double sinElevation;
    private final double scanLoss;
    private final double leastDwell;

    Looks(BeamField field, Need need, BeamLaw law, Tilt tilt, Direction direction) {
        this.field = field;
        this.need = need;
        this.law = law;
        at = tilt.cosines(direction);
        // Only clutter needs it, and a map comes here a million times.
        sinElevation = law.clutter == null ? Double.NaN : Math.sin(direction.elevation());
        scanLoss = at.w() <= 0 ? Double.POSITIVE_INFINITY : law.scanLoss(at.w());
        leastDwell = law.roundTrips.leastDwell(direction.azimuth(), direction.elevation());
    }

    /**
     * The best beam's ln S over its demand, which holds the scan loss and is never under the least. The beam must wait
     * for the echo from the boundary, and from a range in metres if that is farther.
     */
    private double bestOver(IntToDoubleFunction demand, double least, double range) {
        double dwell = Math.max(leastDwell, law.roundTrips.scenario().leastDwell(range));
        int best = at.w() <= 0 ? -1 : field.best(at.u(), at.v(), dwell, demand, least);
        return best < 0 ? Double.NEGATIVE_INFINITY : field.logSnr(best, at.u(), at.v()) - demand.applyAsDouble(best);
    }

    /** The best beam's ln S over a need, in noise alone. */
    double inNoiseOver(double needed) {
        return inNoiseOver(needed, 0);
    }

    private double inNoiseOver(double needed, double range) {
        return bestOver(beam -> scanLoss + needed, scanLoss + needed, range);
    }

    double over(ClutterDemand demand, double azimuth) {
        demand.towards(azimuth, sinElevation, scanLoss);
        return bestOver(beam -> demand.at(beam, 0, 0), demand.least(), 0);
    }

    /** The logarithm of the SNR over the SINR, for the best beam at the gate that decides; 0 if no beam lights it. */
    double lossTo(ClutterDemand demand, double azimuth) {
        demand.towards(azimuth, sinElevation, scanLoss);
        int best = field.best(at.u(), at.v(), leastDwell, beam -> demand.at(beam, 0, 0), demand.least());
        if (best < 0) {
            return 0;
        }
        demand.at(best, 0, 0);
        return -Math.log(demand.noiseShare);
    }

    /** The best beam's margin if the boundary were a line's, with so much ln S needed there and at the nearer gates. */
    double marginAlong(Sightline line, double logSinr, double nearerLogSinr) {
        double needed = need.toBoundary(line) + logSinr;
        if (law.clutter == null) {
            return inNoiseOver(needed, line.boundary());
        }
        Gates gates = need.gatesAlong(line, sinElevation, logSinr, nearerLogSinr, scanLoss);
        return bestOver(
                beam -> Math.log(gates.most(field.rainExposure(beam), field.groundExposure(beam))),
                scanLoss + needed,
                line.boundary());
    }

    /** The best beam's ln SINR at a range in metres, where ln S is so far under that in free space at the required range. */
    public double logSinr(double range, double toRange) {
        if (law.clutter == null) {
            return inNoiseOver(toRange, range);
        }
        double noise = Math.exp(scanLoss + toRange);
        double rain = Math.exp(need.gating().echoAt(Gating.RAIN, sinElevation, range));
        double ground = Math.exp(need.gating().echoAt(Gating.GROUND, sinElevation, range));
        return bestOver(
                beam -> Math.log(noise + rain * field.rainExposure(beam) + ground * field.groundExposure(beam)),
                scanLoss + toRange,
                range);
    }

    /** Of one beam, likewise. */
    public Levels levels(int beam, double range, double toRange) {
        double fading = scanLoss + toRange;
        double target = field.logSnr(beam, at.u(), at.v()) - fading;
        return law.clutter == null
                ? new Levels(target, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY)
                : new Levels(
                        target,
                        need.gating().echoAt(Gating.RAIN, sinElevation, range)
                                + Math.log(field.rainExposure(beam))
                                - fading,
                        need.gating().echoAt(Gating.GROUND, sinElevation, range)
                                + Math.log(field.groundExposure(beam))
                                - fading);
    }
}
