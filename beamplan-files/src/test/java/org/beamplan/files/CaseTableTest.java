package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Overrides;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.read.ScenarioReader;
import org.beamplan.files.internal.table.Axis;
import org.beamplan.files.internal.table.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CaseTableTest {
    private static final Settings BASE = ScenarioReader.parse(Samples.example("terminal-area"), "base");
    private static final String CLEAN = """
            name,require.range [km],radar.beam_width.min,require.single_look_pd
            near,80.5,1.625 deg,0.85
            far,140,2.5 deg,
            """;

    private static List<String> results(byte[] bytes) throws IOException {
        List<String> results = new ArrayList<>();
        new CaseTable(() -> new ByteArrayInputStream(bytes), "t.csv", BASE).forEach(row -> {
            try {
                results.add(row.name() + " " + Samples.load(row.change().apply(BASE)));
            } catch (BadInput e) {
                results.add(e.getMessage());
            }
        });
        return results;
    }

    private static List<String> results(String text) throws IOException {
        return results(text.getBytes(UTF_8));
    }

    @Test
    void aRowIsTheBaseWithItsCellsLaidOver() throws IOException {
        Settings far = Overrides.apply(BASE, List.of("require.range=140km", "radar.beam_width.min=2.5deg"));
        assertThat(results(CLEAN)).hasSize(2).endsWith("far " + Samples.load(far));
    }

    static Stream<byte[]> spreadsheetForms() {
        String semicolons = CLEAN.replace(',', ';');
        String decimalCommas = semicolons.replaceAll("(\\d)\\.(\\d)", "$1,$2");
        Stream<String> texts = Stream.of(
                decimalCommas,
                semicolons.replace("80.5", "80,5").replace("0.85", "0,85"),
                decimalCommas.replace(';', '\t'),
                "sep=;\r\n" + semicolons.replace("\n", "\r\n"),
                "\uFEFF" + CLEAN,
                "Range study, \"final\n\nName,Someone\n" + CLEAN,
                CLEAN.replace("\n", "\n,,,\n\n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("0.85\n", "0.85,\n").replace("deg,\n", "deg,,\n"),
                CLEAN.replace("\n", ",Notes\n"),
                CLEAN.replace("name,require.range [km]", "NAME,Require.Range (KM)"),
                CLEAN.replace("80.5", "\"80,5\"").replace("0.85", "85%"));
        return Stream.concat(
                texts.map(text -> text.getBytes(UTF_8)),
                Stream.of(
                        ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(Charset.forName("UTF-16LE")),
                        decimalCommas.replace(" deg", "°").getBytes(Charset.forName("windows-1252"))));
    }

    @ParameterizedTest
    @MethodSource("spreadsheetForms")
    void aTableAsSpreadsheetsSaveItGivesTheSameBits(byte[] bytes) throws IOException {
        assertThat(results(bytes)).isEqualTo(results(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,require.range [m]/a,"1,500" | thousands separator
            name;require.range [m]/a;1,500   | thousands separator
            name;require.range [m]/a;1.500   | thousands separator
            require.range [m]/1,500          | thousands separator
            name,require.range [m]/a,1,500   | thousands separator
            require.range [m],target.closing_speed [kt]/1,500, | thousands separator
            name,require.range,search.bars/a,5 km | has 2 cells, but the header has 3
            name,require.range/a,50 | needs a unit
            """)
    void aRowThatCouldBeMisreadNamesTheCause(String table, String message) throws IOException {
        assertThat(results(table.replace('/', '\n')))
                .singleElement()
                .asString()
                .contains("t.csv row 1 (line 2)", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,require.rnage/a,1 km | The nearest valid key is require.range
            name,require.range [s]/a,1 | is not a unit of this key
            radar.dwell_time,radar.dwell_time.max/1 ms,2 ms | an earlier column
            name,require.range | no rows
            1,2/3,4 | no header
            """)
    void aBadHeaderIsRefusedAtOnce(String table, String message) {
        assertThatThrownBy(() -> results(table.replace('/', '\n'))).hasMessageContaining(message);
    }

    @Test
    void aMutatedTableGivesRowsOrIsRefused() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < Integer.getInteger("mutations", 1500); i++) {
            try {
                assertThat(results(Samples.mutated(CLEAN, random)))
                        .isNotEmpty()
                        .noneMatch(result -> result.endsWith(" NaN"));
            } catch (BadInput e) {
                assertThat(e.getMessage()).startsWith("t.csv").doesNotContain("Exception");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            require.cumulative_pd=0.8..0.9:3 | require.cumulative_pd | 0.8 0.85 0.9
            require.range=40..60 km:2        | require.range [km] | 40.0 60.0
            require.range=500m,2km           | require.range [km] | 0.5 2.0
            radar.sensitivity.snr=-10dB..10dB:3 | radar.sensitivity.snr [dB] | -10.0 0.0 10.0
            search.azimuth=±30deg..±60deg:2  | search.azimuth [deg] | 30.0 60.0
            detection.integrations=1..9:3    | detection.integrations | 1 5 9
            target.swerling=1..4:4           | target.swerling | 1 2 3 4
            search.lattice=Rectangular       | search.lattice | rectangular
            """)
    void anAxisHasItsValues(String option, String header, String values) {
        Axis axis = Axis.parse(option, BASE);
        assertThat(axis.header()).isEqualTo(header);
        assertThat(LongStream.range(0, axis.count())
                        .mapToObj(i -> axis.values().apply(i).shown().toString()))
                .containsExactly(values.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            require.range=40km..60km | has no count
            require.range=40..60:3 | needs a unit
            require.range=1km..2km:100000001 | 100 million
            require.range=50,000 m | thousands separator
            detection.integrations=1..4:3 | not whole numbers
            require.cumulative_pd=0.5..1:3 | outside the limits
            """)
    void aBadAxisIsRefused(String option, String message) {
        assertThatThrownBy(() -> Axis.parse(option, BASE))
                .hasMessageContaining("--vary")
                .hasMessageContaining(message);
    }
}
