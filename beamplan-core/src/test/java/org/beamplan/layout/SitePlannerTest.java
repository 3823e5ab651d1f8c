package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beamplan.design.Allocation;
import org.beamplan.design.ReceiverChoice;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SitePlannerTest {
    private static final Interval ALL_ROUND = new Interval(0, 2 * Math.PI);
    private static final Scenario NEAR = ExampleScenarios.terminalArea().toBuilder()
            .sector(degrees(-1, 1, 0, 8))
            .range(40e3)
            .build();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 4));
    }

    private static List<Double> radians(double... degrees) {
        return Arrays.stream(degrees).mapToObj(Math::toRadians).toList();
    }

    @Test
    void aSectorThroughNorthIsCutAtTheSeamsAndEqualPartsAreTwins() {
        Site site = Site.ofFaces(
                radians(45, 135, 225, 315),
                List.of(Demand.of("all", NEAR), Demand.of("north", NEAR)),
                List.of(ALL_ROUND, new Interval(toRadians(340), toRadians(385))),
                1);
        assertThat(site.parts()).extracting(Site.Part::twin).containsExactly(0, 1, 0, 0, 0, 5);
        assertThat(site.parts().get(1).scenario().sector().azimuth())
                .isEqualTo(new Interval(toRadians(-45), toRadians(-20)));
        assertThat(site.parts().get(5).scenario().sector().azimuth())
                .isEqualTo(new Interval(toRadians(25), toRadians(45)));
        assertThat(site.parts().get(5).demand().weight()).isCloseTo(20.0 / 45, within(1e-9));
        assertThat(Site.shareOf(new Interval(toRadians(10), toRadians(350)), radians(0, 120, 240), 0))
                .containsExactly(
                        new Interval(toRadians(-60), toRadians(-10)), new Interval(toRadians(10), toRadians(60)));
    }

    @Test
    void threeFacesOverAHemisphereScanNoFurtherThanKnittels63Degrees() {
        Site site = Site.ofFaces(
                radians(0, 120, 240),
                List.of(Demand.of(
                        "sky", NEAR.toBuilder().sector(degrees(-1, 1, 0, 90)).build())),
                List.of(ALL_ROUND),
                1);
        DoubleUnaryOperator farthest = tilt -> site.withTilt(toRadians(tilt)).parts().stream()
                .map(Site.Part::scenario)
                .mapToDouble(part -> Math.toDegrees(Math.acos(DoubleStream.of(0, Math.PI / 2)
                        .map(up -> Face.of(part.radar())
                                .w(new Direction(part.sector().azimuth().max(), up)))
                        .min()
                        .orElseThrow())))
                .max()
                .orElseThrow();
        assertThat(IntStream.range(100, 450)
                        .mapToDouble(tenths -> farthest.applyAsDouble(tenths / 10.0))
                        .min()
                        .orElseThrow())
                .isCloseTo(63.4, within(0.1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void everyVisibleBearingIsCoveredByItsNearestFaceSeamsIncluded(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        List<Double> bearings = IntStream.range(0, 4)
                .mapToObj(face -> toRadians(90 * face + random.uniform(0, 30)))
                .toList();
        Horizon terrain = ExampleScenarios.horizon(10, random.uniform(0, 3), 100, 0, 200, random.uniform(0, 9), 300, 1);
        Scenario scenario = NEAR.toBuilder()
                .range(25e3)
                .airspace(Airspace.builder().horizon(terrain).build())
                .build();
        double from = random.uniform(0, 6);
        Interval span = new Interval(from, from + random.uniform(2, 6.2));
        SitePlan plan = SitePlanner.standard()
                .plan(Site.ofFaces(bearings, List.of(Demand.of("one", scenario)), List.of(span), 1));
        DoubleStream seams = IntStream.range(0, 8)
                .mapToDouble(i -> (bearings.get(i % 4) + bearings.get((i + 1) % 4) + (i % 4 == 3 ? 2 * Math.PI : 0)) / 2
                        + (i < 4 ? 0 : 2 * Math.PI))
                .flatMap(seam -> DoubleStream.of(seam - 1e-8, seam + 1e-8));
        DoubleStream.concat(
                        seams,
                        DoubleStream.generate(() -> span.at(random.uniform(0, 1)))
                                .limit(150))
                .filter(span::contains)
                .forEach(bearing -> {
                    int face = IntStream.range(0, 4)
                            .boxed()
                            .max(Comparator.comparingDouble(each -> Math.cos(bearing - bearings.get(each))))
                            .orElseThrow();
                    List<Beam> beams = IntStream.range(0, plan.granted().size())
                            .filter(part -> plan.site().parts().get(part).face() == face)
                            .boxed()
                            .flatMap(part -> plan.granted().get(part).orElseThrow().beams().stream())
                            .toList();
                    for (double up = terrain.elevationAt(bearing); up < toRadians(8); up += 0.01) {
                        assertThat(new DenseChecker(scenario, beams).snr(bearing - bearings.get(face), up))
                                .isGreaterThanOrEqualTo(scenario.detector().snrFor(0.8));
                    }
                });
    }

    @Test
    void equalFacesArePlannedOnceAndTheirLoadsAddOnlyIfTheyShareTime() {
        Site site = Site.ofFaces(radians(0, 90, 180, 270), List.of(Demand.of("all", NEAR)), List.of(ALL_ROUND), 1);
        AtomicInteger layouts = new AtomicInteger();
        double one = Planner.plan(
                        NEAR.toBuilder().sector(degrees(-45, 45, 0, 8)).build())
                .load();
        assertThat(SitePlanner.standard()
                        .withProgress(layouts::incrementAndGet)
                        .plan(site)
                        .load())
                .isEqualTo(one);
        assertThat(layouts).hasValue(1);
        assertThat(SitePlanner.standard().plan(site.withSharedTime()).load())
                .isCloseTo(4 * one, withinPercentage(1e-9));
    }

    @Test
    void theBestTiltIsWithinOnePerCentOfAScanByWholeDegrees() {
        Site site = Site.of(
                NEAR.toBuilder().sector(degrees(-6, 6, 10, 22)).range(100e3).build());
        double least = IntStream.rangeClosed(12, 20)
                .mapToDouble(tilt -> SitePlanner.standard()
                        .plan(site.withTilt(toRadians(tilt)))
                        .load())
                .min()
                .orElseThrow();
        assertThat(SitePlanner.standard()
                        .withBestTilt()
                        .plan(site.withTilt(-0.5))
                        .load())
                .isLessThanOrEqualTo(1.01 * least);
    }

    @Test
    void theLongestRangesKeepTheirRatioAndAFreshPlanAtThemIsTheSame() {
        Site site = Site.of(
                List.of(
                        Demand.of(
                                "a",
                                NEAR.toBuilder().sector(degrees(0, 10, 0, 5)).build()),
                        Demand.of(
                                "b",
                                NEAR.toBuilder()
                                        .sector(degrees(-9, 0, 5, 9))
                                        .range(20e3)
                                        .build())),
                0.02);
        SitePlan longest = SitePlanner.standard().longestRange(site);
        assertThat(longest.load()).isBetween(0.0198, 0.02);
        assertThat(longest.granted().get(0).scenario().range()
                        / longest.granted().get(1).scenario().range())
                .isCloseTo(2, within(0.002));
        assertThat(longest.granted().stream()
                        .mapToDouble(part -> Planner.plan(part.scenario()).load())
                        .sum())
                .isEqualTo(longest.load());
    }

    @Test
    @Tag("long")
    void aReplanOfOtherFacesAndSectorsIsProvenAndNearAFreshPlan() {
        Demand low =
                Demand.of("low", NEAR.toBuilder().sector(degrees(-1, 1, 0, 4)).build());
        SitePlan before = SitePlanner.standard()
                .plan(Site.ofFaces(radians(0, 90, 180, 270), List.of(Demand.of("all", NEAR)), List.of(ALL_ROUND), 1));
        Site changed = Site.ofFaces(
                        radians(0, 92, 180, 270),
                        List.of(low, Demand.of("all", NEAR.withSnrTimes(0.8))),
                        List.of(new Interval(0, 0.3), ALL_ROUND),
                        1)
                .withTilt(toRadians(12));
        SitePlan after = SitePlanner.standard().replan(before, changed);

        after.granted().forEach(plan -> PlannerTest.assertHolds(plan.orElseThrow()));
        assertThat(after.site().tilt()).isEqualTo(toRadians(12));
        assertThat(after.load()).isCloseTo(SitePlanner.standard().plan(changed).load(), withinPercentage(3));
    }

    @Test
    void theShareDoneOfEachSearchRisesToOne() {
        List<Double> shares = new ArrayList<>();
        SitePlanner planner = SitePlanner.standard().withBestTilt().withShareDone(shares::add);
        SitePlan over = planner.plan(Site.of(NEAR.withRange(150e3)).withMaxLoad(0.002));
        assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0);

        shares.clear();
        SitePlan nearer = planner.rangesThatFit(over).orElseThrow();
        assertThat(shares).isSorted().doesNotHaveDuplicates().endsWith(1.0);
        assertThat(planner.plan(nearer.site()).withinBudget()).isTrue();
    }

    @Test
    void tooFewReceiversAreRefused() {
        Site two = Site.of(List.of(Demand.of("a", NEAR), Demand.of("b", NEAR)), 1);
        assertThatThrownBy(() -> SitePlanner.standard()
                        .withReceivers(List.of(ReceiverChoice.none()))
                        .plan(two))
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("2 sectors, but was given 1");
    }

    @Test
    void thereIsNoRemedyWhereEveryVersionNeedsTooManyBeams() {
        Scenario pencil = NEAR.toBuilder()
                .radar(NEAR.radar().toBuilder()
                        .beamWidth(2e-4, 2e-4)
                        .beamShape(BeamShape.UNIFORM)
                        .build())
                .sector(degrees(-45, 45, 0, 40))
                .range(1e9)
                .build();
        SitePlan over = SitePlanner.standard().plan(Site.of(pencil));

        assertThat(over.granted().get(0)).isInstanceOf(Uncoverable.class);
        assertThat(SitePlanner.standard().rangesThatFit(over)).isEmpty();
        assertThat(SitePlanner.standard().sensitivityThatFits(over)).isEmpty();
    }

    @Test
    void aSectorThatWouldNeedTooManyBeamsGivesWay() {
        Scenario pencil = NEAR.toBuilder()
                .radar(NEAR.radar().toBuilder()
                        .beamWidth(2e-4, 0.09)
                        .dwellTime(1e-3, 1e-3)
                        .build())
                .range(12e6)
                .build();
        assertThatThrownBy(() -> Planner.plan(
                        pencil.toBuilder().sector(degrees(-20, 20, 0, 8)).build()))
                .isInstanceOf(TooManyBeamsException.class);
        Allocation<PlanResult> shared = Planner.share(
                List.of(Demand.of(
                                "far",
                                pencil.toBuilder()
                                        .sector(degrees(-20, 20, 0, 8))
                                        .build())
                        .withMinRange(2e4)),
                0.02);
        assertThat(shared.load()).isBetween(0.019, 0.02);
        assertThat(((Uncoverable) shared.wanted().get(0)).isProven()).isFalse();
    }
}
