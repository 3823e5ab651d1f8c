package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReplanTest {
    private static final Scenario DRONES = ExampleScenarios.named("valley-drones");
    private static final Plan BEFORE = Planner.plan(DRONES).orElseThrow();

    static Stream<Scenario> smallChanges() {
        double oneDb = Math.pow(10, 0.1);
        return Stream.of(
                DRONES.withSnrTimes(oneDb),
                DRONES.withSnrTimes(1 / oneDb),
                DRONES.withRange(1.05 * DRONES.range()),
                DRONES.withRadar(DRONES.radar().toBuilder()
                        .tilt(DRONES.radar().tilt() + 0.05)
                        .build()));
    }

    @ParameterizedTest
    @MethodSource("smallChanges")
    void aReplanHoldsAndCostsWithinTwoPerCentOfAFreshPlan(Scenario changed) {
        Plan again = Planner.replan(BEFORE, changed).orElseThrow();
        PlannerTest.assertHolds(again);
        assertThat(again.load())
                .isLessThan(1.02 * Planner.plan(changed).orElseThrow().load());
    }

    @Test
    void aReplanLeavesTheEarlierPlanAsItWas() {
        Scenario changed = DRONES.withSnrTimes(0.8);
        List<Beam> first = Planner.replan(BEFORE, changed).orElseThrow().beams();
        assertThat(Planner.replan(BEFORE, changed).orElseThrow().beams()).isEqualTo(first);
    }

    @Test
    void aPlanForAnotherRadarIsStillASafeStart() {
        PlannerTest.assertHolds(
                Planner.replan(BEFORE, ExampleScenarios.droneWatch()).orElseThrow());
    }

    @Test
    void aChangeThatPutsTheSectorOutOfReachSaysSo() {
        assertThat(Planner.replan(BEFORE, DRONES.withSnrTimes(1e-6))).isInstanceOf(Uncoverable.class);
    }
}
