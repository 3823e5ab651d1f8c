package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** require.track and target.scans, in every command. */
class TracksTest {
    private static final String TRACK = "--set=require.track=2 of 3";
    private static final String CORRELATED = "--set=target.scans=correlated";

    @TempDir
    Path folder;

    private String scenario;
    private String table;

    @BeforeEach
    void writeScenario() throws IOException {
        table = "--beams=" + folder.resolve("b.csv");
        scenario = Files.writeString(folder.resolve("s.yaml"), """
                        radar:
                          frequency: 10 GHz
                          beam_width: 8 deg
                          dwell_time: {min: 1 ms, max: 200 ms}
                          sensitivity: {snr: 20 dB, range: 10 km, beam_width: 8 deg, dwell_time: 5 ms}
                        environment: {rain_rate: 8 mm/h}
                        target: {closing_speed: 300 m/s}
                        search: {azimuth: ±20 deg, elevation: 0..12 deg}
                        require: {range: 10 km, cumulative_pd: 0.9}
                        """).toString();
    }

    @Test
    void aSweepGivesTheReferenceLoadsOfThePapersSector() throws IOException {
        Path cases = Files.writeString(folder.resolve("c.csv"), """
                require.track,target.scans
                1 of 4,
                2-of-3,independent
                3/5,
                ,Correlated
                """);
        Run run = Run.of(
                "sweep",
                Run.example("paper-sector"),
                "--cases=" + cases,
                "--set=detection.model=exact",
                "--set=require.single_look_pd=none",
                "--set=limits.max_frame_time=none");
        assertThat(Tables.rows(run.out()).stream()
                        .map(row -> String.format(Locale.ROOT, "%.4g", Double.parseDouble(row.getField("load")))))
                .as(run.err())
                .containsExactly("0.4779", "1.219", "1.863", "0.9710");
    }

    @ParameterizedTest
    @CsvSource({"2 of 3, independent", "1 of 1, correlated", "3 of 5, correlated"})
    @Tag("long")
    void aPlanInRainIsProvenAndFlownAsAskedFor(String track, String scans) {
        String[] keys = {"--set=require.track=" + track, "--set=target.scans=" + scans};
        assertThat(Run.json("plan", scenario, keys[0], keys[1], table)
                        .get("cumulative_pd")
                        .asDouble())
                .isBetween(0.9, 0.91);
        assertThat(Run.json("check", scenario, keys[0], keys[1], table, "--no-remedies")
                        .get("status")
                        .asString())
                .isEqualTo("meets");
        JsonNode flown = Run.json("simulate", scenario, keys[0], keys[1], table);
        assertThat(flown.get("simulated_cumulative_pd").asDouble())
                .isCloseTo(flown.get("promised_cumulative_pd").asDouble(), within(4 * Math.sqrt(0.09 / 1e5)));
    }

    @Test
    void aPlanForAFirstDetectionFailsForATrackOrACorrelatedTargetAndItsReportSaysByHowMuch() throws IOException {
        Run.of("plan", scenario, table);
        Path report = folder.resolve("r.html");
        Run.of("report", scenario, "--output=" + report);
        MatchResult row = Pattern.compile(
                        "\"First detection\",\"[\\d.]+, as asked for\",\"([\\d.]+)\"\\],\\[\"2-of-3 track\",\"([\\d.]+)\"")
                .matcher(Files.readString(report))
                .results()
                .findFirst()
                .orElseThrow();
        for (String key : new String[] {CORRELATED, TRACK}) {
            double said = Double.parseDouble(row.group(key.equals(TRACK) ? 2 : 1));
            assertThat(Run.json("check", scenario, key, table, "--no-remedies")
                            .get("status")
                            .asString())
                    .isEqualTo("fails");
            JsonNode flown = Run.json("simulate", scenario, key, table);
            assertThat(flown.get("holds").asBoolean()).isFalse();
            assertThat(flown.get("simulated_cumulative_pd").asDouble())
                    .isCloseTo(said, within(4 * Math.sqrt(0.25 / 1e5)));
        }
    }

    @Test
    @Tag("long")
    void levelFlightsAreTrackedLaterThanTheyAreDetected() {
        Run.of("plan", scenario, table);
        String median = "/level_tracks/0/range_50_percent_m";
        double detected = Run.json("simulate", scenario, table).at(median).asDouble();
        double frame = Run.json("plan", scenario).get("frame_time_s").asDouble();
        assertThat(Run.json("simulate", scenario, table, "--set=require.track=3 of 3")
                        .at(median)
                        .asDouble())
                .isBetween(1.0, detected - 1.5 * 300 * frame);
    }

    @Test
    void theLongestRangeOfATrackSpendsTheBudget() {
        JsonNode longest = Run.json("solve", scenario, TRACK, CORRELATED, "--maximize=range");
        assertThat(longest.get("load").asDouble()).isCloseTo(1, withinPercentage(1e-3));
        assertThat(longest.get("range_m").asDouble())
                .isLessThan(Run.json("solve", scenario, TRACK, "--maximize=range")
                        .get("range_m")
                        .asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            require.track=3 of 2 | name=x                 | from 1 to that many detections
            require.track=2 of 9 | name=x                 | from 1 to 8 scans
            require.track=2      | name=x                 | as in 2 of 3
            target.scans=correlated | target.swerling=2   | Set it to 1 or 3
            target.scans=correlated | detection.model=barton | Set it to exact
            """)
    void whatHasNoMeaningIsRefusedByItsKey(String key, String other, String fix) {
        Run run = Run.of("plan", scenario, "--set=" + key, "--set=" + other);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err().replaceAll("\\s+", " ")).contains(key.substring(0, key.indexOf('=')), fix);
    }

    @Test
    void aTrackWithoutACumulativePdIsWarnedOf() {
        String oneLook = CheckCommandTest.PLANS + "hidden-edges.yaml";
        assertThat(Run.of("solve", oneLook, TRACK).words()).contains("require.track shapes the search only through");
        assertThat(Run.of("solve", scenario, TRACK).words())
                .contains("Cumulative Pd of a 2-of-3 track")
                .doesNotContain("shapes the search");
    }
}
