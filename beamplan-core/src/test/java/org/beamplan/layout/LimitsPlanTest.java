package org.beamplan.layout;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;
import org.beamplan.simulation.Simulation;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.Landscape;
import org.beamplan.testing.MarchedBoundary;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scan limits, the round trip and the margin in real plans, against checks that share no code with the planner. */
class LimitsPlanTest {
    /** What the reference's own quadratures may be off by. */
    private static final double REFERENCE_ERROR_DB = 0.01;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 12));
    }

    static LongStream fewSeeds() {
        return LongStream.range(0, Long.getLong("seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyLimitIsKeptOrNoAllowedBeamReaches(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario scenario = random.antennaTask();
        scenario = seed % 3 == 0 ? scenario : random.withScanLimits(scenario);
        scenario = seed % 3 == 1 ? scenario : random.withRoundTrip(scenario);
        double marginDb = random.oneOf(0, random.uniform(0, 3));
        scenario = scenario.toBuilder().margin(Math.pow(10, marginDb / 10)).build();

        PlanResult result = Planner.plan(scenario);
        if (result instanceof Uncoverable gap) {
            assertThat(gap.isProven()).as("%s", gap).isTrue();
            assertThat(new DenseChecker(scenario, everyAllowedBeam(scenario, gap.direction()))
                            .snr(gap.direction().azimuth(), gap.direction().elevation()))
                    .isLessThan(scenario.margin() * leastSnr(scenario));
            return;
        }
        Plan plan = result.orElseThrow();
        assertThat(plan.beams()).allMatch(beam -> isAllowed(plan.scenario().radar(), beam.axis()));
        assertThat(new DenseChecker(scenario, plan.beams()).leastMarginDb(plan.frameTime()))
                .isGreaterThan(marginDb - REFERENCE_ERROR_DB);
        assertThat(plan.check().faults()).isSubsetOf(ScanCheck.Fault.LOAD);
        assertThat(plan.check().brokenLimits()).isEmpty();
    }

    private static double leastSnr(Scenario scenario) {
        return scenario.singleLookPd().isPresent()
                ? scenario.detector().snrFor(scenario.singleLookPd().getAsDouble())
                : scenario.detector().floorSnr();
    }

    private static boolean isAllowed(Radar radar, Direction axis) {
        double ahead = cos(axis.elevation()) * cos(axis.azimuth());
        double w = ahead * cos(radar.tilt()) + sin(axis.elevation()) * sin(radar.tilt());
        double v = sin(axis.elevation()) * cos(radar.tilt()) - ahead * sin(radar.tilt());
        return Math.acos(Math.min(1, w)) <= radar.maxScanAngle().orElse(Math.PI / 2) + 1e-9
                && Math.asin(Math.abs(v)) <= radar.maxElevationScanAngle().orElse(Math.PI / 2) + 1e-9;
    }

    /** A grid of axes around a direction, and of widths, at the longest dwell. */
    private static List<Beam> everyAllowedBeam(Scenario scenario, Direction near) {
        Radar radar = scenario.radar();
        double step = radar.beamWidth().min() / 20;
        List<Double> across = widths(radar.beamWidth(), radar.beamWidthChoices());
        List<Beam> beams = new ArrayList<>();
        for (int i = 0; i < 61 * 61; i++) {
            int row = i / 61;
            Direction axis = new Direction(near.azimuth() + (i % 61 - 30) * step, near.elevation() + (row - 30) * step);
            for (double width : isAllowed(radar, axis) ? across : List.<Double>of()) {
                for (double tall : radar.elevationBeamWidth()
                        .map(span -> widths(span, radar.elevationBeamWidthChoices()))
                        .orElse(List.of(width))) {
                    beams.add(new Beam(axis, width, radar.dwellTime().max(), tall));
                }
            }
        }
        return beams;
    }

    private static List<Double> widths(Interval span, List<Double> choices) {
        return choices.isEmpty() ? List.of(span.min(), span.at(0.1), span.at(0.3), span.at(0.6), span.max()) : choices;
    }

    @Tag("long")
    @Test
    void underACeilingOnlyTheLowBeamsWaitForTheFarEchoes() {
        Scenario face = ExampleScenarios.airportFace().toBuilder()
                .sector(ExampleScenarios.degrees(-5, 5, 0, 30))
                .build();
        Scenario waiting = face.withRadar(
                face.radar().toBuilder().roundTrip(RoundTrip.PER_INTERVAL).build());
        List<Beam> hasty = Planner.plan(face).orElseThrow().beams();
        assertThat(new DenseChecker(waiting, hasty).leastMarginDb(4.8)).isLessThan(-1);
        assertThat(ScanCheck.of(Scan.of(waiting, hasty, 4.8)).brokenLimits()).containsExactly(RadarLimit.ROUND_TRIP);

        List<Beam> beams = Planner.plan(waiting).orElseThrow().beams();
        assertThat(new DenseChecker(waiting, beams).leastMarginDb(4.8)).isGreaterThan(-REFERENCE_ERROR_DB);
        assertThat(beams)
                .filteredOn(beam -> beam.axis().elevation() > Math.toRadians(15))
                .isNotEmpty()
                .allMatch(beam -> beam.dwellTime() < 3 * RoundTrip.seconds(face.range()));
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void overTerrainEachDirectionHasABeamThatWaitsForItsOwnBoundary(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario drones = ExampleScenarios.droneWatch();
        Scenario open = Scenario.builder()
                .radar(drones.radar().toBuilder().beamWidth(0.025, 0.08).build())
                .detector(drones.detector())
                .sector(ExampleScenarios.degrees(-15, 15, -2, 14))
                .range(8000)
                .singleLookPd(0.7)
                .maxFrameTime(3)
                .build()
                .withSnrTimes(10);
        Scenario scenario = random.withRoundTrip(Landscape.under(open, seed));
        Plan plan = Planner.plan(scenario).orElseThrow();
        DenseChecker checker = new DenseChecker(scenario, plan.beams());
        MarchedBoundary boundaries = new MarchedBoundary(scenario);
        for (int i = 0; i < 1500; i++) {
            double azimuth = scenario.sector().azimuth().at(random.uniform(0, 1));
            double elevation = scenario.sector().elevation().orElseThrow().at(random.uniform(0, 1));
            double boundary = boundaries.atLeast(azimuth, elevation);
            assertThat(checker.inFreeSpace(azimuth, elevation, boundary) * Math.pow(scenario.range() / boundary, 4))
                    .isGreaterThanOrEqualTo(leastSnr(scenario));
        }
        assertThat(Simulation.of(plan).withTrials(2000).run().holds()).isTrue();
    }
}
