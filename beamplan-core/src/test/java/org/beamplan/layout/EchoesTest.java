package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;
import org.beamplan.testing.ExampleScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EchoesTest {
    /** Light goes 149.9 km and back in the dwell of 1 ms. */
    @Test
    void aBeamThatMustWaitForItsEchoesSeesNoFartherThanItsDwellAllows() {
        Scenario strong = ExampleScenarios.terminalArea().withSnrTimes(1e4);
        Scenario waiting = strong.withRadar(
                strong.radar().toBuilder().roundTrip(RoundTrip.PER_DWELL).build());
        Direction axis = new Direction(0, 0.1);
        Margins margins = ScanCheck.of(Scan.of(waiting, List.of(new Beam(axis, 0.03, 1e-3)), 3))
                .margins();
        assertThat(margins.reach(axis)).isCloseTo(149_896, within(1.0));
        assertThat(margins.echoes().marginDb(axis, 149e3)).isPositive();
        assertThat(margins.echoes().marginDb(axis, 151e3)).isNegative();
    }

    /** On the axis of one beam, where the radar equation and an exact sightline give the answer. */
    @ParameterizedTest
    @CsvSource({"terminal-area, 0", "airport-face, 0", "en-route, 4", "valley-drones, 25"})
    void theTablesAreGoodToAFewHundredthsOfADecibel(String name, double rainRate) {
        Scenario plain = ExampleScenarios.named(name);
        Scenario scenario = plain.toBuilder()
                .airspace(plain.airspace().toBuilder().rainRate(rainRate).build())
                .build();
        Radar radar = scenario.radar();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 12; i++) {
            Direction axis = new Direction(random.nextDouble(-0.5, 0.5), Math.pow(random.nextDouble(-0.3, 1), 3));
            Beam beam =
                    new Beam(axis, radar.beamWidth().min(), radar.dwellTime().max());
            Echoes echoes =
                    ScanCheck.of(Scan.of(scenario, List.of(beam), 3)).margins().echoes();
            for (int j = 0; j < 8; j++) {
                double range = scenario.range() * Math.exp(random.nextDouble(-4, 1.2));
                Sightline line = scenario.sightline(axis.elevation(), range);
                double snrDb = 10
                                * Math.log10(radar.onAxisSnr(range, beam.width(), beam.dwellTime())
                                        * Math.pow(Face.of(radar).w(axis), radar.scanLossExponent()))
                        - line.pathLossDb();
                assertThat(echoes.snrDb(axis, range)).isCloseTo(snrDb, within(0.05));
                assertThat(echoes.marginDb(axis, range))
                        .isCloseTo(snrDb - 10 * Math.log10(line.neededSnr(3)), within(0.05));
            }
        }
    }
}
