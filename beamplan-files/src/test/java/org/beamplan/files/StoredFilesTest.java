package org.beamplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.layout.Scan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.layout.SitePlanner;
import org.beamplan.scenario.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users may have stored with a release. Never edit these files. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored/v1");

    @ParameterizedTest
    @CsvSource({
        "airport, 6, 111120",
        "airport-face, 1, 111120",
        "data-sheet, 3, 111120",
        "fan-beam, 1, 111120",
        "fan-beam-choices, 1, 111120"
    })
    void scenariosOpenWithTheirPartsAndRange(String name, int parts, double range) {
        Site site = ScenarioFile.read(STORED.resolve("1.1.0/" + name + ".yaml")).site();
        assertThat(site.parts()).hasSize(parts);
        assertThat(site.parts().get(0).scenario().range()).isEqualTo(range);
    }

    @ParameterizedTest
    @CsvSource({"en-route, 0.304", "valley-drones, 0.224"})
    void airspacesKeepTheirEdgelessLoad(String name, double load) {
        assertThat(SitePlanner.edgelessLoad(ScenarioFile.read(STORED.resolve("1.1.0/" + name + ".yaml"))
                        .site()))
                .isCloseTo(load, withinPercentage(0.6));
    }

    @Test
    void aSitesBeamTableOpensWholeAndStillHolds() {
        List<String> notes = new ArrayList<>();
        List<Scan> scans = ScenarioFile.read(STORED.resolve("1.1.0/small-site.yaml"))
                .readBeams(STORED.resolve("1.1.0/small-site-beams.csv"), notes::add);
        assertThat(notes).isEmpty();
        assertThat(scans.stream().mapToDouble(Scan::load).sum()).isCloseTo(0.00777112009944, within(1e-13));
        assertThat(scans)
                .hasSize(3)
                .allMatch(scan -> ScanCheck.of(scan).faults().isEmpty());
    }

    @Test
    void theFirstReleasesBeamTableOpensWholeAndStillHolds() {
        List<String> notes = new ArrayList<>();
        Scan scan = ScenarioFile.read(STORED.resolve("fence.yaml"))
                .with("search.azimuth=±3 deg")
                .readBeams(STORED.resolve("fence-beams.csv"), 148.27991380125457, notes::add)
                .get(0);
        assertThat(notes).isEmpty();
        assertThat(scan.load()).isCloseTo(4.46692221429e-4, within(1e-14));
        assertThat(ScanCheck.of(scan).margins().leastDb()).isCloseTo(0, within(0.001));
    }
}
