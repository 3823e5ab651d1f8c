package org.beamplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Radar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of antennas, transmitters and receivers. */
class AntennaKeysTest {
    private static final ScenarioFile PANEL = ScenarioFile.parse("""
            radar:
              beam_width: 2 deg
              elevation_beam_width: {choices: [6 deg, 12 deg]}
              dwell_time: {choices: [2 ms, 1 ms]}
              link_budget: {frequency: 3 GHz, peak_power: 25 kW, pulse_width: 80 us, prf: 1 kHz, transmit_gain: 34 dB, receive_gain: 34 dB,
                beam_width: 2 deg, elevation_beam_width: 6 deg, noise_figure: 3.0103 dB, antenna_temperature: 150 K, losses: 6 dB}
            detection: {integrations: 4}
            target: {rcs: 1 m2}
            search: {azimuth: ±45 deg, elevation: [0 deg, 20 deg]}
            require: {range: 50 km, single_look_pd: 0.8}
            limits: {max_frame_time: 5 s}
            """);

    @Test
    void aDataSheetGivesTheRadarEquationsSnr() {
        Radar radar = PANEL.scenario().radar();
        double energy = 25e3 * 0.08 * 1e-3 / 4;
        double snr = energy
                * Math.pow(10, 6.8 - 0.6)
                * Math.pow(299_792_458 / 3e9, 2)
                / (Math.pow(4 * Math.PI, 3) * Math.pow(5e4, 4) * 1.380649e-23 * (150 + 290));
        assertThat(radar.onAxisSnr(5e4, Math.toRadians(Math.sqrt(12)), 1e-3)).isCloseTo(snr, withinPercentage(1e-3));
        assertThat(radar.dwellTimeChoices()).containsExactly(1e-3, 2e-3);
    }

    @Test
    void aSectorWithTwiceTheIntegrationsHasHalfTheSnrInEach() {
        List<Demand> sectors = ScenarioFile.parse("""
                radar: {beam_width: 2 deg, dwell_time: 1 ms, sensitivity: {snr: 20 dB, range: 50 km, beam_width: 2 deg, dwell_time: 1 ms}}
                detection: {integrations: 4}
                search: {azimuth: ±45 deg, elevation: [0 deg, 20 deg]}
                require: {range: 50 km, single_look_pd: 0.8}
                limits: {max_frame_time: 5 s}
                sectors: [{name: a}, {name: b, detection: {integrations: 8, cfar_cells: 16}, radar: {dwell_time: {choices: [3 ms]}}}]
                """).demands();
        assertThat(sectors)
                .extracting(sector ->
                        Math.round(sector.scenario().radar().sensitivity().snr()))
                .containsExactly(100L, 50L);
        assertThat(sectors.get(1).scenario().detector().cfarCells()).hasValue(16);
        assertThat(sectors.get(1).scenario().radar().dwellTime().min()).isEqualTo(3e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radar.link_budget.elevation_beam_width=none | elevation_beam_width: is missing
            radar.link_budget.prf=none | prf: is missing
            radar.link_budget.pulse_width=2 ms | pulse_width
            detection.required_hits=5 | at most detection.integrations
            detection.confirm.dwell_ratio=2 | confirm.cells: is missing
            require.cumulative_pd=0.9 | closing_speed: is missing
            """)
    void keysThatDoNotGoTogetherAreRefused(String change, String message) {
        assertThatThrownBy(() -> PANEL.with(change)).hasMessageContaining(message);
    }
}
