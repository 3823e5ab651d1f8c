package org.beamplan.scenario;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.Landscape;
import org.beamplan.testing.MarchedBoundary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ground against closed forms, and what is traced when. */
class GroundTest {
    private static final Position SITE = new Position(toRadians(47), toRadians(8));
    private static final double EARTH = 6_371_000 * 4.0 / 3;

    /** Terrain with no end, which counts how often it is asked. */
    private record Endless(DoubleBinaryOperator altitudes, AtomicLong asked) implements Terrain {
        Endless(DoubleBinaryOperator altitudes) {
            this(altitudes, new AtomicLong());
        }

        @Override
        public double altitude(double latitude, double longitude) {
            asked.incrementAndGet();
            return altitudes.applyAsDouble(latitude, longitude);
        }

        @Override
        public double postSpacing(double latitude, double longitude) {
            return 90;
        }
    }

    private static Airspace.Builder onSea(double height) {
        return Airspace.builder()
                .ground(Ground.of(new Endless((y, x) -> 0), SITE))
                .siteHeight(height);
    }

    private static Scenario over(Airspace.Builder airspace, Sector sector, double range) {
        return ExampleScenarios.terminalArea().toBuilder()
                .airspace(airspace.build())
                .sector(sector)
                .range(range)
                .build();
    }

    /** Level ground with a wall 300 m high, whose crest runs east and west 3 km north of the site. */
    private static Ground walled() {
        return new Landscape(SITE, 8000, 50, (east, north) -> north == 3000 ? 300 : 0).ground();
    }

    @Test
    void overASmoothSeaTheSkylineIsTheTangentAndRaysEndOnTheSphere() {
        Scenario scenario = over(onSea(100), degrees(-1, 1, -5, 5), 80e3);
        Viewshed view = scenario.airspace().viewshed().orElseThrow();
        double dip = Math.acos(EARTH / (EARTH + 100));
        assertThat(view.skyline(0, 80e3).elevation()).isCloseTo(-dip, within(1e-7));
        assertThat(view.skyline(0, 80e3).range()).isCloseTo(EARTH * Math.tan(dip), within(50.0));
        assertThat(view.lowestVisibleAltitude(0, 20e3)).isCloseTo(0, within(0.02));
        assertThat(view.lowestVisibleAltitude(0, 80e3))
                .isCloseTo(EARTH / Math.cos(80e3 / EARTH - dip) - EARTH, within(0.02));
        for (double elevation : new double[] {-0.08, -0.01, -1.02 * dip}) {
            double along = -(EARTH + 100) * Math.sin(elevation);
            assertThat(scenario.boundary(0, elevation))
                    .isCloseTo(along - Math.sqrt(along * along - 100 * (2 * EARTH + 100)), withinPercentage(0.011));
        }
        assertThat(scenario.boundary(0, -0.999 * dip)).isEqualTo(80e3);
    }

    @Test
    void overTheSeaAHeightIsAnAltitude() {
        Scenario following = over(onSea(20).maxHeight(500), degrees(-1, 1, 0, 90), 60e3);
        Scenario level = over(Airspace.builder().siteAltitude(20).ceiling(500), following.sector(), 60e3);
        for (double elevation : new double[] {0, 0.003, 0.02, 0.5, 1.5, Math.PI / 2}) {
            assertThat(following.boundary(0, elevation)).isCloseTo(level.boundary(elevation), withinPercentage(1e-3));
        }
    }

    @Test
    void theAirInFrontOfAWallIsRequiredAndARayComesBackUnderTheRoofOverIt() {
        Scenario scenario =
                over(Airspace.builder().ground(walled()).siteHeight(10).maxHeight(100), degrees(-5, 5, 0, 20), 7000);
        assertThat(scenario.boundary(0, toRadians(3))).isBetween(2950.0, 3005.0);
        // It leaves the roof at 90 m / sin 6 deg = 861 m, and clears the crest by 25 m.
        assertThat(scenario.boundary(0, toRadians(6))).isBetween(3000.0, 3050.0);
        assertThat(scenario.boundary(0, toRadians(9))).isCloseTo(90 / Math.sin(toRadians(9)), within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"47, 8, 63", "-0.2, 179.9, 80", "71.9, -20, 10", "80, -179, 275", "-88.5, 0, 100"})
    void aCourseKeepsToTheGeodesic(double latitude, double longitude, double bearing) {
        Position start = new Position(toRadians(latitude), toRadians(longitude));
        Course course = new Course(start, toRadians(bearing));
        for (double distance = 0; distance < 1e6; distance += 3217) {
            Position exact = start.moved(toRadians(bearing), distance);
            double east = Math.IEEEremainder(course.longitude(distance) - exact.longitude(), 2 * Math.PI);
            assertThat(6.4e6
                            * Math.hypot(
                                    course.latitude(distance) - exact.latitude(), east * Math.cos(exact.latitude())))
                    .isLessThan(0.5);
        }
    }

    /** Vincenty's line from Flinders Peak to Buninyong, as Geoscience Australia gives it. */
    @Test
    void aPositionMovesAlongTheGeodesic() {
        Position end = new Position(toRadians(-37.95103342), toRadians(144.42486789))
                .moved(toRadians(306.86815920), 54_972.271);
        assertThat(Math.toDegrees(end.latitude())).isCloseTo(-37.65282114, within(1e-7));
        assertThat(Math.toDegrees(end.longitude())).isCloseTo(143.92649554, within(1e-7));
    }

    @Test
    void theGroundIsTracedOnceForAllRangesTiltsSectorsAndAirspaces() {
        Endless terrain = new Endless((y, x) -> 200 * Math.sin(3000 * y) * Math.sin(2000 * x));
        Ground ground = Ground.of(terrain, SITE);
        Scenario scenario = over(Airspace.builder().ground(ground).siteHeight(10), degrees(-5, 5, 0, 20), 9000);
        assertThat(terrain.asked()).as("before it is needed").hasValue(1);
        scenario.boundary(0, 0);
        long asked = terrain.asked().get();
        scenario.withRange(4000).boundary(0, 0);
        Site.of(scenario).withTilt(0.2).parts().get(0).scenario().boundary(0, 0);
        over(Airspace.builder().ground(ground).siteHeight(10).ceiling(900), degrees(-2, 3, 1, 9), 8000)
                .boundary(0, 0);
        assertThat(terrain.asked()).hasValue(asked);
        scenario.withRange(10_000).boundary(0, 0);
        assertThat(terrain.asked().get() - asked).isBetween(1L, asked / 9);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3})
    void anAnswerDoesNotDependOnWhatWasTracedBefore(long seed) {
        Scenario base = ExampleScenarios.terminalArea().toBuilder()
                .sector(degrees(-5, 5, -10, 20))
                .build();
        Scenario fresh = Landscape.under(base, seed).withRange(7300);
        Scenario used = Landscape.under(base, seed);
        used.withRange(2500).boundary(0, 0);
        used.boundary(0, 0);
        used = used.withRange(7300);
        for (double elevation = -0.17; elevation < 0.3; elevation += 1e-3) {
            assertThat(used.boundary(0.03, elevation)).isEqualTo(fresh.boundary(0.03, elevation));
            assertThat(used.longestBoundary(0, 0.03, elevation, elevation + 0.01))
                    .isEqualTo(fresh.longestBoundary(0, 0.03, elevation, elevation + 0.01));
        }
    }

    @Test
    void aRangeBeyondTheTerrainIsRefusedAndTheKnownRangeIsNot() {
        Scenario scenario = over(Airspace.builder().ground(walled()).siteHeight(10), degrees(-30, 30, 0, 20), 1e10);
        assertThat(scenario.knownRange()).isBetween(8150.0, 8200.0);
        assertThat(scenario.withRange(scenario.knownRange()).boundary(0, 0.3)).isEqualTo(scenario.knownRange());
        assertThat(scenario.withRange(5000).knownRange()).isEqualTo(5000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scenario.withRange(8300).boundary(0, 0.3))
                .withMessageContaining("The terrain ends");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scenario.airspace().viewshed().orElseThrow().skyline(0, 9000));
    }

    @Test
    void raysThatHaveClimbedPastTheCeilingOrAnyMountainNeedNoTerrain() {
        Airspace.Builder airspace = Airspace.builder().ground(walled()).siteHeight(10);
        assertThat(over(airspace, degrees(-30, 30, 50, 80), 2e6).boundary(0, 1)).isEqualTo(2e6);
        assertThat(over(airspace.ceiling(700), degrees(-30, 30, 6, 20), 2e6).knownRange())
                .isEqualTo(2e6);
    }

    @Test
    void facesOverAGroundAreNoTwinsAndEachSeesItsOwnBearings() {
        Scenario whole = over(Airspace.builder().ground(walled()).siteHeight(10), degrees(-1, 1, 0, 1), 7000);
        List<Site.Part> parts = Site.ofFaces(
                        List.of(0.0, Math.PI), List.of(Demand.of("", whole)), List.of(new Interval(0, 2 * Math.PI)), 1)
                .parts();
        assertThat(parts).extracting(Site.Part::twin).containsExactly(0, 1);
        assertThat(parts.get(0).scenario().boundary(0, 0.01)).isBetween(2950.0, 3000.0);
        assertThat(parts.get(1).scenario().boundary(0, 0.01)).isEqualTo(7000);
    }

    @Test
    void aSectionGivesTheWallAndItsShadowAndEndsWithTheTerrain() {
        Viewshed view = Airspace.builder()
                .ground(walled())
                .siteHeight(10)
                .earthRadiusFactor(1e6)
                .build()
                .viewshed()
                .orElseThrow();
        Viewshed.Section section = view.section(0, new double[] {1500, 6000, 9000});
        assertThat(section.ground()).startsWith(0, 0).endsWith(Double.NaN);
        assertThat(section.lowestVisible()[0]).isCloseTo(0, within(0.01));
        // Steps of an eighth of a post or so may pass a few metres under so sharp a crest.
        assertThat(section.lowestVisible()[1]).isBetween(10 + 2 * 265.0, 10 + 2 * 291.0);
        assertThat(section.lowestVisible()[2]).isNaN();
    }

    @Test
    void theRequiredVolumeInFreeSpaceIsThatOfTheSolidAngle() {
        assertThat(over(Airspace.builder(), degrees(-20, 10, 2, 30), 50e3).requiredVolume())
                .isCloseTo(
                        Math.pow(50e3, 3) / 3 * toRadians(30) * (0.5 - Math.sin(toRadians(2))), withinPercentage(0.1));
    }

    @Test
    void theVisibleShareUnderALevelHorizonIsThatOfTheSolidAngle() {
        Scenario scenario =
                over(Airspace.builder().horizon(ExampleScenarios.horizon(0, 5)), degrees(-30, 30, 0, 20), 5e4);
        assertThat(scenario.visibleShare())
                .isCloseTo(1 - Math.sin(toRadians(5)) / Math.sin(toRadians(20)), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5})
    void theVisibleShareIsThatOfRandomPoints(long seed) {
        Scenario scenario = Landscape.under(
                ExampleScenarios.terminalArea().toBuilder()
                        .sector(degrees(-4, 4, -6, 8))
                        .build(),
                seed);
        Airspace airspace = scenario.airspace();
        MarchedBoundary marched = new MarchedBoundary(scenario);
        Interval sines = new Interval(Math.sin(toRadians(-6)), Math.sin(toRadians(8)));
        SplittableRandom random = new SplittableRandom(seed);
        int required = 0;
        int visible = 0;
        while (required < 5000) {
            double azimuth = scenario.sector().azimuth().at(random.nextDouble());
            double elevation = Math.asin(sines.at(random.nextDouble()));
            double range = scenario.range() * Math.cbrt(random.nextDouble());
            double altitude = airspace.altitudeAt(range, elevation);
            double distance = EARTH * Math.asin(range * Math.cos(elevation) / (EARTH + altitude));
            double height = altitude - airspace.ground().orElseThrow().altitude(airspace.facing() + azimuth, distance);
            if (height > 0
                    && height < airspace.maxHeight().orElse(1e9)
                    && altitude < airspace.ceiling().orElse(1e9)) {
                required++;
                visible += (range < marched.atLeast(azimuth, elevation) ? 1 : 0)
                        + (range < marched.atMost(azimuth, elevation) ? 1 : 0);
            }
        }
        // Four standard errors.
        assertThat(scenario.visibleShare()).isCloseTo(visible / 2.0 / required, within(0.028));
    }

    @Test
    void theLaterOfHeightAndAltitudePlacesTheAntenna() {
        Ground plateau = Ground.of(new Endless((y, x) -> 700), SITE);
        Airspace onMast = Airspace.builder().siteHeight(15).ground(plateau).build();
        assertThat(onMast.siteAltitude()).isEqualTo(715);
        assertThat(onMast.toBuilder().siteAltitude(730).build().siteHeight()).hasValue(30);
        assertThat(onMast.toBuilder().build().viewshed()).isEqualTo(onMast.viewshed());
        assertThat(Airspace.builder().siteAltitude(500).siteHeight(15).build().siteAltitude())
                .isEqualTo(500);
    }

    @Test
    void whatCannotBeIsRefused() {
        Ground plateau = Ground.of(new Endless((y, x) -> y > SITE.latitude() + 1e-4 ? 32_767 : 700), SITE);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Airspace.builder().ground(plateau).siteAltitude(650).build())
                .withMessageContaining("at 700.0 m");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Airspace.builder().maxHeight(120).build())
                .withMessageContaining("follows the ground");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> onSea(130).maxHeight(120).build())
                .withMessageContaining("above the antenna");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ground.of(new Endless((y, x) -> Double.NaN), SITE))
                .withMessageContaining("no altitude at the site");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> over(Airspace.builder().ground(plateau).siteHeight(5), degrees(-1, 1, 0, 1), 3000)
                        .boundary(0, 0))
                .withMessageContaining("32767");
    }

    @Test
    void anInterruptedTraceStopsAndCanBeTakenUpAgain() {
        Scenario scenario = over(onSea(10), degrees(-5, 5, 0, 5), 9000);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> scenario.boundary(0, 0)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(scenario.boundary(0, 0)).isEqualTo(9000);
    }
}
