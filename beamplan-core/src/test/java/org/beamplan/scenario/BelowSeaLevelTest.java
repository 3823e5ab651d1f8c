package org.beamplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.beamplan.testing.ExampleScenarios;
import org.junit.jupiter.api.Test;

class BelowSeaLevelTest {
    /** Over 20 km at 35 GHz. */
    private static double lossDb(double siteAltitude, double elevation) {
        Scenario airport = ExampleScenarios.airportFace();
        return airport.toBuilder()
                .radar(airport.radar().toBuilder().frequency(35e9).build())
                .airspace(Airspace.builder()
                        .standardAtmosphere(true)
                        .siteAltitude(siteAltitude)
                        .build())
                .range(20e3)
                .build()
                .sightline(elevation)
                .pathLossDb();
    }

    /** By ITU-R P.676, in the atmosphere of P.835 carried down to the Dead Sea. */
    @Test
    void theAirThickensDownToTheAntenna() {
        assertThat(lossDb(-430, 0)).isCloseTo(4.9, within(0.05));
        assertThat(lossDb(-0.01, 0)).isCloseTo(lossDb(0, 0), within(1e-4));
    }

    @Test
    void aRayIntoTheGroundMeetsNoThickerAir() {
        assertThat(lossDb(-430, -1)).isCloseTo(lossDb(-430, 0), within(0.05));
    }
}
