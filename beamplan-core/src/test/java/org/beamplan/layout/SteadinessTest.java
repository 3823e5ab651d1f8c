package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.beamplan.testing.ReferenceTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteadinessTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 8));
    }

    static List<ReferenceTable.Row> coverings() {
        return ReferenceTable.rows("square-coverings.csv");
    }

    private static Scenario small(long seed) {
        Scenario any = PlannerTest.randomSector(new RandomScenarios(seed)).withSnrTimes(4);
        Scenario staggered = any.toBuilder()
                .sector(any.sector().withLattice(Lattice.TRIANGULAR))
                .build();
        return PlannerTest.withinReach(staggered);
    }

    private static double load(Scenario scenario) {
        return Planner.plan(scenario).orElseThrow().load();
    }

    /** With width and dwell pinned, each beam covers the circle at which its two-way loss is fourfold. */
    @ParameterizedTest
    @MethodSource("coverings")
    void aSmallSquareTakesNoMoreBeamsThanTheBestKnownCovering(ReferenceTable.Row row) {
        double side = 0.01;
        double width = 2 * 1.002 * row.number("radius") * side;
        Detector detector = Detector.of(DetectionModel.EXACT, Swerling.CASE_1, 1e-6, 1);
        Radar radar = Radar.builder()
                .beamWidth(width, width)
                .dwellTime(1e-3, 1e-3)
                .scanLossExponent(0)
                .sensitivity(new Sensitivity(4 * detector.snrFor(0.8), 1e4, width, 1e-3))
                .build();
        Scenario square = Scenario.builder()
                .radar(radar)
                .detector(detector)
                .sector(Sector.of(-side / 2, side / 2, -side / 2, side / 2))
                .range(1e4)
                .singleLookPd(0.8)
                .maxFrameTime(1)
                .build();
        assertThat(Planner.plan(square).orElseThrow().beams()).hasSize((int) row.number("circles"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void aMirrorImageCostsTheSameWithinTwoPerCent(long seed) {
        Scenario scenario = small(seed);
        Interval azimuth = scenario.sector().azimuth();
        Interval elevation = scenario.sector().elevation().orElseThrow();
        DoubleFunction<Scenario> facing = sign -> scenario.toBuilder()
                .sector(scenario.sector()
                        .withAzimuth(
                                Math.min(sign * azimuth.min(), sign * azimuth.max()),
                                Math.max(sign * azimuth.min(), sign * azimuth.max())))
                .airspace(Airspace.builder()
                        .horizon(Horizon.of(
                                new double[] {sign * azimuth.at(-0.1), sign * azimuth.at(0.7)},
                                new double[] {elevation.at(-0.2), elevation.at(0.4)}))
                        .build())
                .build();
        assertThat(load(facing.apply(-1))).isCloseTo(load(facing.apply(1)), withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void neitherARestrictionNorALongerRangeSavesTwoPerCent(long seed) {
        Scenario scenario = small(seed);
        Sector sector = scenario.sector();
        double load = load(scenario);
        assertThat(Stream.concat(
                        Stream.of(sector.withLattice(Lattice.RECTANGULAR), withEnoughBars(scenario))
                                .map(each -> scenario.toBuilder().sector(each).build()),
                        Stream.of(1.002, 1.005).map(more -> scenario.withRange(more * scenario.range()))))
                .allSatisfy(harder -> assertThat(1.02 * load(harder)).isGreaterThanOrEqualTo(load));
    }

    /** The fewest, from two up, with which there is a plan. */
    private static Sector withEnoughBars(Scenario scenario) {
        return IntStream.iterate(2, bars -> bars < 100, bars -> bars + 1 + bars / 3)
                .mapToObj(scenario.sector()::withBars)
                .filter(sector ->
                        Planner.plan(scenario.toBuilder().sector(sector).build()) instanceof Plan)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"drone-watch", "valley-drones"})
    void thePlanIsTheSameOnOneThreadAsOnMany(String example) throws Exception {
        Scenario scenario = ExampleScenarios.named(example);
        // With the common pool kept busy, the caller does all the work itself.
        CountDownLatch release = new CountDownLatch(1);
        for (int i = 0; i < ForkJoinPool.getCommonPoolParallelism(); i++) {
            ForkJoinPool.commonPool().execute(ForkJoinTask.adapt(() -> {
                release.await();
                return release;
            }));
        }
        List<Beam> alone = Planner.plan(scenario).orElseThrow().beams();
        release.countDown();
        assertThat(Planner.plan(scenario).orElseThrow().beams()).isEqualTo(alone);
    }

    /** The table of needs is a little uneven in frame time, which a pinned dwell would pass on to the load. */
    @Test
    void aPinnedDwellInAnAirspaceIsSteadyToo() {
        Scenario scenario = new RandomScenarios(103).airspaceTask().withSnrTimes(6);
        assertThat(load(scenario.withRange(1.001 * scenario.range()))).isCloseTo(load(scenario), withinPercentage(2));
    }
}
