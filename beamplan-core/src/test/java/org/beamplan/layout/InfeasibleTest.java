package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamplan.scenario.Clutter.Source;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ClutterTasks;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the check proves is never called infeasible. Each task is made as hard as the best of many random beams allows. */
class InfeasibleTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 8));
    }

    private static ScanCheck check(Scenario task, Beam beam) {
        return ScanCheck.of(Scan.of(task, List.of(beam), 3));
    }

    private static Scenario withImprovement(Scenario task, double ratio) {
        return task.withClutter(task.clutter().orElseThrow().toBuilder()
                .improvement(Source.GROUND, ratio)
                .build());
    }

    private static Beam bestOfMany(Scenario task, long seed) {
        RandomScenarios random = new RandomScenarios(~seed);
        Radar radar = task.radar();
        Interval heights = radar.elevationBeamWidth().orElse(radar.beamWidth());
        double azimuth = task.sector().azimuth().at(0.5);
        double elevation = task.sector().elevation().orElseThrow().at(0.5);
        return Stream.generate(() -> {
                    double share = Math.max(0, random.uniform(-1, 1));
                    double width = radar.beamWidth().at(share);
                    double height = heights.at(share);
                    Direction axis = new Direction(
                            azimuth + width * random.uniform(-1.2, 1.2), elevation + height * random.uniform(-1, 1));
                    return new Beam(axis, width, radar.dwellTime().max(), height);
                })
                .limit(150)
                .map(beam -> check(task, beam))
                .filter(check -> check.beamsWith(ScanCheck.Fault.BEHIND_FACE).isEmpty())
                .max(Comparator.comparingDouble(check -> check.margins().leastDb()))
                .orElseThrow()
                .scan()
                .beams()
                .get(0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anImprovementThatOneBeamIsProvenToManageWithIsEnough(long seed) {
        Scenario given = ClutterTasks.besideATower(seed);
        Beam beam = bestOfMany(given, seed);
        double enough = 1e12;
        for (double step = 1e6; step > 1.001; step = Math.sqrt(step)) {
            enough /=
                    check(withImprovement(given, enough / step), beam).margins().holds() ? step : 1;
        }
        Scenario task = withImprovement(given, enough);
        assertThat(check(task, beam).faults()).isEmpty();
        assertThat(Planner.improvementNeeded(task, Source.GROUND)).isLessThanOrEqualTo(enough);
        assertThat(Planner.plan(task) instanceof Uncoverable gap && gap.isProven())
                .isFalse();
        // With 1 dB to spare there is a plan, and under the bound the verdict is proven.
        assertThat(Planner.plan(withImprovement(task, 1.26 * enough))
                        .orElseThrow()
                        .check()
                        .faults())
                .isEmpty();
        assertThat(Planner.plan(withImprovement(task, 0.9 * Planner.improvementNeeded(task, Source.GROUND))))
                .isInstanceOfSatisfying(
                        Uncoverable.class, gap -> assertThat(gap.isProven()).isTrue());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSensitivityThatOneBeamAtAScanLimitIsProvenToManageWithIsEnough(long seed) {
        Scenario free = ClutterTasks.besideATower(seed).withoutClutter();
        Direction middle = new Direction(
                free.sector().azimuth().at(0.5),
                free.sector().elevation().orElseThrow().at(0.5));
        double limit = Face.of(free.radar()).scanAngle(middle)
                - 0.4 * free.radar().beamWidth().min();
        Scenario given = free.withRadar(
                free.radar().toBuilder().maxScanAngle(Math.max(0.05, limit)).build());
        Beam beam = bestOfMany(given, seed);
        Scenario task = given.withSnrTimes(
                Math.pow(10, (0.001 - check(given, beam).margins().leastDb()) / 10));
        assertThat(check(task, beam).faults()).isEmpty();
        assertThat(Planner.plan(task) instanceof Uncoverable gap && gap.isProven())
                .isFalse();
        assertThat(Planner.plan(task.withSnrTimes(0.1))).isInstanceOfSatisfying(Uncoverable.class, gap -> {
            assertThat(gap.isProven()).isTrue();
            assertThat(gap.shortfallDb()).isBetween(0.0, 10.0);
        });
    }
}
