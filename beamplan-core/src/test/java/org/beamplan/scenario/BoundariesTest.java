package org.beamplan.scenario;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.Landscape;
import org.beamplan.testing.MarchedBoundary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The boundary in a direction, and its bound over a box. */
class BoundariesTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 12));
    }

    private static Scenario onLandscape(long seed, double lowest, double highest) {
        return Landscape.under(
                ExampleScenarios.terminalArea().toBuilder()
                        .sector(degrees(-12, 12, lowest, highest))
                        .build(),
                seed);
    }

    /** Mostly near the level, where the ground is. */
    private static double anyElevation(SplittableRandom random, Interval span) {
        return random.nextInt(4) == 0 ? span.at(random.nextDouble()) : toRadians(random.nextDouble(-8, 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void theBoundaryIsWhatMarchingAlongTheRayFinds(long seed) {
        Scenario scenario = onLandscape(seed, -60, 70);
        MarchedBoundary marched = new MarchedBoundary(scenario);
        SplittableRandom random = new SplittableRandom(seed);
        int sharp = 0;
        for (int column = 0; column < 60; column++) {
            double azimuth = scenario.sector().azimuth().at(random.nextDouble());
            for (int row = 0; row < 50; row++) {
                double elevation =
                        anyElevation(random, scenario.sector().elevation().orElseThrow());
                double least = marched.atLeast(azimuth, elevation);
                double most = marched.atMost(azimuth, elevation);
                assertThat(scenario.boundary(azimuth, elevation)).isBetween(least * (1 - 2e-4), most * (1 + 2e-4));
                sharp += most < 1.03 * least ? 1 : 0;
            }
        }
        assertThat(sharp).as("directions that the march pins down").isGreaterThan(1500);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noBoundaryInABoxExceedsItsBound(long seed) {
        Scenario scenario = onLandscape(seed, -90, 90);
        Interval azimuths = scenario.sector().azimuth();
        Interval elevations = scenario.sector().elevation().orElseThrow();
        SplittableRandom random = new SplittableRandom(seed);
        for (int box = 0; box < 400; box++) {
            double left = azimuths.at(random.nextDouble());
            double bottom = anyElevation(random, elevations);
            Interval across = new Interval(left, azimuths.clamp(left + Math.pow(10, random.nextDouble(-4, -0.8))));
            Interval up = new Interval(bottom, elevations.clamp(bottom + Math.pow(10, random.nextDouble(-4, -0.5))));
            assertThat(scenario.longestBoundary(across.min(), across.max(), up.min(), up.max()))
                    .isGreaterThanOrEqualTo(sampled(scenario, across, up));
        }
    }

    private static double sampled(Scenario scenario, Interval across, Interval up) {
        int columns = 1 + (int) (across.length() / Viewshed.BEARING_STEP);
        double longest = 0;
        for (int column = 0; column <= columns; column++) {
            for (int row = 0; row <= 60; row++) {
                longest = Math.max(
                        longest,
                        scenario.boundary(
                                across.clamp(across.at((double) column / columns)), up.clamp(up.at(row / 60.0))));
            }
        }
        return longest;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundComesDownToTheBoundaryEvenAtAJumpOrTheVertical(long seed) {
        Scenario scenario = onLandscape(seed, -90, 90);
        Interval elevations = scenario.sector().elevation().orElseThrow();
        SplittableRandom random = new SplittableRandom(seed);
        for (int box = 0; box < 300; box++) {
            double left = scenario.sector().azimuth().at(random.nextDouble(0.99));
            double skyline = scenario.airspace()
                    .viewshed()
                    .orElseThrow()
                    .skyline(scenario.airspace().facing() + left, random.nextDouble(100, 10_000))
                    .elevation();
            double[] middles = {-Math.PI / 2, Math.PI / 2, skyline, anyElevation(random, elevations)};
            double middle = middles[box % middles.length];
            Interval across = new Interval(left, left + 1e-3);
            Interval up = new Interval(elevations.clamp(middle - 1e-7), elevations.clamp(middle + 1e-7));
            assertThat(scenario.longestBoundary(across.min(), across.max(), up.min(), up.max()))
                    .isCloseTo(sampled(scenario, across, up), withinPercentage(0.05));
        }
    }

    @Test
    void betweenTwoStepsTheLongerBoundaryCounts() {
        Scenario scenario = onLandscape(4, -10, 20);
        double[] steps = scenario.boundarySteps();
        assertThat(steps).hasSize(480).isSorted();
        int differing = 0;
        for (int i = 1; i < steps.length; i++) {
            double left = scenario.boundary(steps[i - 1], -0.1);
            double right = scenario.boundary(steps[i], -0.1);
            assertThat(scenario.boundary(0.9 * steps[i - 1] + 0.1 * steps[i], -0.1))
                    .isEqualTo(Math.max(left, right));
            differing += left != right ? 1 : 0;
        }
        assertThat(differing).isGreaterThan(400);
    }

    @Test
    void withoutAGroundTheCeilingAndTheHorizonAloneDecide() {
        Scenario open = ExampleScenarios.airportFace();
        Scenario walled = open.toBuilder()
                .airspace(open.airspace().toBuilder()
                        .horizon(ExampleScenarios.horizon(-10, 20, 0, 15, 10, 20))
                        .build())
                .build();
        assertThat(open.boundary(0.2, 0.4)).isEqualTo(open.boundary(0.4)).isLessThan(open.range());
        assertThat(open.longestBoundary(-0.1, 0.2, 0.3, 0.4)).isEqualTo(open.boundary(0.3));
        assertThat(open.boundarySteps()).isEmpty();
        assertThat(open.knownRange()).isEqualTo(open.range());
        assertThat(open.visibleShare()).isEqualTo(1);
        assertThat(walled.boundary(0, toRadians(14.9))).isZero();
        assertThat(walled.boundary(0, toRadians(15))).isEqualTo(open.boundary(toRadians(15)));
        assertThat(walled.longestBoundary(-0.1, 0.1, 0, toRadians(14.9))).isZero();
        assertThat(walled.longestBoundary(-0.1, 0.1, 0, 0.5)).isEqualTo(open.boundary(toRadians(15)));
    }

    @Test
    void aSightlineWithAShorterBoundaryIsThatOfAShorterRange() {
        Scenario scenario = ExampleScenarios.valleyDrones();
        Sightline cut = scenario.sightline(0.01, 900);
        Sightline near = scenario.withRange(900).sightline(0.01);
        assertThat(cut.pathLossDb()).isEqualTo(near.pathLossDb()).isPositive();
        assertThat(cut.neededSnr(2)).isEqualTo(near.neededSnr(2));
    }
}
