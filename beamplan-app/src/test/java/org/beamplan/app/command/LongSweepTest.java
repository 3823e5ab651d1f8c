package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class LongSweepTest {
    @TempDir
    Path folder;

    private static String[] sweep(String... more) {
        return Stream.concat(
                        Stream.of(
                                "sweep",
                                Run.example("terminal-area"),
                                "--set=search.azimuth=+-3deg",
                                "--set=search.elevation.max=2deg",
                                "--vary=radar.tilt=0deg..30deg:7"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    static void killAfter(int bytes, Path journal, String[] command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(Run.java().stream(), Stream.of(command)).toList())
                .start();
        while (process.isAlive() && journal.toFile().length() < bytes) {
            Thread.sleep(5);
        }
        process.destroyForcibly().waitFor();
    }

    @Test
    void rowsOfPlansAndEstimatesHaveTheFieldsOfPlan() {
        JsonNode plan = Run.json(
                "plan",
                Run.example("terminal-area"),
                "--set=search.azimuth=+-3deg",
                "--set=search.elevation.max=2deg",
                "--set=radar.tilt=30deg");
        NamedCsvRecord row = Tables.rows(Run.of(sweep("--plan")).out()).get(6);
        assertThat(List.of("load", "beams", "margin_db", "timeline_load"))
                .allSatisfy(field -> assertThat(Tables.number(row, field))
                        .isEqualTo(plan.get(field).asDouble()));
        assertThat(Tables.number(Tables.rows(Run.of(sweep("--estimate")).out()).get(6), "edgeless_load"))
                .isEqualTo(plan.get("edgeless_load").asDouble());
        List<NamedCsvRecord> curve = Tables.rows(Run.of(
                        "tradeoff",
                        Run.example("terminal-area"),
                        "--set=search.azimuth=+-3deg",
                        "--set=search.elevation.max=2deg",
                        "--plan",
                        "--points=3")
                .out());
        assertThat(curve.stream().map(point -> Tables.number(point, "load")).toList())
                .hasSize(3)
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 9})
    @Tag("long")
    void theShardsJoinedEqualTheWhole(int shards) {
        String joined = IntStream.rangeClosed(1, shards)
                .mapToObj(shard -> Run.of(sweep("--estimate", "--shard=" + shard + "/" + shards))
                        .out()
                        .lines()
                        .skip(shard == 1 ? 0 : 1))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
        assertThat(joined).isEqualTo(Run.of(sweep("--estimate")).out());
        assertThat(Run.of(sweep("--estimate", "--shard=0/" + shards)).err()).contains("I from 1 to N");
    }

    @Test
    @Tag("long")
    void anInterruptedSweepCarriesOnFromItsLastWholeRow() throws IOException, InterruptedException {
        Path output = folder.resolve("out.csv");
        Path journal = folder.resolve("out.csv.partial");
        String[] command = sweep("--plan", "--vary=require.range=90km..100km:6", "--output=" + output);
        killAfter(1500, journal, command);
        Files.write(journal, Arrays.copyOf(Files.readAllBytes(journal), (int) Files.size(journal) - 9));
        assertThat(output).doesNotExist();
        assertThat(Run.of(command).err()).contains("Add --resume");
        assertThat(Run.of(sweep("--plan", "--resume", "--output=" + output)).err())
                .contains("other inputs");
        assertThat(Run.of(Stream.concat(Stream.of(command), Stream.of("--resume"))
                                .toArray(String[]::new))
                        .err())
                .contains("Carrying on after");
        assertThat(output)
                .hasContent(Run.of(Arrays.copyOf(command, command.length - 1)).out());
        assertThat(journal).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("long")
    void aSweepIsNotResumedOverAnotherTerrain(boolean isNamedByCase) throws IOException, InterruptedException {
        String points =
                IntStream.range(0, 12_000).mapToObj(i -> i * 0.03 + ",0\n").collect(Collectors.joining());
        Path horizon = Files.writeString(folder.resolve("h.csv"), "az [deg],el [deg]\n" + points + "359.99,1\n");
        Path cases = Files.writeString(folder.resolve("cases.csv"), "site.horizon\n" + horizon);
        Path journal = folder.resolve("out.csv.partial");
        String[] command = sweep(
                "--plan",
                "--vary=require.range=90km..100km:30",
                isNamedByCase ? "--cases=" + cases : "--set=site.horizon=" + horizon,
                "--output=" + folder.resolve("out.csv"),
                "--resume");
        killAfter(1000, journal, command);
        Files.writeString(horizon, Files.readString(horizon).replace("359.99,1", "359.99,2"));
        Run resumed = Run.of(command);
        assertThat(resumed.code()).isEqualTo(2);
        assertThat(resumed.err()).contains("was changed");
    }

    @Test
    void aReceiversChoicesComeAfterEveryOtherColumn() {
        String csv = Run.of("sweep", Run.example("terminal-area"), "--vary=detection.confirm.cells=1000,2000")
                .out();
        assertThat(csv.lines().findFirst().orElseThrow())
                .endsWith("message,required_hits,alert_probability,dwell_ratio,confirm_load");
        NamedCsvRecord row = Tables.rows(csv).get(0);
        assertThat(Tables.number(row, "load")).isCloseTo(0.2296, within(5e-5));
        assertThat(Tables.number(row, "alert_probability")).isCloseTo(7.0e-5, within(1e-6));
        assertThat(Tables.number(row, "dwell_ratio")).isCloseTo(1.21, within(0.005));
        assertThat(Run.json("solve", Run.example("drone-watch"), "--set=detection.confirm.cells=200")
                        .get("load")
                        .asDouble())
                .isCloseTo(0.3270, within(5e-5));
    }
}
