package org.beamplan.simulation;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.Detector;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Plan;
import org.beamplan.layout.Planner;
import org.beamplan.layout.Scan;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The simulation on beams and a scenario alone. */
class ScanSimulationTest {
    private static final Scenario SMALL = ExampleScenarios.terminalArea().toBuilder()
            .sector(degrees(30, 45, 0, 6))
            .build();
    private static final Plan PLAN = Planner.plan(SMALL).orElseThrow();
    private static final double HALF_A_DECIBEL_LESS = Math.pow(10, -0.05);

    private static SimulationResult run(Scan scan) {
        return Simulation.of(scan, List.of()).run();
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 12));
    }

    @Test
    void aPlanHoldsAndHalfADecibelOffFailsItsSingleLookThoughItsCumulativePdIsOne() {
        SimulationResult sound = run(PLAN.scan());
        assertThat(sound.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(sound.singleLookConfidenceInterval().clamp(0.8)).isCloseTo(0.8, within(0.003));
        SimulationResult weaker = run(PLAN.scan().withScenario(SMALL.withSnrTimes(HALF_A_DECIBEL_LESS)));
        assertThat(weaker.singleLookVerdict()).contains(Verdict.FAILS);
        assertThat(weaker.cumulativeVerdict()).contains(Verdict.HOLDS);
        assertThat(weaker.holds()).isFalse();
        assertThat(weaker.failsBecauseOfBarton()).isFalse();
    }

    @Test
    void halfADecibelOffFailsACumulativePdThatIsAllThatIsRequired() {
        Scenario fence = ExampleScenarios.horizonFence();
        Scenario narrow =
                fence.toBuilder().sector(fence.sector().withAzimuth(0, 0.1)).build();
        Scan scan = Planner.plan(narrow).orElseThrow().scan();
        assertThat(run(scan).verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(run(scan.withScenario(narrow.withSnrTimes(HALF_A_DECIBEL_LESS)))
                        .cumulativeVerdict())
                .contains(Verdict.FAILS);
    }

    @Test
    void oneBeamDroppedOrMovedIsFoundWithoutAHint() {
        List<Beam> beams = new ArrayList<>(PLAN.beams());
        Beam taken = beams.remove(beams.size() / 2);
        assertThat(run(Scan.of(SMALL, beams, 4.8)).holds()).isFalse();
        beams.add(new Beam(
                new Direction(
                        taken.axis().azimuth() + 0.15 * taken.width(),
                        taken.axis().elevation()),
                taken.width(),
                taken.dwellTime()));
        assertThat(run(Scan.of(SMALL, beams, 4.8)).holds()).isFalse();
        assertThat(run(Scan.of(SMALL, List.of(), 4.8)).singleLookPd()).isLessThan(1e-4);
    }

    @Test
    void aPromiseIsTestedBesidesTheRequirement() {
        Scan slow = Scan.of(SMALL.toBuilder().cumulativePd(0.5).build(), PLAN.beams(), 100);
        assertThat(run(slow).verdict()).isEqualTo(Verdict.HOLDS);
        SimulationResult result =
                Simulation.of(slow, List.of()).withPromise(0.999).run();
        assertThat(result.breaksPromise()).isTrue();
        assertThat(result.verdict()).isEqualTo(Verdict.FAILS);
    }

    @Test
    void tooFewTrialsLeaveARequirementUntested() {
        assertThat(Simulation.of(PLAN).withTrials(50).run().verdict()).isEqualTo(Verdict.UNTESTED);
        SimulationResult result = run(PLAN.scan()
                .withScenario(SMALL.toBuilder().cumulativePd(0.999999).build()));
        assertThat(result.singleLookVerdict()).contains(Verdict.HOLDS);
        assertThat(result.cumulativeVerdict()).contains(Verdict.UNTESTED);
        assertThat(result.holds()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itsOwnGeometryPatternsAndAirAgreeWithTheDenseChecker(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario task = random.airspaceTask();
        Scenario scenario = task.withRadar(task.radar().toBuilder()
                .beamShape(seed % 2 == 0 ? BeamShape.UNIFORM : BeamShape.GAUSSIAN)
                .build());
        Sky sky = new Sky(scenario);
        for (int i = 0; i < 20; i++) {
            Direction at = new Direction(sky.azimuth.at(random.uniform(0, 1)), sky.elevation.at(random.uniform(0, 1)));
            List<Beam> beam =
                    List.of(new Beam(new Direction(at.azimuth() + 0.01, at.elevation() - 0.02), 0.03, 1, 0.05));
            Approach own = new Approach(
                    at,
                    sky.exactRay(at.elevation()),
                    new Antenna(Scan.of(scenario, beam, 1), sky)
                            .bestStrength(at.azimuth(), at.elevation(), scenario.range()));
            assertThat(10 * Math.log10(own.snr() / new DenseChecker(scenario, beam).snr(at.azimuth(), at.elevation())))
                    .isCloseTo(0, within(0.02));
        }
    }

    @Test
    void falseAlertsAreCountedAndGiveTheLoadFactor() {
        Detector confirming = SMALL.detector().withCfarCells(16).withConfirmation(new Confirmation(1000, 2e-4, 1.5));
        SimulationResult result = run(PLAN.scan().withScenario(SMALL.withDetector(confirming)));
        assertThat(result.falseAlertProbability()).isCloseTo(2e-4, withinPercentage(9));
        assertThat(result.loadFactor()).isCloseTo(1 + 1.5 * (1 - Math.pow(1 - 2e-4, 1000)), within(0.025));
        assertThat(result.hasTooManyAlerts()).isFalse();
    }

    @Test
    void levelTracksEnterWhereTheVolumeEndsAndAreSeenBeforeThat() {
        Scenario face = ExampleScenarios.airportFace().toBuilder()
                .sector(degrees(-6, 6, 0, 8))
                .build();
        List<LevelTracks> levels = Simulation.of(Planner.plan(face).orElseThrow())
                .withTrials(50_000)
                .run()
                .levelTracks();
        assertThat(levels).hasSize(8).allSatisfy(level -> {
            double horizon = Math.sqrt(2 * 4.0 / 3 * 6371e3 * level.altitude());
            assertThat(level.requiredRange()).isCloseTo(Math.min(face.range(), horizon), withinPercentage(0.1));
            assertThat(level.medianRange())
                    .isLessThanOrEqualTo(1.001 * horizon)
                    .isGreaterThan(level.ninetyPercentRange());
            assertThat(level.shareSeenOnEntry() >= 0.98).isEqualTo(horizon > 1.1 * face.range());
        });
    }

    @Test
    void twoBeamsInOnePlaceSeeLevelTracksAsOneDoesInHalfTheFrame() {
        Scenario spot = SMALL.toBuilder().sector(degrees(-0.5, 0.5, 0, 1)).build();
        Beam beam = new Beam(new Direction(0, toRadians(1)), toRadians(5), 0.1);
        ToDoubleFunction<Scan> median = scan -> Simulation.of(scan, List.of())
                .withTrials(400_000)
                .run()
                .levelTracks()
                .get(7)
                .medianRange();
        double twice = median.applyAsDouble(Scan.of(spot.withSnrTimes(0.1), List.of(beam, beam), 20));
        assertThat(twice)
                .isCloseTo(
                        median.applyAsDouble(Scan.of(spot.withSnrTimes(0.1), List.of(beam), 10)), withinPercentage(2))
                .isGreaterThan(1.04 * median.applyAsDouble(Scan.of(spot.withSnrTimes(0.1), List.of(beam), 20)));
    }
}
