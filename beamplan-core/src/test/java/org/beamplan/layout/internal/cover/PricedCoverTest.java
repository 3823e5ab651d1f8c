package org.beamplan.layout.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Coverage;
import org.beamplan.layout.Plan;
import org.beamplan.layout.PlanResult;
import org.beamplan.layout.Planner;
import org.beamplan.layout.Uncoverable;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ClutterTasks;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.SteppedChecker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cover by itself, before the proof has sized a dwell and could hide a fault in the patches' bounds. */
class PricedCoverTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    @Tag("long")
    void fromNoBeamsItLeavesNoHoleInClutterOverTerrain(long seed) {
        Scenario scenario = ClutterTasks.random(seed, true);
        double frameTime = Planner.plan(scenario).orElseThrow().frameTime();
        Cover cover =
                PricedCover.search(new Task(scenario), Start.awake(frameTime, List.of()), new SplittableRandom(seed));
        assertThat(cover.isWhole()).isTrue();
        assertThat(new SteppedChecker(scenario, cover.beams(), frameTime)
                        .weakest(2000)
                        .marginDb())
                .isNotNegative();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void justOverTheLeastImprovementThereIsAProvenPlanOrNone(long seed) {
        Scenario given = ClutterTasks.besideATower(seed);
        double least = Planner.improvementNeeded(given, Clutter.Source.GROUND);
        PlanResult result = Planner.plan(given.withClutter(given.clutter().orElseThrow().toBuilder()
                .improvement(Clutter.Source.GROUND, 1.002 * least)
                .build()));
        assertThat(result instanceof Plan plan ? plan.margins().holds() : !((Uncoverable) result).isProven())
                .isTrue();
    }

    @Test
    void onlyBeamsNearALowHillWakeAndTheSeamHasNoHole() {
        Scenario open = ExampleScenarios.droneWatch();
        Plan smooth = Planner.plan(open.withSnrTimes(0.99)).orElseThrow();
        double top = 0.05;
        Scenario rough = open.toBuilder()
                .airspace(open.airspace().toBuilder()
                        .horizon(Horizon.of(new double[] {-0.15, 0, 0.15}, new double[] {0, top, 0}))
                        .build())
                .build();
        Task task = new Task(rough);
        Start start = Start.of(task, new Task(smooth.scenario()), smooth.frameTime(), smooth.beams());
        assertThat(start.awake()).isNotEmpty().allSatisfy(beam -> {
            assertThat(beam.axis().elevation()).isLessThan(top + 2 * beam.width());
            assertThat(Math.abs(beam.axis().azimuth())).isLessThan(0.15 + 2 * beam.width());
        });
        Cover cover = PricedCover.search(task, start, new SplittableRandom(0));
        assertThat(cover.asleep()).isEqualTo(start.asleep());
        assertThat(Coverage.of(rough, cover.beams())
                        .marginsAt(smooth.frameTime())
                        .holds())
                .isTrue();
        assertThat(cover.beams().stream().mapToDouble(Beam::dwellTime).sum())
                .isLessThan(smooth.beams().stream().mapToDouble(Beam::dwellTime).sum());
    }
}
