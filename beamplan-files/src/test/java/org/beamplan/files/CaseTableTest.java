package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private static CaseTable table(byte[] bytes) throws IOException {
        return new CaseTable(
                () -> new ByteArrayInputStream(bytes), "t.csv", Optional.empty(), BASE, List.of("status", "load"));
    }

    private static List<String> results(byte[] bytes) throws IOException {
        List<String> results = new ArrayList<>();
        table(bytes).forEach(row -> {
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
                CLEAN.replace("name,require.range [km]", "Name,require_range_km"),
                CLEAN.replace(" [km]", " / km"),
                CLEAN.replace(" [km]", " in kilometres"),
                CLEAN.replace(" [km]", "").replace("_pd\n", "_pd\nunits,(km),,-\n"),
                "# name,require.range [m]\n" + CLEAN,
                "# " + CLEAN.replace("deg,\n", "deg,<NA>\n"),
                ",X," + CLEAN.replace("\nnear", "\n1,0,near").replace("\nfar", "\n2,1,far"),
                CLEAN.replace("name,", ","),
                CLEAN.replace(" deg", "deg").replace("deg,\n", "deg,nan\n").replace(",", "   "),
                decimalCommas
                        .replace("[km]", "[m]")
                        .replace("80,5", "80.500")
                        .replace("140", "140.000")
                        .replace("1,625 deg", "1,6250 deg"),
                CLEAN.replace("80.5", "\"80,500 m\""),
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
            name,load/a,0.5 | unknown key
            require.range [M]/60 | Write m or nmi
            name,limits.max_load..../a,0.5 | has lost its unit
            name,require.range [km]/,nmi/a,1 | is given a second unit
            target.swerling = 0/name,require.range/a,1 km | t.csv:1: target.swerling: stands above
            Study;limits.max_frame_time [s];4/name,require.range/a,1 km | t.csv:1: limits.max_frame_time: stands above
            name,require.range/a,1 km//name,target.swerling/b,0 | t.csv:4: is a second header
            require.range [km]/80/name,target.swerling/b,0 | t.csv:3: is a second header
            name,notes,require.range/"a/b",x,"1 km/c,y,2 km | t.csv:3: a quote opens
            """)
    void aBadHeaderIsRefusedAtOnce(String table, String message) {
        assertThatThrownBy(() -> results(table.replace('/', '\n'))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,70/name,require.range [km]/b,80 | line 1: passed over as a title
            Swerling: 0/name,require.range [km]/b,80 | line 1: passed over as a title
            ,require.range [km]/0,70/#1,80 | line 3: passed over as a comment
            ,require.range [km]/70,80 | line 2: the first column has no heading
            name,require.range [km],notes/a,80,"x/b,90,y" | line 2: a quoted cell runs on
            require.range [km]/80/90/100/270 | line 5: this looks like a row of totals
            name,require.range [km]/a,80/Average:,80 | line 3: this looks like a row of totals
            name,require.range [km]/a,80/detection.integrations,10 | line 3: a key stands where a name should
            """)
    void aLineThatIsNotPlainlyACaseIsNamed(String table, String note) throws IOException {
        assertThat(table(table.replace('/', '\n').getBytes(UTF_8)).notes())
                .singleElement()
                .asString()
                .contains(note);
    }

    @Test
    void titlesAndCommentsAboveTheHeaderNeedNoNote() throws IOException {
        assertThat(table(("Range study for the review\n# require.range = 5 km\n\n" + CLEAN).getBytes(UTF_8))
                        .notes())
                .isEmpty();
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
            require.range=80,100,120km       | require.range [km] | 80.0 100.0 120.0
            require.range=92, 600m, 111, 120m | require.range [m] | 92.0 600.0 111.0 120.0
            require.cumulative_pd=80,90%     | require.cumulative_pd [%] | 80.0 90.0
            detection.integrations=1,4,2,8   | detection.integrations | 1 4 2 8
            detection.integrations=1..64:4:log | detection.integrations | 1 4 16 64
            detection.false_alarm_probability=1e-8..1e-4:3:log | detection.false_alarm_probability | 1.0E-8 1.0E-6 1.0E-4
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
            require.range=92,600m,111,120m | is ambiguous
            require.range=92,600,111,120m | is ambiguous
            radar.beam_width.min=1,5deg,2,5deg | is ambiguous
            radar.beam_width.min=1,5,2,2,5deg | is ambiguous
            limits.max_load=0.3,0.5,100% | it may be 0.3 %, or 30 %
            limits.max_load=0.3..100%:3 | it may be 0.3 %, or 30 %
            require.range=1...5km:3 | is not a span
            target.rcs=1dBsm..9dBsm:3:log | Leave out :log
            detection.integrations=1..10:3:log | not whole numbers
            detection.integrations=1..4:3 | not whole numbers
            require.cumulative_pd=0.5..1:3 | outside the limits
            """)
    void aBadAxisIsRefused(String option, String message) {
        assertThatThrownBy(() -> Axis.parse(option, BASE))
                .hasMessageContaining("--vary")
                .hasMessageContaining(message);
    }

    @Test
    void evenStepsOverDecadesGetAHint() {
        assertThat(Axis.parse("detection.false_alarm_probability=1e-8..1e-4:5", BASE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("1e-8..1e-4:5:log");
        assertThat(Axis.parse("require.range=1km..200km:200", BASE).warnings()).isEmpty();
    }
}
