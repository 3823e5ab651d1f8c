package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.files.ScenarioFile;
import org.beamplan.scenario.Horizon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Horizons, workbooks and beam lists from other programs. */
class ForeignTablesTest {
    private static final String SMALL = file("small.yaml");

    @TempDir
    Path folder;

    private static String file(String name) {
        return "src/test/resources/foreign/" + name;
    }

    private static Horizon horizon(String name) throws IOException {
        return ScenarioFile.read(Path.of(SMALL))
                .with("site.horizon=" + name)
                .scenario()
                .airspace()
                .horizon()
                .orElseThrow();
    }

    private static double degreesAt(Horizon horizon, double azimuth) {
        return Math.toDegrees(horizon.elevationAt(Math.toRadians(azimuth)));
    }

    private static Run sweep(String cases) {
        return Run.of("sweep", SMALL, "--cases", cases);
    }

    @ParameterizedTest
    @CsvSource({
        "horizon-spaces.hrz, as in a .hrz file",
        "horizon-stk.aem, an STK mask",
        "horizon-az-alt.csv, as astronomers write",
        "horizon-pvgis.csv, a PVGIS horizon"
    })
    void eachFormGivesTheSameSkylineAndIsNamed(String name, String form) throws IOException {
        Horizon read = horizon(name);
        Horizon plain = horizon("horizon.csv");
        assertThat(degreesAt(plain, 90)).isCloseTo(12, within(1e-9));
        for (int azimuth = 0; azimuth < 360; azimuth += 15) {
            assertThat(degreesAt(read, azimuth)).isEqualTo(degreesAt(plain, azimuth));
        }
        assertThat(Run.of("solve", SMALL, "--set=site.horizon=" + name).words()).contains(form);
        assertThat(Run.of("sweep", SMALL, "--vary=site.horizon=horizon.csv," + name)
                        .err())
                .contains(form);
        assertThat(Run.withInput("site.horizon\nhorizon.csv\n" + name, "sweep", SMALL, "--cases=-")
                        .err())
                .contains(form);
    }

    @ParameterizedTest
    @CsvSource({
        "horizon-wall.csv, 69.999, 0",
        "horizon-wall.csv, 70.001, 12",
        "horizon-wall.csv, 109.999, 12",
        "horizon-wall.csv, 110.001, 0",
        "horizon-filled-down.xlsx, 20, 2",
        "horizon-array-formulas.xlsx, 20, 2"
    })
    void wallsAndFormulasAreRead(String name, double azimuth, double elevation) throws IOException {
        assertThat(degreesAt(horizon(name), azimuth)).isCloseTo(elevation, within(1e-9));
    }

    @Test
    void aPlanBesideAWallHoldsAndCostsLess() {
        String[] plan = {
            "plan",
            SMALL,
            "--set=search.azimuth.min=50deg",
            "--set=search.azimuth.max=90deg",
            "--set=radar.faces=[70 deg]"
        };
        JsonNode walled = Run.json(Stream.concat(Stream.of(plan), Stream.of("--set=site.horizon=horizon-wall.csv"))
                .toArray(String[]::new));
        assertThat(walled.get("status").asString()).isEqualTo("optimal");
        assertThat(walled.get("load").asDouble() / Run.json(plan).get("load").asDouble())
                .isBetween(0.3, 0.8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            horizon-uncalculated.xlsx  | cell B2, under elevation, is a formula that was never calculated | and save it.
            cases-uncalculated.xlsx    | cell B3, under radar.sensitivity.snr, is a formula that was never | and save it.
            horizon-grass.csv          | the headings 'azimuth', 'horizon_height' | azimuth clockwise from north
            cases.ods                  | is an OpenDocument file | Save the table as .xlsx or CSV.
            """)
    void aRefusalGivesItsCauseAndTheFix(String name, String cause, String fix) {
        Run run = name.startsWith("cases") ? sweep(file(name)) : Run.of("plan", SMALL, "--set=site.horizon=" + name);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause, fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cases-date.xlsx            | 0 | cell B2, under require.range, is a date or a time, '2026-05-06'
            cases-east-asian-date.xlsx | 0 | cell B2, under require.range, is a date or a time, '2026-01-05'
            cases-no-result.xlsx       | 1 | no saved result. Open the workbook in a spreadsheet program, recalculate it, and save it.
            """)
    void aCellThatHoldsNoValueSpoilsItsRow(String name, int row, String message) {
        Run run = sweep(file(name));
        assertThat(run.code()).isEqualTo(2);
        assertThat(Tables.rows(run.out()).get(row).getField("message")).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cases-iso-date.xlsx     | name,require.range [km],notes/a,50,2026-01-05 |
            cases-chart-first.xlsx  | name,require.range [km]/a,50 | the sheet 'Data' is read
            cases-strict.xlsx       | KEYS/a,6.5,0.85,5/b,9,0.9,10/c,7.25,0.7,2.5 |
            cases-no-styles.xlsx    | KEYS/a,6.5,0.85,5/b,9,0.9,10/c,7.25,0.7,2.5 |
            cases-second-sheet.xlsx | KEYS/near field,6.5,0.85,1/as built,8,0.8,3/far field,9.25,0.9,0 | Only 'Sheet' holds a table
            """)
    void aWorkbookGivesWhatItsCsvTwinGives(String name, String twin, String note) {
        String last = name.contains("second") ? "target.swerling" : "radar.tilt [deg]";
        String csv = twin.replace("KEYS", "name,require.range [km],require.single_look_pd," + last);
        Run run = sweep(file(name));
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out())
                .isEqualTo(Run.withInput(csv.replace('/', '\n'), "sweep", SMALL, "--cases=-")
                        .out());
        assertThat(run.err()).matches(err -> note == null ? !err.contains(name) : err.contains(note));
    }

    /** Each holds twin.csv, with its flags, gap, line break and date. LibreOffice's numbers are formulas. */
    @ParameterizedTest
    @ValueSource(strings = {"libreoffice", "openpyxl", "xlsxwriter", "pandas"})
    void eachWritersWorkbookGivesTheSameBytes(String writer) {
        Run run = sweep(file("twin-" + writer + ".xlsx"));
        assertThat(Tables.rows(run.out())).hasSize(3);
        assertThat(run).isEqualTo(sweep(file("twin.csv")));
    }

    @Test
    void aMergedCellServesItsLaterRows() {
        List<Double> loads = Tables.rows(sweep(file("cases-merged.xlsx")).out()).stream()
                .map(row -> Tables.number(row, "load"))
                .toList();
        assertThat(loads.get(1)).isCloseTo(0.01291, within(5e-6));
        assertThat(loads.get(3)).isCloseTo(0.04744, within(5e-6));
    }

    @Test
    void hiddenBeamsAreNamed() {
        assertThat(Run.json("check", SMALL, "--beams", file("beams-hidden-rows.xlsx"))
                        .get("warnings")
                        .toString())
                .containsPattern("lines \\d+, \\d+: hidden");
    }

    @Test
    void beamsPartedBySpacesGiveWhatTheirCsvTwinGives() throws IOException {
        String text = Files.readString(Path.of(file("beams-spaces.txt")));
        String csv = text.replace(" \n", "\n").replace(' ', ',').replace("az,el", "az [deg],el [deg]");
        JsonNode spaced = check(text).json();
        for (String field : List.of("status", "beams", "load", "margin_db")) {
            assertThat(spaced.required(field)).isEqualTo(check(csv).json().get(field));
        }
        assertThat(spaced.get("load").asDouble()).isCloseTo(13 * 0.004 / 2, within(1e-12));
        assertThat(spaced.get("warnings").toString()).contains("'ksys' is passed over", "read as degrees");
        assertThat(check("az el\n-0.2 0.05\n0.2 0.05\n").err()).contains("could be radians");
    }

    private static Run check(String beams) {
        return Run.withInput(
                beams, "check", SMALL, "--beams=-", "--set=radar.dwell_time=4ms", "--frame=2s", "--format=json");
    }

    @Test
    void ourOwnTableOpensWhateverItsSectorsAreNamed() throws IOException {
        String scenario = Files.writeString(
                        folder.resolve("s.yaml"),
                        Files.readString(Path.of(SMALL))
                                + "sectors: [{name: \"'=2\"}, {name: \"=2\"}, {name: \"#a\"}]\n")
                .toString();
        String beams = folder.resolve("beams.csv").toString();
        assertThat(Run.of("plan", scenario, "--beams", beams).code()).isZero();
        assertThat(Run.json("check", scenario, "--beams", beams).get("status").asString())
                .isEqualTo("meets");
    }

    /** With four faces the count alone is within the limit, and only the rows show that they are all on one. */
    @ParameterizedTest
    @CsvSource({"small.yaml, 1000000", "site.yaml, 800000"})
    void tooManyBeamsAreRefusedInLittleMemory(String scenario, int rows) throws IOException, InterruptedException {
        Path beams = Files.writeString(folder.resolve("b.csv"), "az_deg,el_deg,dwell_ms\n" + "1,2,3\n".repeat(rows));
        Path said = folder.resolve("said.txt");
        Process process = new ProcessBuilder(Stream.concat(
                                Run.java("-Xmx128m").stream(),
                                Stream.of("check", file(scenario), "--frame=2s", "--beams=" + beams))
                        .toList())
                .redirectError(said.toFile())
                .start();
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(said).content().contains("limit of 200,000 beams");
    }
}
