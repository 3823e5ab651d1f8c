package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The quickest update, and a longer frame as a remedy. */
class UpdateRateTest {
    private static final String ONE_LOOK = CheckCommandTest.PLANS + "hidden-edges.yaml";
    private static final String QUICKEST = "--maximize=update-rate";
    private static final String BUDGET = "--set=limits.max_load=0.01";
    private static final String CUMULATIVE = """
            radar:
              beam_width: 8 deg
              dwell_time: {min: 1 ms, max: 200 ms}
              sensitivity: {snr: 20 dB, range: 10 km, beam_width: 8 deg, dwell_time: 5 ms}
            target: {closing_speed: 300 m/s}
            search: {azimuth: ±20 deg, elevation: 0..12 deg}
            require: {range: 10 km, cumulative_pd: 0.9}
            """;

    @TempDir
    Path folder;

    private String scenario(String text) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), text).toString();
    }

    @Test
    @Tag("long")
    void whereOneLookDecidesTheFrameFollowsByProportion() {
        JsonNode over = Run.json("plan", ONE_LOOK, "--set=limits.max_load=0.001");
        double dwells = over.get("load").asDouble() * over.get("frame_time_s").asDouble();
        assertThat(over.get("frame_time_that_fits_s").asDouble()).isBetween(dwells / 0.001, 1.001 * dwells / 0.001);
        assertThat(over.get("message").asString()).contains("a revisit time of");
        assertThat(Run.json("plan", ONE_LOOK, QUICKEST, BUDGET, "--set=limits.max_frame_time=none")
                        .get("frame_time_s")
                        .asDouble())
                .isBetween(dwells / 0.01, 1.001 * dwells / 0.01);
    }

    @Tag("long")
    @Test
    void whereCumulativePdDecidesTheAnswerFitsWhenItIsTypedBack() throws IOException {
        String file = scenario(CUMULATIVE);
        double least = Run.json("plan", file).get("load").asDouble();
        String budget = "--set=limits.max_load=" + 1.3 * least;
        JsonNode quickest = Run.json("plan", file, QUICKEST, budget);
        double frame = quickest.get("frame_time_s").asDouble();
        assertThat(quickest.get("load").asDouble()).isBetween(0.97 * 1.3 * least, 1.3 * least);
        assertThat(Run.json("plan", file, budget, "--set=limits.max_frame_time=" + frame + "s")
                        .get("load"))
                .isEqualTo(quickest.get("load"));

        JsonNode over = Run.json("plan", file, budget, "--set=limits.max_frame_time=" + frame / 2 + "s");
        assertThat(over.get("frame_time_that_fits_s").asDouble()).isCloseTo(frame, withinPercentage(10));
    }

    @Test
    void noFrameIsOfferedOrFoundWhereNoneFits() throws IOException {
        String file = scenario(CUMULATIVE + "limits: {max_frame_time: 1 s, max_load: 1e-5}");
        assertThat(Run.json("plan", file).get("frame_time_that_fits_s").isNull())
                .isTrue();
        Run run = Run.of("plan", file, QUICKEST);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.words()).contains("Even with no limit on the revisit time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan  | , limits: {max_frame_time: 1 s} | , limits: {max_frame_time: 3 s} | 3
            solve | , limits: {max_frame_time: 1 s} | , limits: {max_frame_time: 3 s} | 3
            plan  | ''                              | ''                              | 1
            solve | ''                              | ''                              | 1
            """)
    @Tag("long")
    void sectorsFrameLimitsAreScaledTogether(String command, String first, String second, double ratio)
            throws IOException {
        String file = scenario(CUMULATIVE.replace("cumulative_pd", "single_look_pd") + "sectors: [{name: a" + first
                + "}, {name: b, require: {range: 8 km, min_range: 1 km}" + second + "}]");
        JsonNode result = Run.json(command, file, QUICKEST, BUDGET);
        assertThat(result.get("load").asDouble()).isBetween(0.00998, 0.01 * (1 + 1e-9));
        assertThat(result.at("/sectors/1/range_m").asDouble()).isEqualTo(8000);
        assertThat(result.at("/sectors/1/frame_time_s").asDouble())
                .isCloseTo(ratio * result.at("/sectors/0/frame_time_s").asDouble(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--threads=1", "--estimate", "--plan"})
    void twiceTheBudgetHalvesTheFrameInEverySweep(String model) {
        Run run = Run.of("sweep", ONE_LOOK, QUICKEST, model, "--vary=limits.max_load=0.01,0.02");
        double[] frames = Tables.rows(run.out()).stream()
                .mapToDouble(row -> Double.parseDouble(row.getField("frame_time_s")))
                .toArray();
        assertThat(frames[0]).isCloseTo(2 * frames[1], withinPercentage(0.1));
    }

    @Tag("long")
    @Test
    void anEstimatedLongestRangeIsNotSwayedByTheRangeThatItReplaces() {
        assertThat(Stream.of("3km", "300km")
                        .map(range -> Run.of(
                                        "sweep",
                                        Run.example("airport-face"),
                                        "--estimate",
                                        "--maximize=range",
                                        "--set=radar.tilt=best",
                                        "--vary=limits.max_load=0.1",
                                        "--set=require.range=" + range)
                                .out())
                        .distinct())
                .singleElement()
                .asString()
                .contains(",estimate,");
    }
}
