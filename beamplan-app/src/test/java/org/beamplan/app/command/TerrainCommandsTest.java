package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TerrainCommandsTest {
    private static final String HILLS = Run.example("terrain/hill-site");
    private static final String NARROW = "--set=search.azimuth=20deg..40deg";

    @TempDir
    Path folder;

    @Test
    void aPlanAndItsCheckSayWhereTheAntennaStandsAndWhatItSees() {
        String table = folder.resolve("beams.csv").toString();
        JsonNode plan = Run.json("plan", HILLS, NARROW, "--beams", table);
        assertThat(plan.get("site_altitude_m").asDouble()
                        - plan.get("ground_altitude_m").asDouble())
                .isCloseTo(12, within(1e-9));
        assertThat(plan.get("visible_share").asDouble())
                .isStrictlyBetween(0.1, 0.99)
                .isEqualTo(plan.at("/faces/0/visible_share").asDouble());
        JsonNode check = Run.json("check", HILLS, NARROW, "--beams", table, "--no-remedies");
        assertThat(check.get("status").asString()).isEqualTo("meets");
        assertThat(List.of("site_altitude_m", "ground_altitude_m", "visible_share"))
                .allSatisfy(field -> assertThat(check.get(field)).isEqualTo(plan.get(field)));
    }

    @Test
    void theShareOfSeveralFacesIsWeightedByTheirVolumes() {
        // Half of one face's 10 deg is walled off, and none of the other's 30 deg.
        JsonNode plan = Run.json(
                "plan",
                "src/test/resources/foreign/small.yaml",
                "--set=radar.faces=[0 deg, 20 deg]",
                "--set=search.azimuth=0deg..40deg",
                "--set=site.horizon=[[0deg,-1deg],[0deg,20deg],[5deg,20deg],[5deg,-1deg],[180deg,-1deg]]");
        assertThat(plan.at("/faces/0/visible_share").asDouble()).isCloseTo(0.5, within(0.005));
        assertThat(plan.get("visible_share").asDouble()).isCloseTo(35.0 / 40, within(0.005));
        assertThat(plan.get("ground_altitude_m").isNull()).isTrue();
        assertThat(plan.get("warnings").toString()).contains("the air under its skyline is not covered");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--plan", "--estimate"})
    void aSweepComparesMasts(String model) {
        Run run = Run.of("sweep", HILLS, NARROW, model, "--vary=site.height=5m,60m,500m");
        assertThat(run.out().lines().findFirst().orElseThrow())
                .endsWith("message,site_altitude_m,ground_altitude_m,visible_share");
        List<NamedCsvRecord> rows = Tables.rows(run.out());
        assertThat(Tables.number(rows.get(1), "site_altitude_m") - Tables.number(rows.get(0), "site_altitude_m"))
                .isCloseTo(55, within(1e-9));
        assertThat(Tables.number(rows.get(1), "visible_share"))
                .isGreaterThan(Tables.number(rows.get(0), "visible_share"));
        assertThat(rows.get(2).getField("message")).contains("is not above the antenna");
    }

    @Test
    void noOutputReplacesATile() throws IOException {
        Path tile = Files.copy(Path.of(HILLS).resolveSibling("hills.tif"), folder.resolve("hills.tif"));
        assertThat(Run.of("plan", HILLS, "--set=site.terrain=" + folder, "--beams=" + tile)
                        .code())
                .isEqualTo(2);
        assertThat(tile).hasSameBinaryContentAs(Path.of(HILLS).resolveSibling("hills.tif"));
    }

    @Test
    void aSweepIsResumedBesideItsTilesUnlessOneIsAdded() throws IOException, InterruptedException {
        Files.copy(Path.of(HILLS).resolveSibling("hills.tif"), folder.resolve("hills.tif"));
        String[] command = {
            "sweep",
            HILLS,
            NARROW,
            "--plan",
            "--set=site.terrain=" + folder,
            "--vary=require.range=5km..7km:24",
            "--output=" + folder.resolve("out.csv"),
            "--resume"
        };
        LongSweepTest.killAfter(1000, folder.resolve("out.csv.partial"), command);
        Path added = Files.writeString(folder.resolve("N00E000.hgt"), "never needed");
        assertThat(Run.of(command).err()).contains("was changed");
        Files.delete(added);
        assertThat(Run.of(command).err()).contains("Carrying on after");
        assertThat(Tables.rows(Files.readString(folder.resolve("out.csv")))).hasSize(24);
    }
}
