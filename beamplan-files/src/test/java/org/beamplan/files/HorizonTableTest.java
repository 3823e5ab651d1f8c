package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.HorizonTable;
import org.beamplan.files.internal.input.keys.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HorizonTableTest {
    private static Value.Terrain read(String lines) {
        byte[] bytes = lines.replace('/', '\n').replace('>', '\t').getBytes(UTF_8);
        return HorizonTable.read(() -> new ByteArrayInputStream(bytes), "h.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azimuth [deg],elevation [deg]/-10,0.5/30,2.5 |
            Survey of the mast/Elevation (°);Azimuth (°)/0,5;350/2,5;30 |
            ,azimuth_deg,elevation_deg/0,-10,0.5/1,30,2.5 |
            az,el/deg,deg/-10,0.5/30,2.5/350,0.5 |
            azimuth,elevation/-10 deg,0.5 deg/30°,2.5° |
            azimuth,elevation/-10,0.5/30,2.5 | bare numbers are read as degrees
            -10,0.5/30,2.5 | has no header
            -10, 0.5/30, 2.5 | has no header
            -10;0,5/30;2,5 | has no header
            -10>0,5/30>2,5 | has no header
            '# a survey/ -10   0.5/  30   2.5' | has no header
            azimuth [deg],elevation [deg],distance/-10,0.5,9/30,2.5,9 | is passed over
            Elevation: 700 m/azimuth [deg],elevation [deg]/-10,0.5/30,2.5 | line 1: passed over as a title
            """)
    void aHorizonIsReadAsSurveysWriteIt(String lines, String note) {
        Value.Terrain terrain = read(lines);
        assertThat(terrain.horizon().elevationAt(0)).isCloseTo(Math.toRadians(1), within(1e-12));
        assertThat(terrain.notes()).hasSize(note == null ? 0 : 1).allMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            az [deg],el [deg]/0,1/360,2 | 1 deg at 0 deg (h.csv:2) and 2 deg at 360 deg (h.csv:3)
            az [deg],el [deg]/0,1/10,NaN | h.csv:3, elevation: has no value
            az [deg],el [deg]/0,1/10,1,5 | is in a column with no header
            az [deg],el [deg]/0,1/10 | h.csv:3: has 1 cells
            az [deg],el [m]/0,1 | is not a unit
            az [deg],height/0,1 | has 0 columns of elevation
            distance,height/0,1/10,2 | has no header
            0,0.01/3.14,0.02 | could be radians
            """)
    void whatCouldBeMisreadIsRefused(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }
}
