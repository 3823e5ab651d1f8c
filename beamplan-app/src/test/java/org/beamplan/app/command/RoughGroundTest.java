package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Plans over hills and towers, through the commands. */
class RoughGroundTest {
    private static final String PLANS = "src/test/resources/plans/";
    private static final String MESA = PLANS + "mesa.yaml";

    /** The radar is too weak for the first sector. */
    private static final String HALF_IN_REACH = """
            radar:
              beam_width: 6 deg
              dwell_time: {min: 4 ms, max: 100 ms}
              sensitivity: {snr: 20 dB, range: 5 km, beam_width: 6 deg, dwell_time: 10 ms}
            search: {elevation: 0..10 deg}
            require: {single_look_pd: 0.8}
            limits: {max_frame_time: 3 s}
            sectors:
              - {name: far, search: {azimuth: -20..0 deg}, require: {range: 500 km}}
              - {name: near, search: {azimuth: 0..20 deg}, require: {range: 3 km}}
            """;

    @TempDir
    Path folder;

    @Test
    void oneBeamAimedBesideATowerCoversWhatIsOverIt() {
        assertThat(Run.of("check", MESA, "--beams", PLANS + "mesa.csv", "--frame", "3s", "--no-remedies")
                        .code())
                .isZero();
        JsonNode plan = Run.json("plan", MESA);
        assertThat(plan.get("status").asString()).isEqualTo("optimal");
        assertThat(plan.get("beams").asInt()).isOne();
        assertThat(plan.get("ground_improvement_needed_db").asDouble()).isBetween(0.0, 28.0);
    }

    @Test
    void aSearchThatFailsSaysSoAndNamesTheEcho() {
        double needed =
                Run.json("plan", MESA).get("ground_improvement_needed_db").asDouble();
        Run run = Run.of(
                "plan",
                MESA,
                "--set",
                "radar.clutter_improvement.ground=" + (needed + 0.02) + "dB",
                "--set",
                "search.azimuth=-1.5..1.5deg",
                "--set",
                "search.elevation=15..15.01deg",
                "--no-remedies");
        assertThat(run.words())
                .contains(
                        "no-layout-found: No layout was found, though one may exist.",
                        "the ground's echo",
                        "is barely over")
                .doesNotContain("200,000");
    }

    /** The limits are what a plain trial of the search reached. Each table is then checked as a user's would be. */
    @ParameterizedTest
    @CsvSource({
        "../examples/terrain/hill-site.yaml, 0.044",
        "../examples/terrain/rain-study.yaml, 0.28",
        PLANS + "hill-clutter.yaml, 0.53"
    })
    @Tag("long")
    void everyFaceOfAHillIsPlannedWithinItsLoad(String file, double most) {
        String beams = folder.resolve("beams.csv").toString();
        JsonNode plan = Run.json("plan", file, "--set", "limits.max_load=1", "--beams", beams);
        assertThat(plan.get("status").asString()).isEqualTo("optimal");
        assertThat(plan.get("load").asDouble()).isBetween(most / 2, most);
        assertThat(Run.json("check", file, "--set", "limits.max_load=1", "--beams", beams, "--no-remedies")
                        .get("status")
                        .asString())
                .isEqualTo("meets");
    }

    /** The least SNR then lies at the foot of a long cliff in the need, down which the proof must not crawl. */
    @Test
    void aFewVeryWideBeamsUnderALowCeilingAreProven() {
        JsonNode plan = Run.json(
                "plan",
                "../examples/terrain/hill-site.yaml",
                "--set",
                "radar.faces=[30deg]",
                "--set",
                "search.azimuth=345..75deg",
                "--set",
                "radar.beam_shape=gaussian",
                "--set",
                "require.range=1km",
                "--set",
                "require.max_height=20m",
                "--set",
                "require.cumulative_pd=0.95",
                "--set",
                "radar.beam_width.max=90deg");
        assertThat(plan.get("beams").asInt()).isBetween(1, 3);
        assertThat(plan.get("single_look_pd").asDouble()).isGreaterThanOrEqualTo(0.7);
    }

    @Test
    void rowsThatAreAskedForAreSaidNotToBeKeptOverRoughGround() {
        String warning = "only shape the start";
        assertThat(Run.json("plan", MESA).get("warnings").toString()).doesNotContain(warning);
        assertThat(Run.json("plan", MESA, "--set", "search.lattice=rectangular")
                        .get("warnings")
                        .toString())
                .contains(warning);
    }

    private Run planOfHalf(String... options) {
        return Run.withInput(
                HALF_IN_REACH,
                Stream.concat(Stream.of("plan", "-", "--no-remedies"), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void theBeamsOfThePartsThatHaveAPlanAreWrittenOnlyOnRequest() throws IOException {
        Path beams = folder.resolve("beams.csv");
        assertThat(planOfHalf("--beams", beams.toString()).err()).contains("Only 1 of the 2 searches", "--partial");
        assertThat(beams).doesNotExist();
        Run partial = planOfHalf("--beams", beams.toString(), "--partial");
        assertThat(partial.code()).isEqualTo(3);
        assertThat(partial.err()).contains("leaves the rest uncovered");
        assertThat(Files.readAllLines(beams).stream().skip(1)).isNotEmpty().allMatch(row -> row.startsWith("near,"));
        assertThat(planOfHalf("--partial").err()).contains("--partial", "Add --beams");
    }
}
