package org.beamplan.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beamplan.detection.Confirmation;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays timelines with no code of the scheduler's. */
class TimelineTest {
    private static final Scenario ANY = ExampleScenarios.terminalArea();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 30));
    }

    private static Site site(int faces, int sectors) {
        return Site.ofFaces(
                IntStream.range(0, faces)
                        .mapToObj(face -> 2 * Math.PI * face / faces)
                        .toList(),
                Collections.nCopies(sectors, Demand.of("any", ANY)),
                Collections.nCopies(sectors, new Interval(0, 2 * Math.PI)),
                1);
    }

    private static Scan scan(Scenario scenario, double frame, double... dwells) {
        return Scan.of(
                scenario,
                Arrays.stream(dwells)
                        .mapToObj(dwell -> new Beam(new Direction(0, 0), 0.03, dwell))
                        .toList(),
                frame);
    }

    @Test
    void aScanWithNoBeamIsRefused() {
        assertThatThrownBy(() -> Timeline.of(Site.of(ANY), List.of(scan(ANY, 2))))
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("needs a beam");
    }

    /** Returns the load of the busiest transmitter, by counting. */
    private static double replay(Site site, List<Scan> scans, Timeline timeline) {
        double[] freeFrom = new double[site.bearings().size()];
        double[] busy = new double[freeFrom.length];
        double[] run = new double[freeFrom.length];
        double longestRun = 0;
        double[][] lastVisits =
                scans.stream().map(scan -> new double[scan.beams().size()]).toArray(double[][]::new);
        List<Scan> timed = timeline.scans();
        Set<List<Integer>> seen = new HashSet<>();
        double before = 0;
        for (Timeline.Dwell dwell : timeline) {
            Scan scan = scans.get(dwell.part());
            int transmitter =
                    site.sharesTime() ? 0 : site.parts().get(dwell.part()).face();
            double length = scan.beams().get(dwell.beam()).dwellTime()
                    * scan.scenario().detector().loadFactor();
            if (dwell.start() < before
                    || dwell.start() < freeFrom[transmitter] - 1e-12
                    || dwell.start() - lastVisits[dwell.part()][dwell.beam()] > scan.frameTime()) {
                throw new AssertionError(dwell + " is out of order, overlaps or is late");
            }
            if (seen.add(List.of(dwell.part(), dwell.beam()))) {
                assertThat(timed.get(dwell.part()).startTime(dwell.beam())).isEqualTo(dwell.start());
            }
            run[transmitter] = length + (dwell.start() < freeFrom[transmitter] + 1e-9 ? run[transmitter] : 0);
            longestRun = Math.max(longestRun, run[transmitter]);
            before = dwell.start();
            lastVisits[dwell.part()][dwell.beam()] = before;
            freeFrom[transmitter] = before + length;
            busy[transmitter] += length;
        }
        for (int part = 0; part < scans.size(); part++) {
            assertThat(Arrays.stream(lastVisits[part]).min().orElseThrow())
                    .isGreaterThanOrEqualTo(
                            timeline.duration() - scans.get(part).frameTime());
        }
        assertThat(timeline.longestBusy()).isCloseTo(longestRun, within(1e-9));
        return Arrays.stream(busy).max().orElseThrow() / timeline.duration();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomSitesHaveNoOverlapAndNoLateVisitWithinOnePerCentOfTheirLoad(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Site apart = site((int) random.oneOf(2, 3, 4), seed % 5 == 0 ? 64 : (int) random.logUniform(2, 40));
        Site site = random.chance(0.3) ? apart.withSharedTime() : apart;
        double loadOfPart =
                random.uniform(0.1, 0.85) / site.transmitters().get(0).size();
        List<Scan> scans = site.parts().stream()
                .map(part -> {
                    double frame = random.logUniform(1, 12);
                    double dwell = Math.min(random.logUniform(0.3e-3, 4e-3), loadOfPart * frame / 4);
                    return scan(
                            ANY,
                            frame,
                            DoubleStream.generate(() -> dwell * random.uniform(0.5, 1.5))
                                    .limit((long) (loadOfPart * frame / dwell))
                                    .toArray());
                })
                .toList();
        Timeline timeline = Timeline.of(site, scans);
        double load = site.load(part -> scans.get(part).load());
        assertThat(replay(site, scans, timeline)).isCloseTo(timeline.load(), withinPercentage(0.5));
        assertThat(timeline.load()).isBetween(load * (1 - 1e-9), 1.01 * load);
        assertThat(timeline.longestBusy()).isLessThan(0.02 + 0.2 * load * load / (1 - load));
    }

    @Test
    void oneSectorIsSpreadEvenlyAndConfirmationsKeepTheirShare() {
        Scenario confirming = ANY.withDetector(ANY.detector().withConfirmation(new Confirmation(1, 0.25, 2)));
        List<Scan> scans = List.of(scan(confirming, 1, 0.1, 0.1, 0.1, 0.1));
        Timeline timeline = Timeline.of(Site.of(confirming), scans, 10);
        assertThat(replay(Site.of(confirming), scans, timeline)).isCloseTo(0.6, within(0.02));
        assertThat(timeline.load()).isCloseTo(0.6, within(1e-9));
        assertThat(timeline.longestBusy()).isCloseTo(0.15, within(1e-9));
        assertThat(timeline.scans().get(0).startTime(3)).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void saysWhyThereIsNone() {
        Site two = Site.of(Collections.nCopies(2, Demand.of("any", ANY)), 1);
        assertThatThrownBy(() -> Timeline.of(two, List.of(scan(ANY, 1, 0.6), scan(ANY, 2, 0.9))))
                .isInstanceOf(Timeline.DoesNotFitException.class)
                .hasMessageContaining("1.0500");
        assertThatThrownBy(() -> Timeline.of(two, List.of(scan(ANY, 0.1, 0.01), scan(ANY, 10, 0.2))))
                .hasMessageContaining("200.0 ms");
        assertThatThrownBy(() -> Timeline.of(two, List.of(scan(ANY, 1, 0.1), scan(ANY, 2, 0.1)), 1e9))
                .hasMessageContaining("5,000,000");
    }
}
