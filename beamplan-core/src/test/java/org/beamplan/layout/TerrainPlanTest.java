package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Position;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sensitivity;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.Landscape;
import org.beamplan.testing.MarchedBoundary;
import org.beamplan.testing.ReferenceAirspace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans over random landscapes, against a march along each ray that shares no code with the planner. */
class TerrainPlanTest {
    /** What the reference's own quadratures may be off by. */
    private static final double REFERENCE_ERROR_DB = 0.01;

    private static final int COLUMNS = 250;
    private static final int ROWS = 40;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 6));
    }

    /** Free, listed and pinned dwells in turn, and a cumulative Pd for every other seed. */
    private static Scenario task(long seed) {
        Radar.Builder radar = Radar.builder()
                .beamWidth(0.03, 0.09)
                .beamShape(seed % 4 < 2 ? BeamShape.GAUSSIAN : BeamShape.UNIFORM)
                .frequency(9.4e9)
                .tilt(0.1)
                .sensitivity(new Sensitivity(300, 8000, 0.03, 0.01));
        switch ((int) (seed / 2 % 3)) {
            case 0 -> radar.dwellTime(2e-3, 0.04);
            case 1 -> radar.dwellTimeChoices(2e-3, 5e-3, 0.01, 0.02);
            default -> radar.dwellTime(0.01, 0.01);
        }
        Scenario.Builder open = Scenario.builder()
                .radar(radar.build())
                .detector(ExampleScenarios.droneWatch().detector())
                .sector(ExampleScenarios.degrees(-15, 20, -6, 16))
                .airspace(Airspace.builder().standardAtmosphere(true).build())
                .range(8000)
                .closingSpeed(40)
                .singleLookPd(0.6)
                .maxFrameTime(4);
        return Landscape.under((seed % 2 == 0 ? open : open.cumulativePd(0.99)).build(), seed);
    }

    /** A direction, its boundary, and its SNR there before the path loss, in dB. */
    private record Look(double elevation, double boundary, double snrDb) {}

    private static double leastMarginDb(Scenario scenario, Plan plan) {
        DenseChecker checker = new DenseChecker(scenario, plan.beams());
        MarchedBoundary boundaries = new MarchedBoundary(scenario);
        Interval elevation = scenario.sector().elevation().orElseThrow();
        List<Look> looks = new ArrayList<>();
        for (int column = 0; column <= COLUMNS; column++) {
            double azimuth = scenario.sector().azimuth().at((double) column / COLUMNS);
            // The weakest rays pass just over the skyline. The library says only where to look for them.
            double skyline = scenario.skyline(azimuth);
            DoubleStream.concat(
                            IntStream.rangeClosed(0, ROWS).mapToDouble(row -> elevation.at((double) row / ROWS)),
                            DoubleStream.of(2e-4, 1e-3, 3e-3).map(over -> elevation.clamp(skyline + over)))
                    .forEach(up -> {
                        double boundary = Math.max(1, boundaries.atLeast(azimuth, up));
                        double snr =
                                checker.inFreeSpace(azimuth, up, boundary) * Math.pow(scenario.range() / boundary, 4);
                        looks.add(new Look(up, boundary, 10 * Math.log10(snr)));
                    });
        }
        // The need is dear to work out, and changes little within a tenth of a boundary.
        return looks.stream()
                .collect(Collectors.toMap(
                        look -> Math.round(10 * Math.log(look.boundary)),
                        look -> look,
                        (one, other) -> one.snrDb < other.snrDb ? one : other))
                .values()
                .stream()
                .filter(look -> look.boundary > 200)
                .mapToDouble(look -> {
                    ReferenceAirspace ray = new ReferenceAirspace(scenario.withRange(look.boundary));
                    return look.snrDb
                            + ray.toBoundaryDb(look.elevation)
                            - ray.neededDb(look.elevation, plan.frameTime());
                })
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void aDenseCheckFindsNoHoleUntilTheRadarIsWeakened(long seed) {
        Scenario scenario = task(seed);
        Plan plan = Planner.plan(scenario).orElseThrow();
        double found = leastMarginDb(scenario, plan);

        assertThat(plan.margins().holds()).isTrue();
        assertThat(found).isGreaterThan(plan.margins().leastDb() - REFERENCE_ERROR_DB);
        // Weakened until the check sees a hole, the proof must see it too.
        Scenario weaker = scenario.withSnrTimes(Math.pow(10, -(found + 0.05) / 10));
        assertThat(Coverage.of(weaker, plan.beams()).marginsAt(plan.frameTime()).holds())
                .isFalse();
        assertThat(found).isLessThan(plan.margins().leastDb() + 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    @Tag("long")
    void aReplanGoesOnFromTheEarlierBeamsAndHolds(double decibels) {
        Scenario before = task(0).toBuilder()
                .airspace(task(0).airspace().toBuilder().maxHeight(300).build())
                .build();
        Scenario changed = before.withSnrTimes(Math.pow(10, decibels / 10));
        Plan earlier = Planner.plan(before).orElseThrow();
        Plan again = Planner.replan(earlier, changed).orElseThrow();
        Plan fresh = Planner.plan(changed).orElseThrow();
        assertThat(again.margins().holds()).isTrue();
        assertThat(leastMarginDb(changed, again)).isGreaterThan(-REFERENCE_ERROR_DB);
        assertThat(again.load()).isLessThan(1.08 * fresh.load());
        assertThat(meanDistance(again, earlier)).isLessThan(meanDistance(fresh, earlier));
        assertThat(again.beams())
                .isEqualTo(Planner.replan(earlier, changed).orElseThrow().beams());
    }

    /** In radians, from each beam of one plan to the nearest of another. */
    private static double meanDistance(Plan one, Plan other) {
        return one.beams().stream()
                .map(Beam::axis)
                .mapToDouble(axis -> other.beams().stream()
                        .mapToDouble(beam -> Math.hypot(
                                beam.axis().azimuth() - axis.azimuth(),
                                beam.axis().elevation() - axis.elevation()))
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    @Test
    void tooFewBarsAreNotMadeUpForOverTerrain() {
        Scenario scenario = task(0);
        assertThat(Planner.plan(scenario.toBuilder()
                        .sector(scenario.sector().withElevation(-0.1, 0.9).withBars(1))
                        .airspace(Airspace.builder()
                                .ground(scenario.airspace().ground().orElseThrow())
                                .siteHeight(20)
                                .build())
                        .build()))
                .isInstanceOfSatisfying(Uncoverable.class, gap -> {
                    assertThat(gap.cause()).isEqualTo(Uncoverable.Cause.TOO_FEW_BARS);
                    assertThat(gap.isProven()).isFalse();
                });
    }

    @Test
    void flatGroundFarBelowChangesNothing() {
        Scenario open = ExampleScenarios.droneWatch();
        Landscape plain = new Landscape(new Position(0.5, 0.1), 1.1 * open.range(), 200, (east, north) -> 0);
        Scenario overGround = open.toBuilder()
                .airspace(open.airspace().toBuilder()
                        .ground(plain.ground())
                        .siteHeight(50)
                        .build())
                .build();
        assertThat(Planner.plan(overGround).load() / Planner.plan(open).load()).isBetween(0.99, 1.01);
    }

    @Test
    void aHorizonOverTerrainLeavesNoFalseHole() {
        Scenario scenario = task(0);
        Horizon trees = Horizon.of(new double[] {-0.3, 0, 0.4}, new double[] {0.01, 0.05, -0.02});
        Plan plan = Planner.plan(scenario.toBuilder()
                        .airspace(scenario.airspace().toBuilder()
                                .horizon(trees)
                                .maxHeight(100)
                                .build())
                        .build())
                .orElseThrow();
        assertThat(plan.margins().holds()).isTrue();
    }
}
