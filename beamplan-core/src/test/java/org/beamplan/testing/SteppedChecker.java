package org.beamplan.testing;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;
import org.beamplan.scenario.Viewshed;

/**
 * The SINR formula by brute force: many directions, and steps along the range of each. It knows nothing of gates. The
 * boundary, the skyline and the need in noise come from the scenario, and have tests of their own.
 */
public final class SteppedChecker {
    private static final int STEPS = 24;

    /** A direction and its margin. */
    public record Found(Direction direction, double marginDb) {}

    /** A beam's axis, its SNR there at a metre, and its echoes over the target's at a metre. */
    private record Lobe(Beam beam, double u, double v, double snr, double rain, double ground) {}

    private final Scenario scenario;
    private final Radar radar;
    private final Clutter clutter;
    private final double frameTime;
    private final double groundRange;
    private final List<Lobe> lobes;

    public SteppedChecker(Scenario scenario, List<Beam> beams, double frameTime) {
        this.scenario = scenario;
        this.frameTime = frameTime;
        radar = scenario.radar();
        clutter = scenario.clutter().orElseThrow();
        groundRange = scenario.groundRange();
        lobes = beams.stream().map(this::lobe).toList();
    }

    private Lobe lobe(Beam beam) {
        double az = beam.axis().azimuth();
        double u = u(az, beam.axis().elevation());
        double v = v(az, beam.axis().elevation());
        double alongU = effective(beam.width(), radar.beamWidth().min());
        double alongV = effective(
                beam.elevationWidth(),
                radar.elevationBeamWidth().orElse(radar.beamWidth()).min());
        double wavelength = 299_792_458 / radar.frequency().orElse(1);
        double eta = Math.pow(Math.PI, 5)
                * 0.93
                * 200e-18
                * Math.pow(scenario.airspace().rainRate(), 1.6)
                / Math.pow(wavelength, 4);
        double perTarget = clutter.rangeResolution() / clutter.targetCrossSection();
        double rain = eta * perTarget * alongU * alongV / Math.sqrt(1 - u * u - v * v);
        double ground = clutter.groundReflectivity().orElse(0) * perTarget * alongU / cos(az);
        return new Lobe(
                beam,
                u,
                v,
                radar.onAxisSnr(1, Math.sqrt(beam.width() * beam.elevationWidth()), beam.dwellTime()),
                rain / clutter.improvement(Clutter.Source.RAIN).orElse(Double.POSITIVE_INFINITY),
                ground == 0
                        ? 0
                        : ground
                                * gainAtSkyline(beam, u, v)
                                / clutter.improvement(Clutter.Source.GROUND).orElse(Double.POSITIVE_INFINITY));
    }

    private double effective(double width, double narrowest) {
        double p = Math.min(4, radar.beamWidthExponent());
        double receive = Math.pow(width, p / 2 - 1) * Math.pow(narrowest, 2 - p / 2);
        return Math.sqrt(Math.PI / (8 * Math.log(2))) * Math.sqrt(2 / (Math.pow(width, -2) + Math.pow(receive, -2)));
    }

    private double gainAtSkyline(Beam beam, double u, double v) {
        double az = beam.axis().azimuth();
        double half = beam.width() / 2 / (cos(az) * cos(beam.axis().elevation()));
        double top = Math.max(scenario.skyline(az - half), scenario.skyline(az + half));
        if (scenario.airspace().ground().isPresent()) {
            // The two ends lie between traced bearings, where only those inside are sure to count.
            top = -Math.PI;
            double facing = scenario.airspace().facing();
            for (double i = Math.ceil((facing + az - half) / Viewshed.BEARING_STEP);
                    i * Viewshed.BEARING_STEP <= facing + az + half;
                    i++) {
                top = Math.max(top, scenario.skyline(i * Viewshed.BEARING_STEP - facing));
            }
        }
        for (double corner : scenario.airspace()
                .horizon()
                .map(horizon -> horizon.corners(new Interval(az - half, az + half)))
                .orElse(new double[0])) {
            top = Math.max(top, scenario.airspace().horizon().orElseThrow().elevationAt(corner));
        }
        return beam.axis().elevation() <= top
                ? 1
                : Math.max(Math.pow(clutter.sidelobeLevel(), 2), gain(beam, u(az, top) - u, v(az, top) - v));
    }

    private double gain(Beam beam, double offsetU, double offsetV) {
        double x = offsetU / beam.width();
        double y = offsetV / beam.elevationWidth();
        double oneWay = radar.beamShape() == BeamShape.GAUSSIAN
                ? Math.exp(-4 * Math.log(2) * (x * x + y * y))
                : sincSquared(x) * sincSquared(y);
        return radar.digitalBeamforming() ? oneWay : oneWay * oneWay;
    }

    private static double sincSquared(double widths) {
        double z = Math.abs(0.8858929414 * Math.PI * widths);
        return z == 0 ? 1 : z < Math.PI ? Math.pow(sin(z) / z, 2) : 0;
    }

    private static double u(double az, double el) {
        return cos(el) * sin(az);
    }

    private double v(double az, double el) {
        return sin(el) * cos(radar.tilt()) - cos(el) * cos(az) * sin(radar.tilt());
    }

    private boolean isWet(double range, double el) {
        return scenario.airspace().altitudeAt(range, el) < scenario.airspace().rainHeight();
    }

    /** Even steps up to the boundary, and wherever an echo ends between two of them, the last range with it. */
    private List<Double> ranges(double boundary, double el) {
        List<Double> ranges = new ArrayList<>(List.of(boundary));
        for (int step = 0; step < STEPS && scenario.singleLookPd().isPresent(); step++) {
            double near = boundary * Math.max(1e-9, (double) step / STEPS);
            ranges.add(near);
            for (DoublePredicate echoes :
                    List.<DoublePredicate>of(range -> isWet(range, el), range -> range <= groundRange)) {
                if (echoes.test(near) && !echoes.test(near + boundary / STEPS)) {
                    double last = near;
                    for (double more = boundary / STEPS / 2; more > 1e-9 * boundary; more /= 2) {
                        last += echoes.test(last + more) ? more : 0;
                    }
                    ranges.add(Math.min(boundary, last));
                }
            }
        }
        return ranges;
    }

    /** Of the best beam, at its worst range; infinite where nothing is required. */
    public double marginDb(Direction direction) {
        double az = direction.azimuth();
        double el = direction.elevation();
        double boundary = scenario.boundary(az, el);
        if (boundary == 0) {
            return Double.POSITIVE_INFINITY;
        }
        Sightline line = scenario.sightline(el, boundary);
        double atBoundary = line.neededSnr(frameTime);
        double oneLook = scenario.singleLookPd().stream()
                .map(pd -> scenario.margin() * scenario.detector().snrFor(pd))
                .findAny()
                .orElse(0);
        double u = u(az, el);
        double v = v(az, el);
        double fading = Math.pow(1 - u * u - v * v, radar.scanLossExponent() / 2)
                * Math.pow(10, -line.pathLossDb() / 10)
                / Math.pow(boundary, 4);
        List<Double> ranges = ranges(boundary, el);
        double best = 0;
        for (Lobe lobe : lobes) {
            double gain = gain(lobe.beam, u - lobe.u, v - lobe.v);
            double least = lobe.snr * gain * fading / atBoundary;
            for (int i = 0; i < ranges.size() && least > best; i++) {
                double range = ranges.get(i);
                double snr = lobe.snr * gain * fading * line.relativeSnrAt(range);
                double echoes = (isWet(range, el) ? lobe.rain * range * range : 0)
                        + (range <= groundRange ? lobe.ground * range : 0);
                least = Math.min(least, 1 / (1 / snr + echoes / gain) / (i == 0 ? atBoundary : oneLook));
            }
            best = Math.max(best, least);
        }
        return 10 * Math.log10(best);
    }

    /** The least of so many random directions, a third of them on the edges and the skyline, with the worst followed down. */
    public Found weakest(int directions) {
        SplittableRandom random = new SplittableRandom(directions);
        Interval azimuth = scenario.sector().azimuth();
        Interval elevation = scenario.sector().elevation().orElseThrow();
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < directions; i++) {
            double az = azimuth.at(random.nextDouble(-0.03, 1.03));
            double el = i % 4 == 0
                    ? scenario.skyline(azimuth.clamp(az)) + (i % 8 == 0 ? 1e-6 : -1e-6)
                    : elevation.at(random.nextDouble(-0.05, 1.03));
            found.add(at(az, el));
        }
        double reach = Math.sqrt(azimuth.length() * elevation.length() / directions);
        return found.stream()
                .sorted(Comparator.comparingDouble(Found::marginDb))
                .limit(8)
                .map(start -> {
                    Found best = start;
                    for (double step = reach; step > 1e-4 * reach; step *= 0.88) {
                        Direction from = best.direction;
                        Found next = at(
                                from.azimuth() + random.nextDouble(-step, step),
                                from.elevation() + random.nextDouble(-step, step));
                        best = next.marginDb < best.marginDb ? next : best;
                    }
                    return best;
                })
                .min(Comparator.comparingDouble(Found::marginDb))
                .orElseThrow();
    }

    private Found at(double anyAzimuth, double anyElevation) {
        double az = scenario.sector().azimuth().clamp(anyAzimuth);
        double floor = scenario.airspace()
                .horizon()
                .map(horizon -> horizon.elevationAt(az))
                .orElse(-Math.PI / 2);
        Direction direction =
                new Direction(az, scenario.sector().elevation().orElseThrow().clamp(Math.max(floor, anyElevation)));
        return new Found(direction, marginDb(direction));
    }
}
