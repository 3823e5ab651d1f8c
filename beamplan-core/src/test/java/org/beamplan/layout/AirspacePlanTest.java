package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.layout.PlannerTest.assertHolds;
import static org.beamplan.testing.ExampleScenarios.degrees;
import static org.beamplan.testing.ExampleScenarios.horizon;

import java.util.stream.LongStream;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.beamplan.testing.ReferenceAirspace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AirspacePlanTest {
    private static final Scenario AIRPORT = ExampleScenarios.airportFace();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 20));
    }

    private static Scenario behind(Horizon horizon, Scenario scenario) {
        return scenario.toBuilder()
                .airspace(scenario.airspace().toBuilder().horizon(horizon).build())
                .build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void randomAirspacesHaveNoHole(long seed) {
        Scenario scenario = new RandomScenarios(seed).airspaceTask();
        PlanResult result = Planner.plan(scenario);
        if (result instanceof Uncoverable gap) {
            PlannerTest.assertOutOfReach(gap);
        } else {
            assertHolds(result.orElseThrow());
        }
    }

    /** The figures are from an independent implementation, which rounds them and sums on a grid of its own. */
    @ParameterizedTest
    @CsvSource({"airport-face, 0.180, 1.5513", "en-route, 0.304, 2.8749", "valley-drones, 0.224, 2.7310"})
    void theEdgelessLoadCountsCeilingTerrainAndAir(String name, double edgeless, double pathLossDb) {
        Scenario scenario = ExampleScenarios.named(name);
        assertThat(Planner.edgelessLoad(scenario)).isCloseTo(edgeless, withinPercentage(0.6));
        Scenario sliver = scenario.toBuilder().sector(degrees(26, 27, 0, 1)).build();
        assertThat(Planner.plan(sliver).orElseThrow().pathLossDb()).isCloseTo(pathLossDb, withinPercentage(1));
    }

    @Test
    void aSurveyOf3600PointsIsFollowedIntoEveryNotch() {
        RandomScenarios random = new RandomScenarios(1);
        double[] survey = new double[7200];
        for (int i = 0; i < 3600; i++) {
            survey[2 * i] = i / 10.0;
            survey[2 * i + 1] = 1.5 + Math.sin(i / 70.0) + random.uniform(-0.4, 0.4);
        }
        Scenario open = AIRPORT.toBuilder().sector(degrees(-20, 20, 0, 15)).build();
        Plan plan = Planner.plan(behind(horizon(survey), open)).orElseThrow();
        assertHolds(plan);
        assertThat(plan.load()).isLessThan(0.85 * Planner.plan(open).load());
    }

    @Test
    void noBeamIsSpentOnWhatAMountainHides() {
        Scenario fence = AIRPORT.toBuilder().sector(degrees(-40, 40, 0, 3)).build();
        Plan plan = Planner.plan(behind(horizon(-21, 0, -20, 9, 20, 9, 21, 0), fence))
                .orElseThrow();
        assertHolds(plan);
        assertThat(plan.beams()).allMatch(beam -> Math.abs(beam.axis().azimuth()) > toRadians(20));
    }

    @Test
    void terrainMayHideTheOnlyDirectionsThatAreOutOfReach() {
        Scenario wide = AIRPORT.toBuilder().sector(degrees(50, 72, 0, 12)).build();
        Uncoverable gap = (Uncoverable) Planner.plan(wide);
        PlannerTest.assertOutOfReach(gap);
        assertHolds(
                Planner.plan(behind(horizon(50, 0, 55, 0, 62, 7, 80, 9), wide)).orElseThrow());
    }

    @Test
    void aSectorWhollyBehindTerrainIsRefused() {
        assertThatThrownBy(() -> Planner.plan(behind(horizon(0, 45), AIRPORT))).hasMessageContaining("wholly behind");
    }

    @Test
    void theLongestRangeMovesTheRangeAndLeavesTheCeiling() {
        Scenario scenario = ExampleScenarios.enRoute().toBuilder()
                .sector(degrees(0, 15, 0, 20))
                .maxLoad(0.03)
                .build();
        Plan plan = Planner.longestRange(scenario).orElseThrow();
        assertHolds(plan);
        assertThat(plan.load()).isBetween(0.0297, 0.03);
        assertThat(plan.scenario().airspace().ceiling())
                .isEqualTo(scenario.airspace().ceiling());
    }

    @Test
    void theLongestRangeStopsWhereTheCeilingBoundsEveryDirection() {
        Scenario high = AIRPORT.toBuilder().sector(degrees(-10, 10, 15, 40)).build();
        assertThat(Planner.longestRange(high).scenario().range()).isBetween(29_259.92, 29_260.0);
    }

    @Test
    void aDirectionReachesItsBoundaryByItsMargin() {
        Plan plan = Planner.plan(
                        AIRPORT.toBuilder().sector(degrees(0, 5, 0, 30)).build())
                .orElseThrow();
        DenseChecker checker = new DenseChecker(plan.scenario(), plan.beams());
        ReferenceAirspace air = new ReferenceAirspace(plan.scenario());
        for (double degrees = 0; degrees < 30; degrees += 1.7) {
            Direction direction = new Direction(0.03, toRadians(degrees));
            double margin = checker.marginDb(0.03, direction.elevation(), plan.frameTime());
            double boundary = air.boundary(direction.elevation());
            double reach = plan.margins().reach(direction);
            assertThat(plan.margins().dbAt(direction)).isCloseTo(margin, within(0.003));
            assertThat(40 * Math.log10(reach / boundary) + air.lossDb(boundary, reach, direction.elevation(), 100))
                    .isCloseTo(margin, within(0.003));
        }
    }
}
