package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Scan limits and the round trip: in plans, in checks, and in what is said of them. */
class RadarLimitsTest {
    private static final String PER_DWELL = "radar.round_trip=per-dwell";

    @TempDir
    Path folder;

    private String scenario;
    private String table;

    @BeforeEach
    void writeScenario() throws IOException {
        table = "--beams=" + folder.resolve("b.csv");
        scenario = Files.writeString(folder.resolve("s.yaml"), """
                        radar:
                          beam_width: 10 deg
                          beam_shape: uniform
                          dwell_time: {min: 0.1 ms, max: 50 ms}
                          sensitivity: {snr: 45 dB, range: 150 km, beam_width: 10 deg, dwell_time: 5 ms}
                        search: {azimuth: ±40 deg, elevation: 0..40 deg}
                        require: {range: 150 km, single_look_pd: 0.8}
                        limits: {max_frame_time: 5 s}
                        """).toString();
    }

    /** Arguments that are no options are keys to set. */
    private JsonNode run(String command, String... more) {
        return Run.json(Stream.concat(
                        Stream.of(command, scenario),
                        Stream.of(more).map(each -> each.startsWith("--") ? each : "--set=" + each))
                .toArray(String[]::new));
    }

    private static List<String> texts(JsonNode result, String field) {
        return result.get(field).valueStream().map(JsonNode::asString).toList();
    }

    private static String found(String pattern, String text) {
        assertThat(text).containsPattern(pattern);
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @ParameterizedTest
    @CsvSource({
        "radar.max_scan_angle=48deg, steered too far",
        "radar.max_elevation_scan_angle=35deg, above the normal",
        "radar.round_trip=per-dwell, asks for a dwell of 1.001 ms"
    })
    void aTableThatBreaksALimitFailsByItsKeyAndAPlanForItMeets(String limit, String words) {
        run("plan", table);
        JsonNode broken = run("check", limit, table, "--no-remedies");
        assertThat(broken.get("status").asString()).isEqualTo("fails");
        assertThat(texts(broken, "violations"))
                .contains(limit.substring(0, limit.indexOf('=')))
                .doesNotContain("behind_face");
        assertThat(broken.get("message").asString()).contains(words);

        run("plan", limit, table);
        assertThat(run("check", limit, table, "--no-remedies").get("status").asString())
                .isEqualTo("meets");
        assertThat(run("simulate", limit, table).get("holds").asBoolean()).isTrue();
    }

    @Test
    void theSimulationHearsNoEchoThatComesTooLate() {
        run("plan", table);
        assertThat(run("simulate", PER_DWELL, table).get("holds").asBoolean()).isFalse();
    }

    @Test
    void aDirectionThatNoEdgeReachesIsNamedWithMendsThatWork() {
        String limit = "radar.max_elevation_scan_angle=25deg";
        JsonNode gap = run("plan", limit);
        String message = gap.get("message").asString();
        assertThat(gap.get("status").asString()).isEqualTo("infeasible");
        assertThat(message).contains("elevation 40.00 deg", "radar.max_elevation_scan_angle is 25 deg");
        assertThat(Stream.of(
                        "radar.tilt=" + found("a tilt of (\\S+) deg", message) + "deg",
                        "search.elevation.max=" + found("an upper edge at (\\d+) deg", message) + "deg"))
                .allSatisfy(mend -> assertThat(
                                run("plan", limit, mend).get("status").asString())
                        .isEqualTo("optimal"));
    }

    @Test
    void aFaceMoreIsOfferedWhereItMends() {
        assertThat(run(
                                "plan",
                                "radar.faces=3",
                                "search.azimuth=none",
                                "search.elevation.max=10deg",
                                "radar.max_scan_angle=42deg")
                        .get("message")
                        .asString())
                .contains("No beam covers bearing", "4 evenly spaced faces (a load of");
    }

    @Test
    void beamsSteeredPastSixtyFiveDegreesAreWarnedOfUntilALimitIsSet() {
        String[] wide = {"search.azimuth=±75deg", "search.elevation.max=8deg", PER_DWELL};
        assertThat(texts(run("plan", wide), "warnings"))
                .singleElement()
                .asString()
                .contains("radar.max_scan_angle");
        assertThat(texts(run("plan", wide[0], wide[1], wide[2], "radar.max_scan_angle=70deg"), "warnings"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"plan", "solve"})
    void theRoundTripsAdviceWorksInOneStep(String command) {
        String brief = "radar.dwell_time.max=0.8ms";
        String warning = String.join(" ", texts(run(command, brief), "warnings"));
        assertThat(warning).contains("Set radar.round_trip to per-dwell");
        String dwell = found("allow a dwell of (\\S+ ms)", warning);

        JsonNode mended = run(command, PER_DWELL, "radar.dwell_time.max=" + dwell);
        assertThat(mended.get("status").asString()).isEqualTo("optimal");
        assertThat(texts(mended, "warnings")).noneMatch(each -> each.contains("round trip"));

        JsonNode halfDone = run(command, PER_DWELL, brief);
        assertThat(halfDone.get("status").asString()).isEqualTo("infeasible");
        assertThat(halfDone.get("message").asString()).contains("asks for a dwell of " + dwell, "a range of 119.9 km");
    }

    @Tag("long")
    @Test
    void theAdviceAlsoWorksUnderCeilingsThatDifferBySector() {
        String file = CheckCommandTest.PLANS + "round-trip.yaml";
        String narrow = "--set=search.azimuth=0deg..20deg";
        assertThat(texts(Run.json("plan", file, narrow, "--no-remedies"), "warnings"))
                .anyMatch(warning -> warning.endsWith("Set radar.round_trip to per-dwell."));
        JsonNode mended = Run.json("plan", file, narrow, "--no-remedies", "--set=" + PER_DWELL);
        assertThat(mended.get("status").asString()).isEqualTo("optimal");
        assertThat(texts(mended, "warnings")).noneMatch(warning -> warning.contains("round trip"));
    }
}
