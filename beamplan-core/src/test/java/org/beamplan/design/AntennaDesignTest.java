package org.beamplan.design;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.LongStream;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.GeneralOptimiser;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The idealised design for elliptical beams, and for an exponent equal to the lattice's dimension. */
class AntennaDesignTest {
    static LongStream seeds() {
        return LongStream.range(0, 16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGeneralOptimiserComesCloseButNeverDoesBetter(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario usual = random.usual();
        Radar.Builder radar = usual.radar().toBuilder();
        if (seed % 4 > 0) {
            double least = usual.radar().beamWidth().min() * random.logUniform(0.4, 1);
            radar.elevationBeamWidth(least, least * random.oneOf(1, 2, 5)).beamWidthExponent(random.oneOf(2, 3, 4));
        } else {
            radar.beamWidthExponent(usual.sector().dimension());
        }
        Scenario scenario = usual.toBuilder().radar(radar.build()).build().withSnrTimes(random.logUniform(1, 10));
        Optimum optimum = Solver.solve(scenario).orElseThrow();

        assertThat(GeneralOptimiser.leastFeasibleLoad(scenario, 2))
                .isBetween(optimum.load() * (1 - 1e-8), optimum.load() * 1.01);
        assertThat(scenario.radar().beamWidth().contains(optimum.evaluation().azimuthBeamWidth()))
                .isTrue();
    }

    @Test
    void bothWidthsRiseTogetherThroughTheirSpans() {
        Scenario fan = ExampleScenarios.fanBeam();
        Design halfWay = new Design(toRadians(Math.pow(1.4 * 4 * 4 * 12, 0.25)), 1, 1e-3, 1);

        assertThat(Evaluation.of(fan, halfWay).azimuthBeamWidth())
                .isCloseTo(toRadians(Math.sqrt(1.4 * 4)), withinPercentage(1e-9));
        assertThat(Evaluation.of(fan, halfWay).elevationBeamWidth())
                .isCloseTo(toRadians(Math.sqrt(4 * 12)), withinPercentage(1e-9));
    }

    @Test
    void whereWidthAndDwellTradeEvenlyTheNarrowerBeamIsTakenAndNeitherBoundBinds() {
        Scenario terminal = ExampleScenarios.terminalArea();
        Scenario digital = terminal.toBuilder()
                .radar(terminal.radar().toBuilder().beamWidthExponent(2).build())
                .build();
        Optimum optimum = Solver.solve(digital).orElseThrow();

        assertThat(optimum.design().beamWidth()).isEqualTo(toRadians(1.7));
        assertThat(optimum.binding()).containsExactly(Limit.SINGLE_LOOK_PD, Limit.MAX_FRAME_TIME);
    }
}
