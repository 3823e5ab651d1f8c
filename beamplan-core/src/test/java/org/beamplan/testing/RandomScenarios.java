package org.beamplan.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.detection.Track;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Face;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;

/** Seeded inputs for property tests. */
public final class RandomScenarios {
    private final SplittableRandom random;

    public RandomScenarios(long seed) {
        random = new SplittableRandom(seed);
    }

    public double uniform(double min, double max) {
        return random.nextDouble(min, max);
    }

    public double logUniform(double min, double max) {
        return Math.exp(uniform(Math.log(min), Math.log(max)));
    }

    public double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Anywhere within the stated limits, with the corners drawn often. */
    public Detector anyDetector() {
        return detector(
                oneOf(1e-20, 1e-2, 1e-3, logUniform(1e-20, 1e-2), logUniform(1e-8, 1e-2)),
                oneOf(1, 100_000, logUniform(1, 30), logUniform(1, 100), logUniform(1, 100_000)));
    }

    /** With at least one of CFAR, M-of-N and confirmation, out to the limits of each. */
    public Detector anyReceiver() {
        int options = 1 + random.nextInt(7);
        Detector any = anyDetector();
        int integrations = (options & 2) == 0
                ? any.integrations()
                : Math.min(any.integrations(), Detector.MAX_INTEGRATIONS_FOR_HITS);
        double pfa = any.falseAlarmProbability();
        Detector detector = Detector.of(DetectionModel.EXACT, any.swerling(), pfa, integrations);
        detector =
                (options & 1) == 0 ? detector : detector.withCfarCells((int) oneOf(2, 16, 10_000, logUniform(2, 200)));
        detector = (options & 2) == 0
                ? detector
                : detector.withRequiredHits((int) oneOf(1, integrations, logUniform(1, integrations + 1)));
        return (options & 4) == 0
                ? detector
                : detector.withConfirmation(
                        new Confirmation(100, oneOf(2 * pfa, 0.1, logUniform(2 * pfa, 0.1)), logUniform(1, 10)));
    }

    /** Of two detections or more. */
    public Track anyTrack() {
        int scans = 2 + random.nextInt(Track.MAX_SCANS - 1);
        return new Track(2 + random.nextInt(scans - 1), scans);
    }

    /** The detector with a track, correlated scans or both, as far as its target allows. */
    public Detector withTrackOrCorrelation(Detector detector) {
        boolean isCorrelated =
                detector.model() == DetectionModel.EXACT && detector.swerling().number() % 2 == 1 && chance(0.7);
        return detector.withCorrelatedScans(isCorrelated)
                .withTrack(isCorrelated && chance(0.4) ? Track.FIRST_DETECTION : anyTrack());
    }

    public Detector usualDetector() {
        return detector(logUniform(1e-10, 1e-4), logUniform(1, 30));
    }

    private Detector detector(double falseAlarmProbability, double integrations) {
        Swerling swerling = Swerling.of(random.nextInt(5));
        DetectionModel model =
                swerling == Swerling.CASE_0 || chance(0.5) ? DetectionModel.EXACT : DetectionModel.BARTON;
        return Detector.of(model, swerling, falseAlarmProbability, (int) integrations);
    }

    public double anyProbability() {
        return oneOf(0.05, 0.999999, uniform(0.05, 0.99), uniform(0.05, 0.99), 1 - logUniform(1e-6, 0.1));
    }

    /** A scenario anywhere within the limits, which may be infeasible. */
    public Scenario any() {
        return any(anyDetector());
    }

    public Scenario any(Detector detector) {
        double snr = detector.floorSnr() * oneOf(1 + logUniform(1e-8, 1), logUniform(0.5, 1e3), logUniform(1, 1e12));
        Scenario.Builder builder = base(detector, snr).cumulativePd(anyProbability());
        if (chance(0.4)) {
            builder.singleLookPd(Math.max(0.06, anyProbability()));
        }
        if (chance(0.4)) {
            builder.maxFrameTime(logUniform(1e-3, 1e3));
        }
        return builder.build();
    }

    /** A feasible scenario such as an engineer would write, in any of the five regimes. */
    public Scenario usual() {
        Detector detector = usualDetector();
        double pd = uniform(0.2, 0.9);
        Scenario.Builder builder = base(detector, detector.snrFor(pd) * logUniform(1.5, 2e4))
                .cumulativePd(oneOf(0.8, 0.9, 0.95, 0.99, 0.999));
        if (chance(0.5)) {
            builder.singleLookPd(pd);
        }
        if (chance(0.4)) {
            builder.maxFrameTime(logUniform(3, 100));
        }
        return builder.build();
    }

    /** A small sector under any mixture of ceiling, terrain, air and rain, which may be out of reach. */
    public Scenario airspaceTask() {
        Scenario usual = usual();
        Radar radar = usual.radar().toBuilder()
                .tilt(Math.toRadians(oneOf(-5, 0, 10, 25)))
                .scanLossExponent(oneOf(0, 3, 3))
                .frequency(logUniform(0.8e9, 12e9))
                .build();
        double beam = radar.beamWidth().min();
        double width = Math.min(1.4, beam * logUniform(2, 16));
        double left = uniform(-0.8, 0.8 - width);
        double low = oneOf(0, 0, -0.01, uniform(0, 0.05));
        double height = Math.min(0.8, beam * logUniform(0.7, 14));
        double site = oneOf(0, 30, uniform(0, 2500));
        Airspace.Builder airspace = Airspace.builder()
                .siteAltitude(site)
                .standardAtmosphere(chance(0.7))
                .rainRate(chance(0.4) ? logUniform(0.5, 10) : 0)
                .rainHeight(uniform(1000, 5000))
                .earthRadiusFactor(oneOf(4.0 / 3, 1, 2));
        if (chance(0.8)) {
            airspace.ceiling(site + usual.range() * logUniform(0.02, 0.3));
        }
        if (chance(0.6)) {
            airspace.horizon(terrain(left, width, low, height));
        }
        return usual.toBuilder()
                .radar(radar)
                .sector(Sector.of(left, left + width, low, low + height)
                        .withLattice(usual.sector().lattice()))
                .airspace(airspace.build())
                .build();
    }

    /** From a few slopes to a jagged skyline, some of it taller than the sector. One notch is always open. */
    public Horizon terrain(double left, double width, double low, double height) {
        int count = (int) logUniform(3, 200);
        double tallest = height * oneOf(0.2, 0.5, 1.6);
        double[] azimuths = new double[count];
        double[] elevations = new double[count];
        for (int i = 0; i < count; i++) {
            azimuths[i] = left + width * (i == 0 ? uniform(0, 1) : uniform(-0.2, 1.2));
            elevations[i] = low + (i == 0 ? 0.1 * height : tallest * uniform(-0.2, 1));
        }
        return Horizon.of(azimuths, elevations);
    }

    private Scenario.Builder base(Detector detector, double ceilingSnr) {
        double width = Math.toRadians(uniform(1, 5));
        double longestDwell = logUniform(1e-3, 0.1);
        double range = logUniform(2e4, 2e5);
        Radar radar = Radar.builder()
                .beamWidth(width, width * oneOf(1, 1.5, 2, 4))
                .dwellTime(longestDwell / oneOf(1, 2, 8, 40), longestDwell)
                .sensitivity(new Sensitivity(ceilingSnr, range, width, longestDwell))
                .digitalBeamforming(chance(0.3))
                .beamWidthExponent(oneOf(3, 4, 4, 6))
                .build();
        double half = uniform(0.2, 1);
        Sector sector = chance(0.3) ? Sector.ofBars(-half, half, 4) : Sector.of(-half, half, 0, uniform(0.1, 0.6));
        return Scenario.builder()
                .radar(radar)
                .detector(detector)
                .sector(sector.withLattice(chance(0.5) ? Lattice.TRIANGULAR : Lattice.RECTANGULAR))
                .closingSpeed(logUniform(100, 1500))
                .range(range);
    }

    /** An airspace task for an antenna with any of the two shapes, elliptical beams, listed values and an exponent of 2. */
    public Scenario antennaTask() {
        Scenario task = chance(0.5)
                ? airspaceTask()
                : airspaceTask().toBuilder().airspace(Airspace.free()).build();
        Radar drawn = task.radar();
        Radar.Builder radar = drawn.toBuilder()
                .beamShape(chance(0.3) ? BeamShape.GAUSSIAN : BeamShape.UNIFORM)
                .beamWidthExponent(oneOf(2.0, 3.0, 4.0, 4.0));
        if (chance(0.65)) {
            double least = Math.min(0.3, drawn.beamWidth().min() * logUniform(0.5, 4));
            Interval widths = new Interval(least, least * oneOf(1.0, 1.5, 3.0));
            radar = chance(0.3)
                    ? radar.elevationBeamWidthChoices(someOf(widths))
                    : radar.elevationBeamWidth(widths.min(), widths.max());
        }
        radar = chance(0.3) ? radar.beamWidthChoices(someOf(drawn.beamWidth())) : radar;
        radar = chance(0.5) ? radar.dwellTimeChoices(someOf(drawn.dwellTime())) : radar;
        return task.toBuilder().radar(radar.build()).build().withSnrTimes(logUniform(2, 30));
    }

    /** The task with scan limits that cut off up to a beam width of its corners; either limit, or both. */
    public Scenario withScanLimits(Scenario task) {
        Interval azimuth = task.sector().azimuth();
        Interval elevation = task.sector().elevation().orElseThrow();
        Face face = Face.of(task.radar());
        List<Direction> edge = DoubleStream.of(azimuth.min(), azimuth.clamp(0), azimuth.max())
                .boxed()
                .flatMap(side -> Stream.of(new Direction(side, elevation.min()), new Direction(side, elevation.max())))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Direction>> cutting = angle -> Math.max(
                1e-3,
                edge.stream().mapToDouble(angle).max().orElseThrow()
                        - task.radar().beamWidth().min() * uniform(0.1, 1));
        Radar.Builder radar = task.radar().toBuilder();
        int which = random.nextInt(3);
        radar = which == 0 ? radar : radar.maxScanAngle(cutting.applyAsDouble(face::scanAngle));
        radar = which == 1 ? radar : radar.maxElevationScanAngle(cutting.applyAsDouble(face::elevationScanAngle));
        return task.withRadar(radar.build());
    }

    /** The task with a round trip that takes up to its longest dwell. All dwells are scaled for that, and keep their SNR. */
    public Scenario withRoundTrip(Scenario task) {
        Radar drawn = task.radar();
        Radar.Builder radar = drawn.toBuilder().roundTrip(chance(0.5) ? RoundTrip.PER_DWELL : RoundTrip.PER_INTERVAL);
        double scale = task.withRadar(radar.build()).leastDwell(task.range())
                * logUniform(1, 4)
                / drawn.dwellTime().max();
        radar = drawn.dwellTimeChoices().isEmpty()
                ? radar.dwellTime(
                        scale * drawn.dwellTime().min(),
                        scale * drawn.dwellTime().max())
                : radar.dwellTimeChoices(drawn.dwellTimeChoices().stream()
                        .mapToDouble(dwell -> scale * dwell)
                        .toArray());
        return task.withRadar(radar.build()).withSnrTimes(1 / scale);
    }

    private double[] someOf(Interval span) {
        return DoubleStream.concat(
                        DoubleStream.of(span.min(), span.max()),
                        DoubleStream.generate(
                                        () -> span.clamp(span.min() * Math.pow(span.max() / span.min(), uniform(0, 1))))
                                .limit((long) oneOf(0, 2, 6)))
                .toArray();
    }
}
