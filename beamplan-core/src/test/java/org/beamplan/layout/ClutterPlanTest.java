package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamplan.scenario.Scenario;
import org.beamplan.simulation.Simulation;
import org.beamplan.testing.ClutterTasks;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.SteppedChecker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans in clutter, against steps along the range and against the simulation. */
@Tag("long")
class ClutterPlanTest {
    private static double leastMarginDb(Scenario scenario, Plan plan) {
        return new SteppedChecker(scenario, plan.beams(), plan.frameTime())
                .weakest(2000)
                .marginDb();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rain-drones", "airport-clutter"})
    void anExampleHasNoHoleAndItsTwinInNoiseHas(String name) {
        Scenario scenario = ExampleScenarios.named(name);
        Plan plan = Planner.plan(scenario).orElseThrow();
        assertThat(plan.margins().holds()).isTrue();
        assertThat(leastMarginDb(scenario, plan)).isBetween(0.0, 0.05);
        assertThat(Simulation.of(plan).run().holds()).isTrue();
        assertThat(leastMarginDb(
                        scenario, Planner.plan(scenario.withoutClutter()).orElseThrow()))
                .isLessThan(-1);
    }

    /** Its ground lies so near the mast that the need soars with the revisit time. */
    @Test
    void aCumulativePdOverNearGroundGetsASaneRevisitTime() {
        Scenario task = ClutterTasks.random(14, true);
        Plan inNoise = Planner.plan(task.withoutClutter()).orElseThrow();
        Plan plan = Planner.plan(task).orElseThrow();
        assertThat(plan.frameTime()).isGreaterThan(inNoise.frameTime() / 100);
        assertThat(plan.load()).isBetween(inNoise.load(), 100 * inNoise.load());
    }

    static Stream<Arguments> tasks() {
        return LongStream.range(0, Long.getLong("seeds", 7))
                .boxed()
                .flatMap(seed -> Stream.of(Arguments.of(14 + seed, false), Arguments.of(14 + seed, true)));
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void aRandomTaskHasAPlanWithNoHoleUnlessNoiseAloneForbidsIt(long seed, boolean overTerrain) {
        Scenario task = ClutterTasks.random(seed, overTerrain);
        if (Double.isInfinite(Planner.edgelessLoad(task.withoutClutter()))) {
            assertThat(((Uncoverable) Planner.plan(task)).maskedBy()).isEmpty();
            return;
        }
        Plan plan = Planner.plan(task).orElseThrow();
        assertThat(plan.margins().holds()).isTrue();
        assertThat(leastMarginDb(task, plan)).isNotNegative();
        assertThat(Simulation.of(plan).withTrials(10_000).run().holds()).isTrue();
    }
}
