package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The proof on beams that no planner made. */
class ProofTest {
    private static final Scenario AIRPORT = ExampleScenarios.terminalArea();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 60));
    }

    @Test
    void theWeakestDirectionMayLieWhereAnEdgeBulgesBeyondItsCorners() {
        Scenario scenario = AIRPORT.toBuilder()
                .radar(AIRPORT.radar().toBuilder().tilt(0).scanLossExponent(0).build())
                .sector(degrees(0, 60, -40, 40))
                .build();
        List<Beam> beam = List.of(new Beam(new Direction(toRadians(-30), 0), toRadians(60), 1e-3));
        assertThat(Coverage.of(scenario, beam).leastSnr())
                .isLessThanOrEqualTo(new DenseChecker(scenario, beam).snr(toRadians(60), 0));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLeastSnrOfRandomBeamsIsBoundedTightly(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario scenario = wideSector(random);
        List<Beam> beams = randomBeams(scenario, random);
        Coverage coverage = Coverage.of(scenario, beams);
        DenseChecker checker = new DenseChecker(scenario, beams);
        assertThat(coverage.leastSnr()).isLessThanOrEqualTo(checker.leastSnr() * (1 + 1e-12));
        assertThat(checker.snr(coverage.weakest().azimuth(), coverage.weakest().elevation()))
                .isCloseTo(coverage.leastSnr(), withinPercentage(0.0023));
    }

    /** Wide enough for the sphere's curvature to matter. */
    static Scenario wideSector(RandomScenarios random) {
        return AIRPORT.toBuilder()
                .radar(AIRPORT.radar().toBuilder()
                        .tilt(toRadians(random.oneOf(-10, 0, 10, 20)))
                        .scanLossExponent(random.oneOf(0, 0, 3))
                        .digitalBeamforming(random.chance(0.5))
                        .build())
                .sector(degrees(
                        random.uniform(-60, 0), random.uniform(5, 60), random.uniform(-35, 2), random.uniform(10, 45)))
                .build();
    }

    /** Some lie outside the sector. */
    static List<Beam> randomBeams(Scenario scenario, RandomScenarios random) {
        Interval azimuth = scenario.sector().azimuth();
        Interval elevation = scenario.sector().elevation().orElseThrow();
        int count = (int) random.logUniform(1, 80);
        List<Beam> beams = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Direction axis = new Direction(
                    random.uniform(azimuth.min() - 0.1, azimuth.max() + 0.1),
                    random.uniform(elevation.min() - 0.1, elevation.max() + 0.1));
            beams.add(new Beam(axis, random.uniform(1, 2) / Math.sqrt(count), random.logUniform(0.1, 10)));
        }
        return beams;
    }
}
