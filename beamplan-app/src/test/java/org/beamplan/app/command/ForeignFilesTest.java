package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Files as other programs and people write them, each against its clean twin or the message that it must give. */
class ForeignFilesTest {
    private static final String TERMINAL = Run.example("terminal-area");
    private static final String LINK_BUDGET = Run.example("link-budget");

    private static String input(String name) {
        return "src/test/resources/inputs/" + name;
    }

    private static Run run(String name) {
        return name.endsWith(".yaml") || name.endsWith(".json")
                ? Run.of("solve", input(name))
                : Run.of("sweep", TERMINAL, "--cases", input(name));
    }

    private static double load(String file, String assignments) {
        List<String> args = new ArrayList<>(List.of("solve", file));
        Stream.of(assignments.split("&", -1))
                .filter(each -> !each.isBlank())
                .forEach(each -> args.add("--set=" + each.strip()));
        return Run.json(args.toArray(String[]::new)).get("load").asDouble();
    }

    private static List<Double> loads(Run sweep) {
        return Tables.rows(sweep.out()).stream()
                .map(row -> Tables.number(row, "load"))
                .toList();
    }

    /** The second cell has each row's --set, and the third what standard error must say, if anything. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pandas-index.csv       | require.range=80km; require.range=140km; target.swerling=0 |
            pandas-unnamed.csv     | require.range=80km; require.range=140km; target.swerling=0 |
            pandas-floatformat.csv | require.range=80km; require.range=140km; target.swerling=0 |
            cases.xlsx             | require.range=80km; require.range=140km; target.swerling=0 |
            r-write-csv.csv        | require.range=80km; target.swerling=0 |
            r-checknames.csv       | require.range=80km |
            matlab-nan.csv         | require.range=80km; target.swerling=0 |
            matlab-logical.csv     | radar.digital_beamforming=false; radar.digital_beamforming=true |
            matlab-underscores.csv | require.range=80km |
            numpy-savetxt.csv      | require.range=80km; require.range=140km & target.swerling=3 |
            header-linebreak.csv   | require.range=80km & limits.max_frame_time=4s; require.range=140km & limits.max_frame_time=5s |
            unit-row.csv           | require.range=80km & limits.max_frame_time=4s; require.range=140km & limits.max_frame_time=5s |
            excel-thousands.csv    | require.range=80km & require.single_look_pd=0.85; require.range=140km & require.single_look_pd=0.85 |
            commented-row.csv      | require.range=80km | lines 3, 4: passed over as a comment
            own-sweep-cases.csv    | ;;;; | every row is the base scenario
            null-cells.csv         | require.range=80km; require.range=80km & require.single_look_pd=none & detection.integrations=1; \
            require.range=80km & require.single_look_pd=none & detection.integrations=1 | (line 3): require.single_look_pd: 'NULL' removes the key
            """)
    void aTableGivesWhatItsRowsMean(String name, String rows, String warning) {
        Run run = run(name);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(loads(run))
                .isEqualTo(Stream.of(rows.split(";", -1))
                        .map(row -> load(TERMINAL, row))
                        .toList());
        assertThat(run.err()).matches(err -> warning == null ? err.isEmpty() : err.contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"own-sweep-vary.csv", "own-tradeoff.csv"})
    void theReleasesOutputGivesItsOwnLoads(String name) throws IOException {
        assertThat(loads(run(name)))
                .zipSatisfy(
                        Tables.rows(Files.readString(Path.of(input(name)))),
                        (load, row) -> assertThat(load).isCloseTo(Tables.number(row, "load"), withinPercentage(1e-7)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azimuth-list.yaml  | terminal-area | |
            azimuth-span.yaml  | terminal-area | |
            description.yaml   | terminal-area | |
            empty-section.yaml | terminal-area | limits.max_frame_time=none |
            merge-key.yaml     | three-sectors | |
            swerling-none.yaml | terminal-area | | so 1 is used. For a steady target, write 0.
            scanloss-none.yaml | terminal-area | | so 3 is used. For no loss, write 0.
            pfa-10e-6.yaml     | terminal-area | detection.false_alarm_probability=1e-5 | which is 1e-5. For ten to the power -6, write 1e-6.
            """)
    void aScenarioGivesWhatItsTwinDoes(String name, String twin, String assignment, String warning) {
        JsonNode got = Run.json("solve", input(name));
        JsonNode wanted = assignment == null
                ? Run.json("solve", Run.example(twin))
                : Run.json("solve", Run.example(twin), "--set", assignment);
        assertThat(got.get("load")).isEqualTo(wanted.get("load"));
        assertThat(got.get("sectors")).isEqualTo(wanted.get("sectors"));
        assertThat(got.get("warnings").size()).isEqualTo(wanted.get("warnings").size() + (warning == null ? 0 : 1));
        assertThat(got.get("warnings").toString()).contains(warning == null ? "[" : warning);
    }

    @ParameterizedTest
    @CsvSource({"octave-one-sector.json, middle", "octave-struct-array.json, high"})
    void octavesJsonGivesWhatItsTwinDoes(String name, String firstSectorLeftOut) throws IOException {
        String three = Files.readString(Path.of(Run.example("three-sectors")));
        String twin = three.substring(0, three.indexOf("  - name: " + firstSectorLeftOut))
                .replace("weight: 2", "weight: 1");
        assertThat(Run.json("solve", input(name)))
                .isEqualTo(Run.withInput(twin, "solve", "-", "--format", "json").json());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unclosed-quote.csv        | unclosed-quote.csv:2: a quote opens on this line
            two-blocks.csv            | two-blocks.csv:6: is a second header
            settings-above-header.csv | settings-above-header.csv:1: target.swerling: stands above the header
            range-M.yaml              | Write m or nmi
            pfa-key.yaml              | The nearest valid key is detection.false_alarm_probability.
            gbk.json                  | The likely cause is the file's encoding
            """)
    void whatWouldBeMisreadIsRefused(String name, String message) {
        Run run = run(name);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void aRowOfTotalsIsRunWithAWarning() {
        Run run = run("total-row.csv");
        assertThat(loads(run)).hasSize(6);
        assertThat(run.err()).contains("line 7: this looks like a row of totals");
    }

    @Test
    void eachSpellingOfAQuantityGivesTheValueInItsNote() throws IOException {
        List<NamedCsvRecord> cases = Tables.rows(Files.readString(Path.of(input("quantities.csv"))));
        assertThat(Tables.rows(Run.of("sweep", LINK_BUDGET, "--cases", input("quantities.csv"))
                        .out()))
                .hasSize(48)
                .zipSatisfy(cases, (result, row) -> {
                    String value = row.getField("notes").replace("expected: ", "");
                    String key = row.getHeader().stream()
                            .skip(1)
                            .filter(column -> !row.getField(column).isEmpty())
                            .findFirst()
                            .orElseThrow();
                    if (value.startsWith("refusal")) {
                        assertThat(result.getField("message")).contains("Mach depends on altitude");
                        return;
                    }
                    JsonNode wanted = Run.json("solve", LINK_BUDGET, "--set", key + "=" + value);
                    assertThat(result.getField("status"))
                            .isEqualTo(wanted.get("status").asString());
                    if (wanted.get("load").isNumber()) {
                        // The note for 27.8 dBK has four digits.
                        double tolerance = value.endsWith("602.6 K") ? 0.01 : 1e-7;
                        for (String field : List.of("load", "cumulative_pd")) {
                            assertThat(Tables.number(result, field))
                                    .as(row.getField("name"))
                                    .isCloseTo(wanted.get(field).asDouble(), withinPercentage(tolerance));
                        }
                    }
                });
    }
}
