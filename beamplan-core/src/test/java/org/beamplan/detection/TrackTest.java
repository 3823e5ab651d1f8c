package org.beamplan.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beamplan.testing.RandomScenarios;
import org.beamplan.testing.ReferenceTable;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cumulative Pd for tracks and for correlated scans. */
class TrackTest {
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 30));
    }

    private static Detector exact(int swerling, int integrations) {
        return Detector.of(DetectionModel.EXACT, Swerling.of(swerling), 1e-6, integrations);
    }

    @Test
    void matchesTheTable() {
        assertThat(ReferenceTable.rows("tracks.csv")).hasSize(64).allSatisfy(row -> {
            Detector detector = exact((int) row.number("swerling"), (int) row.number("integrations"))
                    .withTrack(new Track((int) row.number("hits"), (int) row.number("scans")))
                    .withCorrelatedScans(row.text("correlated").equals("true"));
            assertThat(detector.cumulativePd(row.number("snr_db"), row.number("closure_ratio")))
                    .isCloseTo(row.number("pc"), within(1e-6));
        });
    }

    @Test
    void everyChainAgreesWithCountingEveryRunOfHitsAndMisses() {
        double[] misses = {0.1, 0.7, 0.3, 0.5, 0.9, 0.2, 0.6, 0.4, 0.8, 0.35, 0.55, 0.05};
        for (int scans = 1; scans <= Track.MAX_SCANS; scans++) {
            for (int hits = 1; hits <= scans; hits++) {
                Track track = new Track(hits, scans);
                double tracked = IntStream.range(0, 1 << misses.length)
                        .filter(run -> IntStream.range(0, misses.length)
                                .anyMatch(first ->
                                        Integer.bitCount((run >> first) % (1 << track.scans())) >= track.hits()))
                        .mapToDouble(run -> IntStream.range(0, misses.length)
                                .mapToDouble(look -> (run >> look) % 2 == 0 ? misses[look] : 1 - misses[look])
                                .reduce(1, (a, b) -> a * b))
                        .sum();
                TrackChain.Chances chances = new TrackChain(track).after(misses.length, 0, look -> misses[look]);
                assertThat(chances.tracked()).as("%s", track).isCloseTo(tracked, within(1e-13));
                assertThat(chances.untracked()).as("%s", track).isCloseTo(1 - tracked, within(1e-13));
            }
        }
    }

    /** The definition, on the law and not the table, with every look and so many nodes on each side of the jump. */
    private static double directMiss(Detector detector, double snr, double ratio, DoubleUnaryOperator loss, int nodes) {
        DoubleUnaryOperator snrAt = range -> snr / Math.pow(range, 4) / loss.applyAsDouble(range);
        double floor = detector.snrFor(detector.floorPd());
        double found = 0;
        for (double step = 1e4; step > 1e-14; step /= 2) {
            found += snrAt.applyAsDouble(1 + found + step) >= floor ? step : 0;
        }
        double reach = found;
        TrackChain chain = new TrackChain(detector.track());
        UnivariateFunction untracked = y -> chain.after(
                        (int) Math.ceil((reach - y) / ratio),
                        1e-20,
                        look -> 1 - detector.pd(snrAt.applyAsDouble(1 + y + look * ratio)))
                .untracked();
        double jump = Math.max(1e-15, reach % ratio);
        return (GAUSS.legendre(nodes, 0, jump).integrate(untracked)
                        + GAUSS.legendre(nodes, jump, ratio).integrate(untracked))
                / ratio;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTracksCurveMeetsTheDefinitionInFreeSpaceAndInRain(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Detector detector =
                (seed % 2 == 0 ? random.usualDetector() : random.anyReceiver()).withTrack(random.anyTrack());
        double required = random.anyProbability();
        ClosureCurve curve = ClosureCurve.of(detector, required);
        double ratio = random.logUniform(0.02, 3);
        assertThat(directMiss(detector, curve.atClosureRatio(ratio).snr(), ratio, range -> 1, 100))
                .isCloseTo(1 - required, withinPercentage(1e-2));
        double rain = random.logUniform(0.01, 1);
        DoubleUnaryOperator loss = range -> Math.exp(rain * (range - 1));
        assertThat(directMiss(detector, curve.snrAt(ratio, loss), ratio, loss, 100))
                .isCloseTo(1 - required, withinPercentage(1e-1));
    }

    @Test
    void tensOfThousandsOfLooksAreExtrapolatedToTheSafeSide() {
        for (Track track : new Track[] {new Track(2, 3), new Track(4, 8), new Track(8, 8)}) {
            for (int swerling : new int[] {0, 1}) {
                Detector detector = exact(swerling, 1).withTrack(track);
                double snr = ClosureCurve.of(detector, 0.9).atClosureRatio(1e-5).snr();
                assertThat(1 - directMiss(detector, snr, 1e-5, range -> 1, 1)).isBetween(0.9, 0.901);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCorrelatedTargetIsASteadyOneAveragedOverItsCrossSection(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        int shape = 1 + (int) (seed % 2);
        int integrations = (int) random.logUniform(1, 1000);
        Track track = random.chance(0.5) ? Track.FIRST_DETECTION : random.anyTrack();
        Detector steady = exact(0, integrations).withTrack(track);
        Detector correlated =
                exact(2 * shape - 1, integrations).withTrack(track).withCorrelatedScans(true);
        double required = random.anyProbability();
        double ratio = random.logUniform(0.003, 3);
        double rain = random.oneOf(0, random.logUniform(0.01, 1));
        DoubleUnaryOperator loss = range -> Math.exp(rain * (range - 1));
        ClosureCurve curve = ClosureCurve.of(correlated, required);
        double snr = rain == 0 ? curve.atClosureRatio(ratio).snr() : curve.snrAt(ratio, loss);
        double step = 0.02;
        double miss = step
                * IntStream.range(-2000, 200)
                        .mapToDouble(i -> shape * Math.exp(i * step))
                        .map(x -> Math.pow(x, shape)
                                * Math.exp(-x)
                                * (1 - steady.cumulativePd(x / shape * snr, ratio, loss)))
                        .sum();
        assertThat(miss).isCloseTo(1 - required, withinPercentage(1e-2));
        assertThat(curve.floorSnr()).isLessThan(snr);
    }

    @Test
    void aCorrelatedTargetsManyLooksAreExtrapolatedToTheSafeSideToo() {
        Detector steady = exact(0, 2).withTrack(new Track(3, 5));
        Detector correlated = exact(1, 2).withTrack(new Track(3, 5)).withCorrelatedScans(true);
        double snr = ClosureCurve.of(correlated, 0.9).atClosureRatio(2e-4).snr();
        double step = 0.02;
        double miss = step
                * IntStream.range(-1000, 200)
                        .mapToDouble(i -> Math.exp(i * step))
                        .map(x -> x * Math.exp(-x) * (1 - steady.cumulativePd(x * snr, 2e-4)))
                        .sum();
        assertThat(1 - miss).isBetween(0.9, 0.901);
    }

    @Test
    void noFrameIsShortEnoughForTargetsThatStayUnderTheFloor() {
        Detector detector = exact(1, 1).withCorrelatedScans(true);
        double floor = ClosureCurve.of(detector, 0.9).floorSnr();
        assertThat(floor).isCloseTo(exact(0, 1).floorSnr() / -Math.log(0.9), withinPercentage(1e-8));
        assertThat(detector.cumulativePd(floor, 1e-12)).isCloseTo(0.9, within(1e-6));
        assertThat(detector.pd(20)).isEqualTo(exact(1, 1).pd(20));
    }

    @Test
    void refusesWhatHasNoMeaning() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Track(3, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> new Track(2, 9));
        assertThatIllegalArgumentException().isThrownBy(() -> exact(2, 4).withCorrelatedScans(true));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Detector.of(DetectionModel.BARTON, Swerling.CASE_1, 1e-6, 1)
                        .withCorrelatedScans(true));
        assertThat(exact(0, 1).withCorrelatedScans(true)).isEqualTo(exact(0, 1));
    }

    @Test
    void aChangeOfReceiverKeepsTheTrackAndTheScans() {
        Detector given = exact(1, 4).withTrack(new Track(2, 3)).withCorrelatedScans(true);
        assertThat(given.withCfarCells(16)
                        .withRequiredHits(2)
                        .withConfirmation(new Confirmation(100, 1e-3, 2))
                        .plain())
                .isEqualTo(given)
                .isNotEqualTo(given.withCorrelatedScans(false))
                .isNotEqualTo(given.withTrack(new Track(2, 4)));
    }
}
