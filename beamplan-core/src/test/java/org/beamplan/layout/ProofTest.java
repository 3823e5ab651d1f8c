package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The proof on beams that no planner made. */
class ProofTest {
    private static final Scenario AIRPORT = ExampleScenarios.terminalArea();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 60));
    }

    @Test
    void theWeakestDirectionMayLieWhereAnEdgeBulgesBeyondItsCorners() {
        Scenario scenario = AIRPORT.toBuilder()
                .radar(AIRPORT.radar().toBuilder().tilt(0).scanLossExponent(0).build())
                .sector(degrees(0, 60, -40, 40))
                .build();
        List<Beam> beam = List.of(new Beam(new Direction(toRadians(-30), 0), toRadians(60), 1e-3));
        assertThat(Coverage.of(scenario, beam).leastSnr())
                .isLessThanOrEqualTo(new DenseChecker(scenario, beam).snr(toRadians(60), 0));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomBeamsInFreeSpaceAreBoundedTightly(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        assertBoundsRandomBeams(wideSector(random), random);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void randomBeamsInRandomAirspacesAreBoundedTightly(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        assertBoundsRandomBeams(random.airspaceTask(), random);
    }

    @Test
    void theWeakestDirectionMayLieOnTheCeilingsKnee() {
        Scenario scenario = ExampleScenarios.airportFace().toBuilder()
                .sector(degrees(0, 1, 0, 20))
                .build();
        List<Beam> beam = List.of(new Beam(new Direction(0, toRadians(-20)), toRadians(50), 1e3));
        Margins margins = Coverage.of(scenario, beam).marginsAt(4.8);
        assertThat(scenario.airspace()
                        .altitudeAt(scenario.range(), margins.weakest().elevation()))
                .isCloseTo(7620, within(1.0));
        assertBounds(scenario, new DenseChecker(scenario, beam), Coverage.of(scenario, beam), 4.8);
    }

    @Test
    void theWeakestDirectionMayLieInANotchNarrowerThanAnyGrid() {
        Scenario scenario = AIRPORT.toBuilder()
                .airspace(Airspace.builder()
                        .horizon(ExampleScenarios.horizon(7.123, 10, 7.1231, 1, 7.1232, 10))
                        .build())
                .sector(degrees(0, 10, 0, 20))
                .build();
        List<Beam> beam = List.of(new Beam(new Direction(toRadians(5), toRadians(15)), toRadians(20), 1));
        assertThat(Coverage.of(scenario, beam).leastSnr())
                .isCloseTo(
                        new DenseChecker(scenario, beam).snr(toRadians(7.1231), toRadians(1)),
                        withinPercentage(0.0023));
    }

    private static void assertBoundsRandomBeams(Scenario scenario, RandomScenarios random) {
        List<Beam> beams = randomBeams(scenario, random);
        double frameTime = scenario.boundary(0.1) / scenario.closingSpeed() * random.logUniform(0.01, 0.3);
        // Scaled to be near the need, where a bound on cumulative Pd says something.
        double margin = Coverage.of(scenario, beams).marginsAt(frameTime).leastDb();
        Scenario near = scenario.withSnrTimes(Math.pow(10, (random.uniform(-2, 1) - margin) / 10));
        assertBounds(near, new DenseChecker(near, beams), Coverage.of(near, beams), frameTime);
    }

    /** The checker's own sums, over the air and over an array's elements, are good to this. */
    static double checkerErrorDb(Scenario scenario) {
        return scenario.airspace().absorbs() ? 0.002 : scenario.radar().beamShape() == BeamShape.UNIFORM ? 5e-5 : 1e-6;
    }

    /** No direction that the checker finds is under a bound, and the directions that the proof names are on them. */
    static void assertBounds(Scenario scenario, DenseChecker checker, Coverage coverage, double frameTime) {
        boolean isLevel =
                !scenario.airspace().absorbs() && scenario.airspace().ceiling().isEmpty();
        double leastDb = 10 * Math.log10(coverage.leastSnr());
        Direction faintest = coverage.weakest();
        assertThat(10 * Math.log10(checker.leastSnr()))
                .isGreaterThanOrEqualTo(leastDb
                        - (isLevel && scenario.radar().beamShape() == BeamShape.GAUSSIAN
                                ? 1e-11
                                : checkerErrorDb(scenario)));
        assertThat(10 * Math.log10(checker.snr(faintest.azimuth(), faintest.elevation())))
                .isCloseTo(leastDb, within(isLevel ? 1e-4 : 0.003))
                .isCloseTo(10 * Math.log10(coverage.snrAt(faintest)), within(checkerErrorDb(scenario)));

        // Its sum over a target's phases is coarser.
        Margins margins = coverage.marginsAt(frameTime);
        Direction weakest = margins.weakest();
        assertThat(weakest.elevation()).isGreaterThanOrEqualTo(checker.floor(weakest.azimuth()));
        assertThat(checker.leastMarginDb(frameTime)).isGreaterThanOrEqualTo(margins.leastDb() - 0.003);
        assertThat(checker.marginDb(weakest.azimuth(), weakest.elevation(), frameTime))
                .isCloseTo(margins.leastDb(), within(0.005));

        double cumulativePd = Math.min(
                checker.leastCumulativePd(frameTime),
                checker.cumulativePd(weakest.azimuth(), weakest.elevation(), frameTime));
        assertThat(1 - margins.cumulativePd())
                .isBetween(0.997 * (1 - cumulativePd) - 1e-9, 1.05 * (1 - cumulativePd) + 1e-6);
    }

    /** Wide enough for the sphere's curvature to matter. */
    static Scenario wideSector(RandomScenarios random) {
        return AIRPORT.toBuilder()
                .radar(AIRPORT.radar().toBuilder()
                        .tilt(toRadians(random.oneOf(-10, 0, 10, 20)))
                        .scanLossExponent(random.oneOf(0, 0, 3))
                        .digitalBeamforming(random.chance(0.5))
                        .build())
                .sector(degrees(
                        random.uniform(-60, 0), random.uniform(5, 60), random.uniform(-35, 2), random.uniform(10, 45)))
                .build();
    }

    /** Some lie outside the sector. */
    static List<Beam> randomBeams(Scenario scenario, RandomScenarios random) {
        Interval azimuth = scenario.sector().azimuth();
        Interval elevation = scenario.sector().elevation().orElseThrow();
        int count = (int) random.logUniform(1, 80);
        List<Beam> beams = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Direction axis = new Direction(
                    random.uniform(azimuth.at(-0.1), azimuth.at(1.1)),
                    random.uniform(elevation.at(-0.1), elevation.at(1.1)));
            double size = Math.max(azimuth.length(), elevation.length());
            beams.add(new Beam(axis, size * random.uniform(0.7, 1.5) / Math.sqrt(count), random.logUniform(0.1, 10)));
        }
        return beams;
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2})
    void manyRandomBeamsOfEverySizeAgreeWithTheChecker(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        List<Beam> beams = IntStream.range(0, 320)
                .mapToObj(i -> new Beam(
                        new Direction(random.uniform(-0.16, 0.16), random.uniform(0.05, 0.23)),
                        random.logUniform(0.01, 0.05),
                        random.logUniform(1e-4, 1e-2),
                        random.logUniform(0.01, 0.05)))
                .toList();
        Scenario small = AIRPORT.toBuilder().sector(degrees(-8, 8, 4, 12)).build();
        DenseChecker checker = new DenseChecker(small, beams);
        ScanCheck check = ScanCheck.of(Scan.of(small, beams, 4.8));
        Direction weakest = check.margins().weakest();
        assertThat(check.margins().leastDb())
                .isCloseTo(checker.marginDb(weakest.azimuth(), weakest.elevation(), 4.8), within(0.001));
        for (int i = 0; i < 500; i++) {
            Direction any = new Direction(random.uniform(-0.139, 0.139), random.uniform(0.07, 0.2));
            assertThat(check.coverage().snrAt(any))
                    .isCloseTo(checker.snr(any.azimuth(), any.elevation()), withinPercentage(1e-8))
                    .isGreaterThanOrEqualTo(check.coverage().leastSnr());
        }
    }

    /** Enough beams that the sector is searched in strips. */
    @Test
    void aGapInALargeGridIsFoundInEveryColumnAndNoneIsFoundOutsideTheSector() {
        double step = 0.01;
        Scenario scenario = AIRPORT.toBuilder()
                .radar(AIRPORT.radar().toBuilder().tilt(0).scanLossExponent(0).build())
                .sector(Sector.of(-12 * step, 12 * step, -7 * step, 7 * step))
                .build();
        List<Beam> grid = IntStream.range(0, 24 * 14)
                .mapToObj(i -> new Beam(
                        new Direction((i % 24 - 11.5) * step, (Math.floorDiv(i, 24) - 6.5) * step), step, 1e-3))
                .toList();
        // Four beams meet at √½ widths from each, where the two-way loss is sixteenfold.
        assertThat(Coverage.of(scenario, grid).leastSnr())
                .isCloseTo(scenario.radar().onAxisSnr(scenario.range(), step, 1e-3) / 16, withinPercentage(0.1));
        for (int column = 0; column < 24; column++) {
            List<Beam> gapped = new ArrayList<>(grid);
            Beam dropped = gapped.remove(5 * 24 + column);
            assertThat(Coverage.of(scenario, gapped).weakest().azimuth())
                    .isCloseTo(dropped.axis().azimuth(), within(0.51 * step));
        }
    }

    /** In free space, and with one look required, range goes as the fourth root of the margin. */
    @Test
    void aDirectionsMarginAndReachFollowFromItsSnr() {
        Scenario scenario = AIRPORT.toBuilder()
                .cumulativePd(0.5)
                .sector(degrees(10, 30, 0, 20))
                .build();
        List<Beam> beam = List.of(new Beam(new Direction(0.3, 0.1), 0.2, 1));
        Coverage coverage = Coverage.of(scenario, beam);
        Margins margins = coverage.marginsAt(1);
        Direction off = new Direction(0.4, 0.15);
        // A need is set a millionth high, to be past the requirement despite rounding.
        double margin = new DenseChecker(scenario, beam).snr(0.4, 0.15)
                / (1.000001 * scenario.detector().snrFor(0.8));
        assertThat(margins.dbAt(off)).isCloseTo(10 * Math.log10(margin), within(1e-6));
        assertThat(margins.reach(off)).isCloseTo(scenario.range() * Math.pow(margin, 0.25), withinPercentage(1e-4));
        assertThat(coverage.snrAt(new Direction(Math.PI - 0.3, 0.1))).isZero();
    }
}
