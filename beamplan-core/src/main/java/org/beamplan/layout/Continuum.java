package org.beamplan.layout;

import org.beamplan.design.BeamCurve;
import org.beamplan.internal.Golden;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;

/**
 * A sector without edges: the paper's closed form at every direction, on a perfect lattice whose size follows the scan
 * loss. It sizes the first layouts, and real loads come close to it from above.
 */
final class Continuum {
    /** ln S must stay this far under what a beam's axis gives, or no whole number of beams would cover. */
    static final double LEAST_HEADROOM = 1e-4;

    private static final int AZIMUTH_SAMPLES = 24;
    private static final int ELEVATION_SAMPLES = 8;

    final Scenario scenario;
    final Region region;
    final BeamLaw law;
    final FrameLaw frames;
    /** The most that the worst corner can be given, or the most that is worth having. */
    final double maxLogSnr;

    private final double cornerLogSnr;
    private final BeamCurve beams;
    private final double[] areas = new double[AZIMUTH_SAMPLES * ELEVATION_SAMPLES];
    private final double[] scanLosses = new double[areas.length];

    Continuum(Scenario scenario) {
        this.scenario = scenario;
        region = Region.of(scenario);
        law = new BeamLaw(scenario);
        frames = new FrameLaw(scenario);
        Sector byArea = Sector.of(
                region.azimuth().min(),
                region.azimuth().max(),
                region.elevation().min(),
                region.elevation().max());
        beams = BeamCurve.of(scenario.toBuilder()
                .sector(byArea.withLattice(scenario.sector().lattice()))
                .build());
        cornerLogSnr = law.bestLogSnr(law.needAt(0) + law.scanLoss(region.face().w(region.worstCorner())));
        maxLogSnr = Math.min(frames.maxLogSnr, cornerLogSnr - LEAST_HEADROOM);
        double patch = (region.azimuth().max() - region.azimuth().min())
                * (region.elevation().max() - region.elevation().min())
                / areas.length;
        for (int i = 0; i < areas.length; i++) {
            int row = i / AZIMUTH_SAMPLES;
            Direction direction = new Direction(
                    Region.between(region.azimuth(), (i % AZIMUTH_SAMPLES + 0.5) / AZIMUTH_SAMPLES),
                    Region.between(region.elevation(), (row + 0.5) / ELEVATION_SAMPLES));
            double w = region.face().w(direction);
            areas[i] = patch * w * Math.cos(direction.elevation());
            scanLosses[i] = law.scanLoss(w);
        }
    }

    boolean isBehindFace() {
        return region.face().w(region.worstCorner()) < 1e-4;
    }

    /** How far ln S at the worst corner is under the need, with a beam's axis right on it; negative if it is over. */
    double shortfall() {
        return frames.minLogSnr - cornerLogSnr;
    }

    boolean isCoverable() {
        return !isBehindFace() && shortfall() <= -LEAST_HEADROOM;
    }

    /** The nearest ln S that meets the requirements and is worth having. */
    double allowed(double logSnr) {
        return Math.max(frames.minLogSnr, Math.min(maxLogSnr, logSnr));
    }

    boolean isStaggered() {
        return scenario.sector().lattice() == Lattice.TRIANGULAR;
    }

    double bestLogSnr() {
        return Golden.minimise(this::load, frames.minLogSnr, maxLogSnr, 24);
    }

    double leastLoad() {
        return isCoverable() ? load(bestLogSnr()) : Double.POSITIVE_INFINITY;
    }

    /** The distance in u and v from a beam's axis to the corners of its cell. */
    double cellRadius(double logSnr, double scanLoss) {
        return radius(local(logSnr, scanLoss));
    }

    double beamCount(double logSnr) {
        double count = 0;
        for (int i = 0; i < areas.length; i++) {
            count += areas[i] / cellArea(local(logSnr, scanLosses[i]));
        }
        return count;
    }

    private double load(double logSnr) {
        double time = 0;
        for (int i = 0; i < areas.length; i++) {
            BeamCurve.Point beam = local(logSnr, scanLosses[i]);
            time += areas[i] / cellArea(beam) * beam.dwellTime();
        }
        return time / frames.frameTime(logSnr);
    }

    private BeamCurve.Point local(double logSnr, double scanLoss) {
        return beams.atSnr(Math.exp(logSnr + scanLoss)).orElseThrow();
    }

    private double radius(BeamCurve.Point beam) {
        return Math.sqrt(scenario.sector().lattice().weakestOffsetSquared()) * beam.spacingRatio() * beam.beamWidth();
    }

    private double cellArea(BeamCurve.Point beam) {
        double radius = radius(beam);
        return (isStaggered() ? 1.5 * Math.sqrt(3) : 2) * radius * radius;
    }
}
