package org.beamplan.simulation;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Scan;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Position;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.Landscape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The simulation over terrain. */
class ReliefTest {
    private static final double RANGE = 9000;

    /** One beam, 3 deg wide, that points 6.5 deg up. */
    private static final List<Beam> HIGH_BEAM = List.of(new Beam(new Direction(0, toRadians(6.5)), toRadians(3), 4e-3));

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 12));
    }

    /** A wall 3 km ahead, whose crest is 5.5 deg up, with a notch of some depth in metres dead ahead. */
    private static Scenario behindWall(double notch) {
        Landscape landscape = new Landscape(new Position(0.7, 0.1), 20e3, 50, (east, north) -> {
            double height = 300 - (east == 0 ? notch : 0);
            return north >= 3000 && north <= 3200 ? height : 0;
        });
        Scenario open = ExampleScenarios.terminalArea();
        return open.toBuilder()
                .sector(degrees(-1, 1, 4, 7.5))
                .airspace(Airspace.builder()
                        .ground(landscape.ground())
                        .siteHeight(10)
                        .build())
                .range(RANGE)
                .build()
                .withSnrTimes(8 * Math.pow(RANGE / open.range(), 4));
    }

    private static SimulationResult run(Scenario scenario) {
        return Simulation.of(Scan.of(scenario, HIGH_BEAM, 4.8), List.of())
                .withTrials(20_000)
                .run();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itsBoundariesAreThePlannersAndNeverMuchLonger(long seed) {
        Scenario scenario = Landscape.under(
                ExampleScenarios.terminalArea().toBuilder()
                        .sector(degrees(-6, 6, -90, 90))
                        .build(),
                seed);
        Sky sky = new Sky(scenario);
        SplittableRandom random = new SplittableRandom(seed);
        int agreeing = 0;
        for (int draw = 0; draw < 4000; draw++) {
            double azimuth = sky.azimuth.at(random.nextDouble());
            double elevation = draw < 2 ? sky.elevation.at(draw) : toRadians(random.nextDouble(-8, 25));
            double own = sky.overGround(sky.ray(elevation), azimuth, elevation).boundary();
            // Within 0.02 deg, a crest may be on either side of the ray.
            double longest = scenario.longestBoundary(
                    azimuth, azimuth, sky.elevation.clamp(elevation - 3.5e-4), sky.elevation.clamp(elevation + 3.5e-4));
            assertThat(own).isPositive().isLessThan(1.01 * longest + 2);
            agreeing += Math.abs(own / scenario.boundary(azimuth, elevation) - 1) < 0.02 ? 1 : 0;
        }
        assertThat(agreeing).isGreaterThan(3600);
    }

    @Test
    void aBeamOverAWallIsEnoughUnlessTheWallIsGoneOrHasANotch() {
        Scenario walled = behindWall(0);
        assertThat(run(walled).verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(run(walled.toBuilder().airspace(Airspace.free()).build()).verdict())
                .isEqualTo(Verdict.FAILS);
        SimulationResult notched = run(behindWall(70));
        assertThat(notched.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(notched.faintest().azimuth()).isCloseTo(0, within(toRadians(0.2)));
    }

    @Test
    void aLevelTargetIsNotSeenUntilItComesOutFromBehindTheWall() {
        Scenario strong = behindWall(0).withSnrTimes(1e3);
        List<LevelTracks> levels = run(strong).levelTracks().stream()
                .filter(level -> level.altitude() > 350)
                .toList();
        assertThat(levels).hasSizeGreaterThan(3).allSatisfy(level -> {
            double unmasked = (level.altitude() - 10) / Math.sin(Math.atan(290.0 / 3000));
            assertThat(level.medianRange()).isBetween(0.85 * unmasked - strong.closingSpeed() * 4.8, unmasked);
        });
    }

    @Test
    void aRangeBeyondTheTerrainIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run(behindWall(0).withRange(30e3)))
                .withMessageContaining("the terrain ends");
    }
}
