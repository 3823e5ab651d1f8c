package org.beamplan.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Scan;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The simulation's own echoes of rain and ground. It sums each beam's transmit and receive patterns over the sky and along
 * the ground, and knows nothing of effective widths.
 */
final class Returns {
    /** A pattern is summed in so many steps on each side of its axis, out to so many receive widths. */
    private static final int STEPS = 12;

    private static final double REACH = 1.6;

    /** Rain has no echo below this w, where a face hardly radiates. */
    private static final double LEAST_W = 1e-3;

    /** What is left of a beam's echoes over that of a target on its axis, at a metre. */
    record Residue(double rain, double ground) {}

    /** In metres; 0 if the ground's echo does not count. */
    final double groundRange;

    private final Sky sky;
    private final Antenna antenna;
    private final Radar radar;
    private final Airspace airspace;
    private final List<Beam> beams;
    private final double sidelobeGain;
    private final @Nullable Relief relief;
    private final AtomicReferenceArray<Residue> residues;

    // A cell's cross-section over the target's, at a metre and after filtering: for a steradian, and for a radian.
    private final double rainPerSolidAngle;
    private final double groundPerArc;

    Returns(Scan scan, Sky sky, Antenna antenna) {
        Scenario scenario = scan.scenario();
        Clutter clutter = scenario.clutter().orElseThrow();
        this.sky = sky;
        this.antenna = antenna;
        radar = scenario.radar();
        airspace = scenario.airspace();
        beams = scan.beams();
        residues = new AtomicReferenceArray<>(beams.size());
        sidelobeGain = clutter.sidelobeLevel() * clutter.sidelobeLevel();
        double depth = clutter.rangeResolution() / clutter.targetCrossSection();
        rainPerSolidAngle = scenario.counts(Clutter.Source.RAIN)
                ? depth
                        * rainCrossSection()
                        / clutter.improvement(Clutter.Source.RAIN).orElseThrow()
                : 0;
        groundPerArc = scenario.counts(Clutter.Source.GROUND)
                ? depth
                        * clutter.groundReflectivity().orElseThrow()
                        / clutter.improvement(Clutter.Source.GROUND).orElseThrow()
                : 0;
        relief = groundPerArc > 0 ? sky.sparseRelief(sky.groundThatMatters()) : null;
        groundRange = groundPerArc > 0 ? clutter.groundRange().orElseGet(this::farthestGround) : 0;
    }

    /** Of a cubic metre: Rayleigh's law for small drops, whose diameters to the sixth power add up to Z. */
    private double rainCrossSection() {
        double wavenumber = 2 * Math.PI * radar.frequency().orElseThrow() / 299_792_458;
        double sixthPowers = 200e-18 * Math.pow(airspace.rainRate(), 1.6);
        return 0.93 * Math.PI * Math.pow(wavenumber / 2, 4) * sixthPowers;
    }

    private double farthestGround() {
        if (relief != null) {
            return relief.farthestInSight(sky.azimuth);
        }
        return airspace.horizon().isPresent() ? Double.POSITIVE_INFINITY : airspace.earthRadius() * dip();
    }

    /** Of the smooth earth's horizon, in radians. */
    private double dip() {
        return Math.sqrt(2 * airspace.siteHeight().orElse(0) / airspace.earthRadius());
    }

    /** What is left of the echoes at a range, over that of a target there, given the beam's gain towards the target. */
    double overTarget(int beam, double gain, double range, double elevation) {
        Residue residue = residue(beam);
        boolean isWet = residue.rain > 0 && sky.altitude(range, elevation) <= airspace.rainHeight() + 1e-6;
        return ((isWet ? residue.rain * range : 0) + (range <= groundRange ? residue.ground : 0)) * range / gain;
    }

    /** The last range at which a ray is in rain whose echo counts; 0 if there is none. */
    double lastInRain(double elevation) {
        return rainPerSolidAngle > 0 ? sky.lastRangeUnder(airspace.rainHeight(), elevation) : 0;
    }

    /** Summed when first needed. Threads that race find the same. */
    Residue residue(int index) {
        Residue known = residues.get(index);
        if (known == null) {
            Beam beam = beams.get(index);
            known = new Residue(
                    rainPerSolidAngle > 0 ? rainPerSolidAngle * solidAngle(beam) : 0,
                    groundPerArc > 0 ? groundPerArc * arc(beam) * gainAtSkyline(index) : 0);
            residues.set(index, known);
        }
        return known;
    }

    private double receiveWidth(double width, double narrowest) {
        double exponent = Math.min(4, radar.beamWidthExponent()) / 2;
        return Math.pow(width, exponent - 1) * Math.pow(narrowest, 2 - exponent);
    }

    /** The pattern there and back along one axis, with the offset at which it has faded. */
    private record Cut(DoubleUnaryOperator gain, double reach) {}

    private Cut cut(double width, double narrowest) {
        double receive = receiveWidth(width, narrowest);
        return new Cut(
                offset -> antenna.oneWay(offset / width) * antenna.oneWay(offset / receive),
                REACH * Math.min(width, receive));
    }

    private Cut alongU(Beam beam) {
        return cut(beam.width(), radar.beamWidth().min());
    }

    /** Each patch counts with its own solid angle, and with its own scan loss over that on the axis. */
    private double solidAngle(Beam beam) {
        Cut alongU = alongU(beam);
        Cut alongV = cut(
                beam.elevationWidth(),
                radar.elevationBeamWidth().orElse(radar.beamWidth()).min());
        Antenna.Spot axis = antenna.spot(beam.axis().azimuth(), beam.axis().elevation());
        double sum = 0;
        for (int i = -STEPS; i <= STEPS; i++) {
            double offsetU = alongU.reach * i / STEPS;
            for (int k = -STEPS; k <= STEPS; k++) {
                double offsetV = alongV.reach * k / STEPS;
                double w =
                        Math.sqrt(Math.max(0, 1 - Math.pow(axis.u() + offsetU, 2) - Math.pow(axis.v() + offsetV, 2)));
                sum += w < LEAST_W
                        ? 0
                        : alongU.gain.applyAsDouble(offsetU)
                                * alongV.gain.applyAsDouble(offsetV)
                                * Math.pow(w, radar.scanLossExponent() - 1);
            }
        }
        return sum * alongU.reach / STEPS * alongV.reach / STEPS / axis.scanGain();
    }

    /** Along a level ring around the antenna, in steps of azimuth. */
    private double arc(Beam beam) {
        Cut alongU = alongU(beam);
        double middle = beam.axis().azimuth();
        double step = Math.min(Math.PI / 2, 1.5 * alongU.reach / Math.abs(Math.cos(middle))) / (2 * STEPS);
        double sum = 0;
        for (int i = -2 * STEPS; i <= 2 * STEPS; i++) {
            double azimuth = middle + i * step;
            double ahead = Math.cos(azimuth) / Math.cos(middle);
            sum += ahead <= 0
                    ? 0
                    : alongU.gain.applyAsDouble(Math.sin(azimuth) - Math.sin(middle))
                            * Math.pow(ahead, radar.scanLossExponent());
        }
        return sum * step;
    }

    private double gainAtSkyline(int index) {
        Beam beam = beams.get(index);
        double azimuth = beam.axis().azimuth();
        double half = Math.min(Math.PI, beam.width() / Math.abs(Math.cos(azimuth))) / 2;
        double top = airspace.horizon().isEmpty() && relief == null ? -dip() : -Math.PI / 2;
        for (int i = -STEPS; i <= STEPS; i++) {
            double aside = azimuth + half * i / STEPS;
            top = Math.max(top, sky.horizon(Math.IEEEremainder(aside, 2 * Math.PI)));
        }
        top = relief == null ? top : Math.max(top, relief.highestGround(azimuth - half, azimuth + half));
        return beam.axis().elevation() <= top
                ? 1
                : Math.max(sidelobeGain, antenna.gain(index, antenna.spot(azimuth, top)));
    }
}
