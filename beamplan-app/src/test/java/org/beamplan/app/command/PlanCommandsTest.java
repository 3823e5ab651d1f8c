package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PlanCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theBeamTableAddsUpToThePlanAndKeepsANameAsText() throws IOException {
        Path table = folder.resolve("beams.csv");
        JsonNode plan =
                Run.json("plan", Run.example("drone-watch"), "--set", "name==cmd()", "--beams", table.toString());
        List<NamedCsvRecord> beams = Tables.rows(Files.readString(table));
        double frameTime = plan.get("frame_time_s").asDouble();
        assertThat(beams).hasSize(plan.get("beams").asInt());
        assertThat(plan.get("ideal_load").asDouble()).isCloseTo(0.4159, within(5e-5));
        double end = 0;
        double dwells = 0;
        for (NamedCsvRecord beam : beams) {
            double azimuth = Math.toRadians(Tables.number(beam, "azimuth_deg"));
            double elevation = Math.toRadians(Tables.number(beam, "elevation_deg"));
            double tilt = Math.toRadians(20);
            assertThat(beam.getField("sector")).isEqualTo("'=cmd()");
            assertThat(Tables.number(beam, "u")).isCloseTo(Math.cos(elevation) * Math.sin(azimuth), within(1e-12));
            assertThat(Tables.number(beam, "v"))
                    .isCloseTo(
                            Math.sin(elevation) * Math.cos(tilt)
                                    - Math.cos(elevation) * Math.cos(azimuth) * Math.sin(tilt),
                            within(1e-12));
            assertThat(Tables.number(beam, "beam_width_deg")).isBetween(4.0, 12.0);
            assertThat(Tables.number(beam, "start_time_s")).isGreaterThanOrEqualTo(end);
            end = Tables.number(beam, "start_time_s") + Tables.number(beam, "dwell_time_s");
            dwells += Tables.number(beam, "dwell_time_s");
        }
        assertThat(end).isLessThanOrEqualTo(frameTime);
        assertThat(dwells / frameTime).isCloseTo(plan.get("load").asDouble(), within(1e-12));
    }

    @Test
    void aSectorThatCannotBeCoveredNamesTheDirectionAndKeepsAnEarlierTable() throws IOException {
        Path table = Files.writeString(folder.resolve("beams.csv"), "earlier");
        Run run = Run.of(
                "plan", Run.example("terminal-area"), "--set", "require.range=200km", "--beams", table.toString());
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.words()).contains("azimuth 45.00 deg, elevation 0.00 deg", "1.15 dB short");
        assertThat(table).hasContent("earlier");
    }

    @Test
    void sectorsAreSimulatedOnRealLoadsWithinTheBudget() {
        JsonNode result = Run.json("simulate", Run.example("three-sectors"), "--trials", "5000");
        assertThat(result.get("load").asDouble()).isBetween(0.299, 0.3);
        assertThat(result.get("sectors"))
                .hasSize(3)
                .allMatch(sector -> sector.get("holds").asBoolean());
    }

    @Test
    void barsAloneCheckTheIdealisedDesignAndBartonIsBlamedWhenItFails() {
        JsonNode result = Run.json("simulate", Run.example("paper-bars"), "--set", "detection.model=exact");
        assertThat(result.get("model").asString()).isEqualTo("idealised");
        assertThat(result.get("simulated_cumulative_pd").asDouble())
                .isBetween(
                        result.get("ci_low").asDouble(), result.get("ci_high").asDouble())
                .isCloseTo(0.85, within(0.005))
                .isLessThan(result.get("average_cumulative_pd").asDouble());

        Run run = Run.of(
                "simulate",
                Run.example("paper-bars"),
                "--trials=1e6",
                "--set=target.swerling=4",
                "--set=detection.integrations=300",
                "--set=require.cumulative_pd=0.8",
                "--set=radar.sensitivity.snr=6.14dB",
                "--set=limits.max_frame_time=none");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.words()).contains("The cause is the barton model");
    }

    @Test
    void thePapersFiguresComeWithTheirTablesAndEveryClaimAgrees() throws IOException {
        assertThat(Run.of("paper", "--output", folder.toString()).code()).isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Stream.of("index.html", "table1.csv"),
                                Stream.of("4", "5", "6", "7", "8", "9", "18_a", "18_b", "15", "11")
                                        .map(id -> "fig" + id + ".csv"))
                        .toList());
        assertThat(Files.readString(folder.resolve("index.html")))
                .contains("\"yes\"")
                .doesNotContain("\"NO\"");
        assertThat(Tables.rows(Files.readString(folder.resolve("fig18_a.csv"))))
                .filteredOn(row -> row.getField("series").equals("Swerling 4 optimum"))
                .singleElement()
                .satisfies(row -> assertThat(Tables.number(row, "value")).isCloseTo(0.297673071441, within(1e-8)));
    }

    @Test
    void aReportIsSmallAndAnInfeasibleOneIsStillWritten() {
        Path report = folder.resolve("report.html");
        assertThat(Run.of("report", Run.example("drone-watch"), "--output", report.toString())
                        .code())
                .isZero();
        assertThat(report.toFile().length()).isBetween(1_000_000L, 3_000_000L);
        assertThat(Run.of(
                                "report",
                                Run.example("drone-watch"),
                                "--set",
                                "require.range=40km",
                                "--output",
                                report.toString())
                        .code())
                .isEqualTo(3);
        assertThat(report).content().contains("dB short", "The best SNR against range");
    }
}
