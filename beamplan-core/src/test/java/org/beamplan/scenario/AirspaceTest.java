package org.beamplan.scenario;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.horizon;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.beamplan.testing.ReferenceAirspace;
import org.beamplan.testing.ReferenceTable;
import org.beamplan.testing.ReferenceTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AirspaceTest {
    private static final Scenario AIRPORT = ExampleScenarios.airportFace();

    static List<Row> reference() {
        return ReferenceTable.rows("airspace.csv");
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 60));
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }

    private static Scenario in(double hertz, Airspace.Builder airspace, double range) {
        return AIRPORT.toBuilder()
                .radar(AIRPORT.radar().toBuilder().frequency(hertz).build())
                .airspace(airspace.build())
                .range(range)
                .build();
    }

    @ParameterizedTest
    @MethodSource("reference")
    void theBoundaryTheLossAndTheNeedAreTheReferences(Row row) {
        Sightline line = ExampleScenarios.named(row.text("scenario")).sightline(row.number("elevation_deg"));
        double loss = decibels(row.number("path_loss_db"));
        assertThat(line.boundary()).isCloseTo(row.number("boundary_m"), withinPercentage(1e-4));
        assertThat(line.pathLossDb()).isCloseTo(loss, within(0.01 * loss + 0.005));
        assertThat(decibels(line.neededSnr(row.number("frame_time_s"))))
                .isCloseTo(decibels(row.number("needed_snr_db")), within(0.02));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomLinesAgreeWithBruteForceAndNeedNoMoreAsTheyRise(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario scenario = random.airspaceTask();
        ReferenceAirspace brute = new ReferenceAirspace(scenario);
        double elevation = random.oneOf(random.uniform(-0.05, 0.05), random.uniform(0, 1));
        Sightline line = scenario.sightline(elevation);
        double frameTime = line.boundary() / scenario.closingSpeed() * random.logUniform(0.003, 1);
        double loss = brute.lossDb(0, line.boundary(), elevation, 2000);
        assertThat(line.boundary()).isCloseTo(brute.boundary(elevation), withinPercentage(1e-4));
        assertThat(line.pathLossDb()).isCloseTo(loss, within(2e-4 * loss + 1e-6));
        assertThat(decibels(line.neededSnr(frameTime))).isCloseTo(brute.neededDb(elevation, frameTime), within(0.003));

        Sightline higher = scenario.sightline(elevation + 0.01);
        assertThat(levelDb(higher, frameTime)).isLessThanOrEqualTo(levelDb(line, frameTime) + 1e-4);
    }

    private static double levelDb(Sightline line, double frameTime) {
        return decibels(line.neededSnr(frameTime) * Math.pow(line.boundary(), 4)) + line.pathLossDb();
    }

    /** ITU-R Study Group 3's validation examples, CG-3M3J-13-ValEx. */
    @Test
    void theWholeAtmosphereTakesItsPublishedLoss() {
        Scenario ka = in(28e9, Airspace.builder().standardAtmosphere(true), 1e6);
        assertThat(ka.sightline(toRadians(30)).pathLossDb() / 2).isCloseTo(0.4708, withinPercentage(1));
    }

    /** ITU-R P.838-3: k = 0.01217 and alpha = 1.2571 at 10 GHz. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 25})
    void rainFollowsThePublishedLawAndEndsAtItsHeight(double rate) {
        Scenario wet = in(10e9, Airspace.builder().rainRate(rate).rainHeight(3000), 10e3);
        double perKm = 0.01217 * Math.pow(rate, 1.2571);
        assertThat(wet.sightline(0).pathLossDb()).isCloseTo(20 * perKm, withinPercentage(0.1));
        assertThat(wet.sightline(Math.PI / 2).pathLossDb()).isCloseTo(6 * perKm, withinPercentage(0.1));
    }

    /** MathWorks' pages on range2height and height2range. */
    @Test
    void heightsAreThePublishedOnes() {
        Airspace mast = Airspace.builder()
                .siteAltitude(10)
                .earthRadiusFactor(8_477_361.5 / 6_371_000)
                .build();
        assertThat(mast.altitudeAt(300e3, toRadians(0.5))).isCloseTo(7932.5, within(0.05));
        assertThat(mast.rangeAt(1000, toRadians(2))).isCloseTo(27_125, within(0.5));
    }

    @Test
    void belowTheTableTheFirstRowServes() {
        Airspace.Builder air = Airspace.builder().standardAtmosphere(true);
        assertThat(in(0.4e9, air, 1e3).sightline(0).pathLossDb()).isCloseTo(2 * 0.005361, withinPercentage(0.01));
    }

    @Test
    void theHorizonIsStraightBetweenItsPointsAndClosesRoundTheCircle() {
        Horizon hills = horizon(350, 1, 20, 4, 180, 0, -180, 0);
        assertThat(toDegrees(hills.elevationAt(0))).isCloseTo(2, within(1e-9));
        assertThat(toDegrees(hills.elevationAt(toRadians(100)))).isCloseTo(2, within(1e-9));
        assertThat(toDegrees(hills.elevationAt(toRadians(265)))).isCloseTo(0.5, within(1e-9));
        assertThat(toDegrees(hills.lowest(new Interval(toRadians(100), toRadians(265)))))
                .isCloseTo(0, within(1e-9));
        assertThat(Arrays.stream(hills.corners(new Interval(-1, 1)))
                        .map(Math::toDegrees)
                        .toArray())
                .containsExactly(new double[] {toDegrees(-1), -10, 20, toDegrees(1)}, within(1e-9));
        assertThat(horizon(77, 3).elevationAt(-2)).isEqualTo(toRadians(3));
    }

    @Test
    void refusesWhatCannotBe() {
        assertThatThrownBy(
                        () -> Airspace.builder().siteAltitude(900).ceiling(900).build())
                .hasMessageContaining("above the antenna");
        assertThatThrownBy(() -> ExampleScenarios.terminalArea().toBuilder()
                        .airspace(Airspace.builder().rainRate(4).build())
                        .build())
                .hasMessageContaining("frequency is missing");
        assertThatThrownBy(() -> in(46e9, Airspace.builder().standardAtmosphere(true), 1e3))
                .hasMessageContaining("frequency");
        assertThatThrownBy(() -> horizon(0, 1, 360, 2)).hasMessageContaining("two elevations");
    }
}
