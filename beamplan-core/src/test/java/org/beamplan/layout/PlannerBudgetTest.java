package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.List;
import java.util.stream.LongStream;
import org.beamplan.design.Allocation;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlannerBudgetTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void aPlansLoadBuysBackNearlyItsRange(long seed) {
        Scenario scenario = PlannerTest.randomSector(new RandomScenarios(seed)).withSnrTimes(20);
        Scenario limited = scenario.toBuilder()
                .maxLoad(Planner.plan(scenario).load())
                .range(1e3)
                .build();
        Plan farthest = Planner.longestRange(limited).orElseThrow();
        PlannerTest.assertHolds(farthest);
        assertThat(farthest.withinBudget()).isTrue();
        assertThat(farthest.scenario().range()).isGreaterThan(0.97 * scenario.range());
    }

    @Test
    void aPlansLoadBuysBackItsCumulativePd() {
        Scenario fence = ExampleScenarios.horizonFence();
        Plan surest = Planner.highestCumulativePd(fence.toBuilder()
                        .cumulativePd(0.3)
                        .maxLoad(Planner.plan(fence).load())
                        .build())
                .orElseThrow();
        assertThat(surest.withinBudget()).isTrue();
        assertThat(surest.cumulativePd()).isCloseTo(0.9, within(0.005));
    }

    @Test
    void sectorsShareRealLoads() {
        Scenario airport = ExampleScenarios.terminalArea();
        List<Demand> demands = List.of(
                Demand.of(
                                "low",
                                airport.toBuilder()
                                        .sector(degrees(-30, 30, 0, 3))
                                        .range(150e3)
                                        .build())
                        .withMinRange(90e3),
                Demand.of(
                                "far",
                                airport.toBuilder()
                                        .sector(degrees(0, 20, 3, 10))
                                        .range(400e3)
                                        .build())
                        .withMinRange(60e3));
        Allocation<PlanResult> allocation = Planner.share(demands, 0.1);
        assertThat(allocation.load()).isLessThanOrEqualTo(0.1).isCloseTo(0.1, withinPercentage(0.1));
        assertThat(allocation.wanted().get(1)).isInstanceOf(Uncoverable.class);
        allocation.granted().forEach(plan -> PlannerTest.assertHolds(plan.orElseThrow()));
        assertThat(allocation.withMaxLoad(0.11).utility()).isGreaterThan(allocation.utility());

        Allocation<PlanResult> starved = Planner.share(demands, 0.001);
        assertThat(starved.withinBudget()).isFalse();
        assertThat(starved.granted()).extracting(got -> got.scenario().range()).containsExactly(90e3, 60e3);
    }
}
