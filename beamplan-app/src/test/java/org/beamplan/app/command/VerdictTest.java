package org.beamplan.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beamplan.app.console.Console;
import org.beamplan.app.show.Show;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What is said first, what follows, and of which part of a site. */
class VerdictTest {
    private static final String ONE_FACE_OVER = CheckCommandTest.PLANS + "face-quotes-another.yaml";

    @TempDir
    Path folder;

    /** What a terminal is sent, in order: results and progress alike. */
    private static String onTerminal(String... args) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Console console =
                new Console(InputStream.nullInputStream(), screen, new PrintStream(screen, true, UTF_8), () -> true);
        assertThat(Main.run(console, new Failures(console.err()), args)).isEqualTo(3);
        return screen.toString(UTF_8);
    }

    @Test
    void theVerdictAndThePlanArePrintedBeforeAnyRemedyIsSoughtAndEachRemedyBeforeTheNext() {
        assertThat(onTerminal("plan", ONE_FACE_OVER))
                .containsSubsequence(
                        "Planning, ",
                        "over-budget: ",
                        "Dwell time",
                        "Assumptions",
                        "A load limit of",
                        "seeking a range",
                        "for north would fit",
                        "seeking a sensitivity",
                        "more sensitivity would fit")
                .doesNotContainPattern("(?s)seeking.*over-budget: ");
    }

    @Test
    void noRemediesSeeksNoneAndLeavesTheirFieldsNull() {
        String slow = CheckCommandTest.PLANS + "slow-remedies.yaml";
        assertThat(onTerminal("plan", slow, "--no-remedies"))
                .contains("Assumptions")
                .doesNotContain("seeking", "would fit");
        JsonNode with = Run.json("plan", ONE_FACE_OVER);
        JsonNode without = Run.json("plan", ONE_FACE_OVER, "--no-remedies");
        assertThat(without.propertyNames()).containsExactlyElementsOf(with.propertyNames());
        assertThat(without.get("load")).isEqualTo(with.get("load"));
        assertThat(with.get("sensitivity_that_fits_db").asDouble()).isPositive();
        assertThat(without.get("sensitivity_that_fits_db").isNull()).isTrue();
        assertThat(with.get("message").asString())
                .startsWith(without.get("message").asString() + " Any one of these would fit: ");
    }

    @Test
    void eachFaceGivesItsOwnStatusAndLoad() {
        JsonNode faces = Run.json("plan", ONE_FACE_OVER, "--no-remedies").get("faces");
        assertThat(faces.valueStream().map(face -> face.at("/sectors/0/status").asString()))
                .containsExactly("over-budget", "optimal", "optimal", "optimal");
        assertThat(faces.at("/1/sectors/0/message").isNull()).isTrue();
        assertThat(Run.json("plan", ONE_FACE_OVER, "--no-remedies", "--set=limits.max_load=0.01")
                        .get("faces"))
                .hasSize(4)
                .allSatisfy(face -> assertThat(face.at("/sectors/0/message").asString())
                        .contains("load of " + Show.number(face.get("load").asDouble())));
    }

    @Test
    void aRemedyThatNeedsTooManyBeamsLeavesTheVerdictStanding() {
        Run run = Run.of(
                "plan",
                Run.example("drone-watch"),
                "--set=radar.beam_width=0.05deg",
                "--set=radar.beam_shape=uniform",
                "--set=require.range=2000km",
                "--format=json");
        assertThat(run.err()).isEmpty();
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().get("status").asString()).isEqualTo("infeasible");
        assertThat(run.json().get("message").asString()).containsAnyOf("would fit", "Shrink the sector");
    }

    @Test
    void onlyTheIdealisedDesignIsCalledOptimalInText() {
        String scenario = CheckCommandTest.PLANS + "hidden-edges.yaml";
        assertThat(Run.of("plan", scenario).out()).contains("\nmeets: ").doesNotContain("optimal");
        assertThat(Run.json("plan", scenario).get("status").asString()).isEqualTo("optimal");
        assertThat(Run.of("solve", scenario).out()).contains("\noptimal: ");
    }

    @Test
    void aSitesTextShowsTheDesignAndSaysWhatIsCommonOnce() throws IOException {
        String scenario = Files.writeString(
                        folder.resolve("s.yaml"),
                        Files.readString(Path.of(ONE_FACE_OVER))
                                        .replaceAll(
                                                "sensitivity: .*",
                                                "link_budget: {frequency: 3 GHz, average_power: 100 W, transmit_gain: 26 dB,"
                                                        + " receive_gain: 26 dB, beam_width: 8 deg, noise_figure: 3 dB, losses: 6 dB}")
                                        .replace("name: north,", "name: north, target: {rcs: 0.5 m2},")
                                + "target: {rcs: 1 m2}\n")
                .toString();
        Path table = folder.resolve("b.csv");
        Run run = Run.of("plan", scenario, "--no-remedies", "--beams=" + table);
        assertThat(run.words())
                .as(run.err())
                .containsOnlyOnce("Transmit gain 26.00")
                .containsOnlyOnce("Revisit time 2.000 s")
                .contains(
                        "Beam width 8.000 deg",
                        "Single-look Pd",
                        "Least margin",
                        "Sector north: From idealised to real load")
                .containsSubsequence(
                        "Sector all: Link budget",
                        "Cross-section (m2) 0.00",
                        "Sector north: Link budget",
                        "Cross-section (m2) -3.01");
        long north = Tables.rows(Files.readString(table)).stream()
                .filter(row -> row.getField("sector").equals("north"))
                .count();
        assertThat(run.words()).containsSubsequence("Sector north: Plan", "Beams " + north + " ");
    }

    @Test
    void twoSectorsWithOneTaskAreBothShownAndWarnedOf() throws IOException {
        String hidden = CheckCommandTest.PLANS + "hidden-edges.yaml";
        String twice = Files.writeString(
                        folder.resolve("s.yaml"),
                        Files.readString(Path.of(hidden)) + "sectors: [{name: one}, {name: two}]\n")
                .toString();
        assertThat(Run.of("plan", twice).words())
                .contains("Sector two asks for the very same search as sector one", " two 8.000 km");
        assertThat(Run.json("plan", twice).get("load").asDouble())
                .isCloseTo(2 * Run.json("plan", hidden).get("load").asDouble(), within(1e-12));
        assertThat(Run.of("plan", twice, "--set=sectors.two.require.range=7km").words())
                .doesNotContain("very same");
    }
}
