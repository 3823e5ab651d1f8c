package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Elliptical beams, the evenly lit aperture and listed values, in the planner and the proof. */
class AntennaPlanTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 20));
    }

    static LongStream fewSeeds() {
        return LongStream.range(0, Long.getLong("seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void randomAntennasHoldEverywhere(long seed) {
        PlannerTest.assertHolds(
                Planner.plan(new RandomScenarios(seed).antennaTask()).orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomEllipticalBeamsOfAnEvenlyLitApertureAreBoundedTightly(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario scenario = withShape(ProofTest.wideSector(random), BeamShape.UNIFORM);
        List<Beam> beams = ProofTest.randomBeams(scenario, random).stream()
                .map(beam -> new Beam(
                        beam.axis(),
                        beam.width() * random.uniform(1.8, 3),
                        beam.dwellTime(),
                        beam.width() * random.uniform(1.8, 3)))
                .toList();
        Coverage coverage = Coverage.of(scenario, beams);
        DenseChecker checker = new DenseChecker(scenario, beams);

        assertThat(checker.leastSnr()).isGreaterThanOrEqualTo(coverage.leastSnr() * (1 - 1e-5));
        assertThat(checker.snr(coverage.weakest().azimuth(), coverage.weakest().elevation()))
                .isCloseTo(coverage.leastSnr(), within(1e-4 * coverage.leastSnr()));
    }

    @Test
    void aPlanForGaussianBeamsHasAHoleOnAnEvenlyLitAperture() {
        Plan gaussian =
                Planner.plan(ExampleScenarios.terminalArea().withRange(10e3)).orElseThrow();
        assertThat(gaussian.largestOffset()).isBetween(0.75, 1.1);
        Scenario uniform = withShape(gaussian.scenario(), BeamShape.UNIFORM);
        double checked = new DenseChecker(uniform, gaussian.beams()).leastMarginDb(gaussian.frameTime());

        assertThat(checked).isLessThan(-1);
        assertThat(Coverage.of(uniform, gaussian.beams())
                        .marginsAt(gaussian.frameTime())
                        .leastDb())
                .isCloseTo(checked, within(0.01));
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void equalLimitsOnBothWidthsCostNoMoreThanRoundBeams(long seed) {
        Scenario round = PlannerTest.withinReach(PlannerTest.randomSector(new RandomScenarios(seed)));
        Interval widths = round.radar().beamWidth();
        Scenario elliptical = round.toBuilder()
                .radar(round.radar().toBuilder()
                        .elevationBeamWidth(widths.min(), widths.max())
                        .build())
                .build();

        assertThat(Planner.plan(elliptical).orElseThrow().load())
                .isLessThanOrEqualTo(1.01 * Planner.plan(round).orElseThrow().load());
    }

    private static Scenario withShape(Scenario scenario, BeamShape shape) {
        return scenario.toBuilder()
                .radar(scenario.radar().toBuilder().beamShape(shape).build())
                .build();
    }
}
