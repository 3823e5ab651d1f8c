package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.beamplan.app.json.ResultFields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SweepCommandTest {
    private static final String PAPER = Run.example("paper-sector");
    private static final Path REFERENCE = Path.of("../beamplan-core/src/test/resources/reference");

    @TempDir
    Path folder;

    @Test
    void theReferenceTableGivesTheReferenceOptimaOnAnyNumberOfThreads() throws IOException {
        String cases = REFERENCE.resolve("cases.csv").toString();
        Run run = Run.of("sweep", "--cases", cases, "--threads", "1");
        assertThat(run.code()).isZero();
        assertThat(Run.of("sweep", "--cases", cases, "--threads", "5")).isEqualTo(run);
        assertThat(Tables.rows(run.out()))
                .zipSatisfy(Tables.rows(Files.readString(REFERENCE.resolve("optima.csv"))), (got, wanted) -> {
                    for (String column : List.of("name", "status", "regime")) {
                        assertThat(got.getField(column)).isEqualTo(wanted.getField(column));
                    }
                    if (!wanted.getField("load").isEmpty()) {
                        assertThat(Tables.number(got, "load"))
                                .isCloseTo(Tables.number(wanted, "load"), withinPercentage(1e-3));
                    }
                });
    }

    @Test
    void aGridRunsItsLastKeyFastestAndEachRowIsWhatSolveGives() {
        List<NamedCsvRecord> rows = Tables.rows(
                Run.of("sweep", PAPER, "--vary", "target.swerling=1,3", "--vary", "require.range=40km..50km:3")
                        .out());
        assertThat(rows)
                .extracting(row -> row.getField("target.swerling") + " " + row.getField("range_m"))
                .containsExactly("1 40000.0", "1 45000.0", "1 50000.0", "3 40000.0", "3 45000.0", "3 50000.0");
        JsonNode solved = Run.json("solve", PAPER, "--set", "target.swerling=3", "--set", "require.range=45km");
        ResultFields.DESIGN.stream()
                .filter(field -> solved.get(field).isNumber())
                .forEach(field -> assertThat(Tables.number(rows.get(4), field))
                        .isEqualTo(solved.get(field).asDouble()));
    }

    @Test
    void aBadRowIsReportedAndTheOthersStillRun() {
        Run run = Run.withInput("name,require.range\n-a,40 km\n\nb,40\nc,900 km\n", "sweep", PAPER, "--cases", "-");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("row 2 (line 4): require.range: '40' needs a unit");
        assertThat(Tables.rows(run.out()))
                .extracting(row -> row.getField("name") + " " + row.getField("status"))
                .containsExactly("'-a optimal", "b error", "c infeasible");
    }

    @Test
    void sectorsAndBudgetsAreSwept() {
        List<NamedCsvRecord> rows =
                Tables.rows(Run.of("sweep", Run.example("three-sectors"), "--vary", "sectors.low.weight=3,30")
                        .out());
        assertThat(Tables.number(rows.get(0), "utility")).isCloseTo(0.6766, within(1e-3));
        assertThat(Tables.number(rows.get(1), "sectors.low.range_m")).isEqualTo(150e3);
        List<NamedCsvRecord> farthest =
                Tables.rows(Run.of("sweep", PAPER, "--vary", "limits.max_load=0.479022602113", "--maximize", "range")
                        .out());
        assertThat(Tables.number(farthest.get(0), "range_m")).isCloseTo(50e3, within(0.1));
    }

    @Test
    void theTradeOffAgainstTheBudgetRunsFromNoUtilityToAll() {
        assertThat(Tables.rows(Run.of("tradeoff", Run.example("three-sectors"), "--points", "9")
                                .out())
                        .stream()
                        .map(row -> Math.round(1e6 * Tables.number(row, "utility"))))
                .hasSize(9)
                .isSorted()
                .startsWith(0L)
                .endsWith(1_000_000L);
    }

    @Test
    void keysOfTheAirspaceAreTakenAndSaidToChangeNothing() {
        Run run = Run.of(
                "sweep",
                Run.example("airport-face"),
                "--vary",
                "require.max_altitude=FL100,FL250",
                "--vary",
                "environment.atmosphere=none,standard");
        assertThat(Tables.rows(run.out()))
                .hasSize(4)
                .allMatch(row -> !row.getField("load").isEmpty());
        assertThat(run.err())
                .contains("require.max_altitude changes no result", "environment.atmosphere changes no result");
        assertThat(Run.of("solve", Run.example("airport-face")).words())
                .contains("environment.atmosphere, require.max_altitude, how rows pack");
    }

    @Test
    void noOutputReplacesAHorizon() throws IOException {
        String points = "azimuth [deg],elevation [deg]\n0,0.1\n";
        String horizon = Files.writeString(folder.resolve("h.csv"), points).toString();
        String fence = Run.example("horizon-fence");
        assertThat(List.of(
                        Run.of("plan", fence, "--set", "site.horizon=" + horizon, "--beams", horizon),
                        Run.of("report", fence, "--set", "site.horizon=" + horizon, "--output", horizon),
                        Run.of("sweep", fence, "--vary", "site.horizon=" + horizon, "--output", horizon),
                        Run.withInput("site.horizon\n" + horizon, "sweep", fence, "--cases", "-", "--output", horizon)))
                .allSatisfy(run -> assertThat(run.err()).contains("is an input"));
        assertThat(Path.of(horizon)).hasContent(points);
    }

    @Test
    void progressShowsOnlyOnATerminal() {
        String[] args = {"sweep", PAPER, "--vary", "require.range=40km..50km:600"};
        assertThat(Run.into(OutputStream.nullOutputStream(), "", true, args).err())
                .contains("of 600 rows", "left")
                .endsWith("\r");
        assertThat(Run.of(args).err()).isEmpty();
    }

    private Process longSweep(String... more) throws IOException {
        List<String> command = Run.java("-Xmx64m");
        command.addAll(List.of("sweep", PAPER, "--vary", "require.range=40km..50km:100000000"));
        command.addAll(List.of(more));
        return new ProcessBuilder(command).start();
    }

    @Test
    void aClosedPipeEndsItQuietly() throws IOException, InterruptedException {
        Process process = longSweep();
        try {
            assertThat(process.getInputStream().readNBytes(10_000)).hasSize(10_000);
            process.getInputStream().close();
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).isZero();
            assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void anInterruptedRunLeavesTheEarlierFileAndNoOther() throws IOException, InterruptedException {
        Path output = Files.writeString(folder.resolve("out.csv"), "earlier");
        Process process = longSweep("--output", output.toString());
        try {
            while (process.isAlive() && folder.toFile().list().length < 2) {
                Thread.sleep(20);
            }
            assertThat(process.isAlive()).isTrue();
        } finally {
            process.destroy();
        }
        process.waitFor();
        assertThat(output).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }
}
