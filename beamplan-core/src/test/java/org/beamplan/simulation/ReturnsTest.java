package org.beamplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Scan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.ReferenceTable;
import org.beamplan.testing.ReferenceTable.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulation's own sums of the pattern. */
class ReturnsTest {
    @Test
    void summedPatternsGiveTheReferenceMargins() {
        for (Row row : ReferenceTable.rows("clutter.csv")) {
            Scenario scenario = ExampleScenarios.named(row.text("scenario"));
            Beam beam = new Beam(
                    new Direction(row.number("beam_azimuth_deg"), row.number("beam_elevation_deg")),
                    row.number("beam_width_deg"),
                    row.number("dwell_time_s"),
                    row.number("elevation_beam_width_deg"));
            Scan scan = Scan.of(scenario, List.of(beam), row.number("frame_time_s"));
            Direction towards = new Direction(row.number("azimuth_deg"), row.number("elevation_deg"));
            Sky sky = new Sky(scenario);
            Antenna antenna = new Antenna(scan, sky);
            Sky.Ray ray = sky.exactRay(towards.elevation());
            Approach approach = new Approach(
                    towards, ray, 0, Rivals.towards(towards, ray.boundary(), antenna, new Returns(scan, sky, antenna)));
            double margin =
                    approach.snr() / scenario.sightline(towards.elevation()).neededSnr(scan.frameTime());
            if (scenario.singleLookPd().isPresent()) {
                margin = Math.min(
                        margin,
                        approach.leastSnr()
                                / scenario.detector()
                                        .snrFor(scenario.singleLookPd().getAsDouble()));
            }
            assertThat(10 * Math.log10(margin / row.number("margin_db")))
                    .as(row.cells().toString())
                    .isCloseTo(0, within(0.05));
        }
    }

    /** In the first the ground decides, well short of the boundary, and in the second the end of the rain. */
    @ParameterizedTest
    @Tag("long")
    @CsvSource({"0, 0.024, 32", "2.5, 0.024, 15"})
    void oneLookIsDrawnAtTheWorstRange(double elevation, double dwell, double rainImprovementDb) {
        Scenario airport = ExampleScenarios.airportClutter();
        Scenario patch = airport.toBuilder()
                .clutter(airport.clutter().orElseThrow().toBuilder()
                        .improvement(Clutter.Source.RAIN, Math.pow(10, rainImprovementDb / 10))
                        .build())
                .sector(ExampleScenarios.degrees(-0.5, 0.5, elevation, elevation + 1))
                .build();
        Beam beam =
                new Beam(new Direction(0, Math.toRadians(elevation)), Math.toRadians(1.4), dwell, Math.toRadians(4));
        Scan scan = Scan.of(patch, List.of(beam), 4.8);
        SimulationResult flown =
                Simulation.of(scan, List.of()).withTrials(40_000).run();
        assertThat(flown.singleLookPd()).isCloseTo(ScanCheck.of(scan).margins().singleLookPd(), within(0.01));
        assertThat(flown.singleLookVerdict()).hasValue(Verdict.FAILS);
        SimulationResult inNoise = Simulation.of(scan.withScenario(patch.withoutClutter()), List.of())
                .withTrials(40_000)
                .run();
        assertThat(inNoise.singleLookPd()).isGreaterThan(flown.singleLookPd() + 0.02);
    }
}
