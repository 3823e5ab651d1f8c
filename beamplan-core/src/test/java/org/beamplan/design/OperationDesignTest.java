package org.beamplan.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The margin, the round trip and the quickest update, in the idealised model. */
class OperationDesignTest {
    private static final double LIGHT = 299_792_458;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    private static Scenario with(Scenario scenario, RoundTrip rule) {
        return scenario.withRadar(scenario.radar().toBuilder().roundTrip(rule).build());
    }

    private static Scenario inFrame(Scenario scenario, double seconds) {
        return scenario.toBuilder().maxFrameTime(seconds).build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMarginCostsWhatThatMuchLessPowerWould(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario plain = random.usual();
        double margin = random.logUniform(1.1, 10);
        Scenario kept = plain.withSnrTimes(margin).toBuilder().margin(margin).build();
        Optimum expected = Solver.solve(plain).orElseThrow();

        for (Solution solution :
                List.of(Solver.solve(kept), PreparedSolver.of(plain).solve(kept))) {
            Evaluation found = solution.orElseThrow().evaluation();
            assertThat(found.load()).isCloseTo(expected.load(), withinPercentage(1e-5));
            assertThat(found.snr()).isCloseTo(margin * expected.evaluation().snr(), withinPercentage(0.1));
            assertThat(found.violations()).isEmpty();
        }
        assertThat(Evaluation.of(plain.toBuilder().margin(margin).build(), expected.design())
                        .violations())
                .containsAnyOf(Limit.SINGLE_LOOK_PD, Limit.CUMULATIVE_PD);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRoundTripIsALeastDwell(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario plain = random.usual();
        boolean isPerInterval = seed % 2 == 0;
        Scenario waiting = with(plain, isPerInterval ? RoundTrip.PER_INTERVAL : RoundTrip.PER_DWELL);
        double least =
                2 * plain.range() / LIGHT * (isPerInterval ? plain.detector().integrations() : 1);
        Interval dwells = plain.radar().dwellTime();

        if (least > dwells.max()) {
            assertThat(((Infeasible) Solver.solve(waiting)).unmet()).isEqualTo(Limit.MAX_DWELL_TIME);
        } else {
            Scenario raised = plain.withRadar(plain.radar().toBuilder()
                    .dwellTime(dwells.clamp(least), dwells.max())
                    .build());
            assertThat(Solver.solve(waiting).load())
                    .isCloseTo(Solver.solve(raised).load(), withinPercentage(1e-6));
        }
    }

    @Test
    void theLongestRangeEndsWhereTheLongestDwellDoes() {
        Scenario strong = with(ExampleScenarios.terminalArea().withSnrTimes(1e9), RoundTrip.PER_INTERVAL);
        assertThat(Budget.longestRange(strong).orElseThrow().scenario().range())
                .isCloseTo(LIGHT * 12e-3 / 3 / 2, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void noShorterFrameThanTheQuickestFits(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario drawn = random.usual();
        drawn = seed % 4 == 0 ? drawn.withDetector(drawn.detector().withTrack(random.anyTrack())) : drawn;
        double least = Solver.solve(inFrame(drawn, 1e7)).load();
        Scenario scenario = drawn.toBuilder()
                .maxLoad(Math.min(1, least * random.logUniform(0.7, 30)))
                .build();
        Solution quickest = Budget.quickestUpdate(scenario);

        assertThat(quickest.withinBudget()).isEqualTo(least <= scenario.maxLoad());
        if (quickest.withinBudget()) {
            double frame = quickest.orElseThrow().design().frameTime();
            for (double share = 0.9999; share > 1e-3; share *= 0.7) {
                assertThat(Solver.solve(inFrame(scenario, share * frame)).load())
                        .isGreaterThan(scenario.maxLoad());
            }
        }
    }

    @Test
    void sectorsKeepTheRatiosOfTheirFrameLimitsAndOneWithoutStaysWithout() {
        Scenario area = ExampleScenarios.terminalArea();
        Scenario fence = ExampleScenarios.horizonFence();
        Allocation<Solution> quickest = Budget.quickestUpdate(
                List.of(
                        Demand.of("quick", inFrame(area, 2)).withMinRange(1000),
                        Demand.of("slow", inFrame(area, 6)),
                        Demand.of("free", fence)),
                0.8);

        // One look decides in the area, so its beams take the same time in any frame.
        double seconds = 4.8 * Solver.solve(area).load();
        double frame = (seconds + seconds / 3) / (0.8 - Solver.solve(fence).load());
        assertThat(quickest.granted().get(0).scenario().range()).isEqualTo(area.range());
        assertThat(quickest.granted().get(0).orElseThrow().design().frameTime())
                .isCloseTo(frame, withinPercentage(1e-5));
        assertThat(quickest.granted().get(1).orElseThrow().design().frameTime())
                .isCloseTo(3 * frame, withinPercentage(1e-5));
        assertThat(quickest.granted().get(2).scenario().maxFrameTime()).isEmpty();
    }
}
