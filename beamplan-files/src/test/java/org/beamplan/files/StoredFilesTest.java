package org.beamplan.files;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.detection.Track;
import org.beamplan.layout.Scan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.layout.SitePlanner;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;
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

    @ParameterizedTest
    @CsvSource({"airport, 6", "airport-clutter, 1", "hill-site, 4", "rain-drones, 1", "rain-study, 2", "tracks, 2"})
    void scenariosWithTerrainClutterTracksAndLimitsOpen(String name, int parts) {
        Site site = ScenarioFile.read(STORED.resolve("1.2.0/" + name + ".yaml")).site();
        assertThat(site.parts()).hasSize(parts);
    }

    @Test
    void theKeysOfTerrainKeepTheirMeaning() {
        Scenario hill = partOf("hill-site", 0);
        assertThat(hill.airspace().position().orElseThrow().latitude()).isCloseTo(toRadians(45), within(1e-12));
        assertThat(hill.airspace().position().orElseThrow().longitude()).isCloseTo(toRadians(-40), within(1e-12));
        assertThat(hill.airspace().siteAltitude()).isCloseTo(148 + 12, within(0.5));
        assertThat(hill.airspace().maxHeight()).hasValue(300);
        assertThat(partOf("tracks", 0).airspace().position())
                .isEqualTo(hill.airspace().position());
        assertThat(partOf("tracks", 0).airspace().siteAltitude()).isCloseTo(170, within(1e-9));
        // The tile ends within 12 km, and the sea is taken to lie beyond it.
        assertThat(partOf("tracks", 1).boundary(0, toRadians(20))).isEqualTo(15e3);
    }

    @Test
    void theKeysOfClutterKeepTheirMeaning() {
        Clutter airport = partOf("airport-clutter", 0).clutter().orElseThrow();
        assertThat(airport.rangeResolution()).isEqualTo(150);
        assertDecibels(airport.improvement(Clutter.Source.RAIN).orElseThrow(), 32);
        assertDecibels(airport.improvement(Clutter.Source.GROUND).orElseThrow(), 42.5);
        assertDecibels(airport.groundReflectivity().orElseThrow(), -20);
        assertThat(partOf("rain-drones", 0).counts(Clutter.Source.GROUND)).isFalse();
        assertThat(partOf("rain-study", 0).clutter().orElseThrow().rangeResolution())
                .isCloseTo(14.99, within(0.001));
        assertDecibels(partOf("tracks", 0).clutter().orElseThrow().sidelobeLevel(), -30);
        assertThat(partOf("tracks", 0).groundRange()).isEqualTo(5e3);
    }

    @Test
    void theKeysOfTracksAndLimitsKeepTheirMeaning() {
        Scenario tracked = partOf("tracks", 0);
        assertThat(tracked.detector().track()).isEqualTo(new Track(2, 3));
        assertThat(tracked.detector().hasCorrelatedScans()).isFalse();
        assertThat(partOf("tracks", 1).detector().hasCorrelatedScans()).isTrue();
        assertDecibels(tracked.margin(), 2);
        assertThat(tracked.radar().maxScanAngle().orElseThrow()).isCloseTo(toRadians(55), within(1e-12));
        assertThat(tracked.radar().maxElevationScanAngle().orElseThrow()).isCloseTo(toRadians(40), within(1e-12));
        assertThat(tracked.radar().roundTrip()).isEqualTo(RoundTrip.PER_INTERVAL);
        assertThat(partOf("airport", 0).radar().roundTrip()).isEqualTo(RoundTrip.PER_DWELL);
    }

    private static Scenario partOf(String name, int index) {
        return ScenarioFile.read(STORED.resolve("1.2.0/" + name + ".yaml"))
                .site()
                .parts()
                .get(index)
                .scenario();
    }

    private static void assertDecibels(double ratio, double decibels) {
        assertThat(10 * Math.log10(ratio)).isCloseTo(decibels, within(1e-9));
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
