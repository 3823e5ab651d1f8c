package org.beamplan.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamplan.testing.RandomScenarios;
import org.beamplan.testing.ReferenceTable;
import org.beamplan.testing.ReferenceTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DetectorTest {
    static Stream<Detector> detectors() {
        return LongStream.range(0, Long.getLong("seeds", 60))
                .mapToObj(RandomScenarios::new)
                .flatMap(random -> Stream.of(random.anyDetector(), random.anyReceiver()));
    }

    @Test
    void matchesTheSingleLookTable() {
        assertThat(ReferenceTable.rows("single-look.csv"))
                .hasSize(432)
                .allSatisfy(row -> assertThat(pd(row)).isCloseTo(row.number("pd"), within(1e-9)));
    }

    @Test
    void keepsItsRelativeAccuracyAtTheExtremes() {
        assertThat(ReferenceTable.rows("extremes.csv"))
                .hasSize(200)
                .allSatisfy(row -> assertThat(pd(row) / row.number("pd")).isCloseTo(1, within(1e-9)));
    }

    private static double pd(Row row) {
        return row.detector("", "swerling").pd(row.number("snr_db"));
    }

    @Test
    void oneSwerling1PulseHasItsClosedForm() {
        for (DetectionModel model : DetectionModel.values()) {
            Detector detector = Detector.of(model, Swerling.CASE_1, 1e-8, 1);
            assertThat(detector.threshold()).isCloseTo(Math.log(1e8), within(1e-12));
            assertThat(detector.pd(30)).isCloseTo(Math.pow(1e-8, 1.0 / 31), within(1e-14));
            assertThat(detector.snrFor(0.9)).isCloseTo(Math.log(1e-8) / Math.log(0.9) - 1, withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void risesFromNoiseToCertainty(Detector detector) {
        double previous = detector.pd(0);
        if (detector.model() == DetectionModel.EXACT) {
            assertThat(previous).isCloseTo(detector.falseAlarmProbability(), withinPercentage(1e-10));
        }
        // A CFAR of two cells at the least false-alarm rate has a threshold 100 dB over the noise.
        for (double db = -40; db <= (detector.cfarCells().isPresent() ? 200 : 100); db += 0.5) {
            double pd = detector.pd(Math.pow(10, db / 10));
            assertThat(pd).as("at %s dB", db).isBetween(previous, 1.0);
            previous = pd;
        }
        assertThat(previous).isGreaterThan(1 - 1e-8);
        assertThat(detector.pd(Double.POSITIVE_INFINITY)).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void invertsOntoTheFeasibleSide(Detector detector) {
        for (double pd : new double[] {0.06, 0.5, 0.9, 0.999999}) {
            double snr = detector.snrFor(pd);
            assertThat(detector.pd(snr)).isGreaterThanOrEqualTo(pd);
            assertThat(detector.pd(snr * (1 - 1e-8))).isLessThan(pd);
        }
    }

    @Test
    void refusesWhatHasNoAnswer() {
        Detector detector = Detector.of(DetectionModel.EXACT, Swerling.CASE_1, 0.5, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> detector.pd(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> detector.snrFor(0.4))
                .withMessageContaining("noise alone");
        assertThatIllegalArgumentException().isThrownBy(() -> detector.cumulativePd(10, 0.1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Detector.of(DetectionModel.BARTON, Swerling.CASE_0, 1e-6, 1))
                .withMessageContaining("Swerling 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Detector.of(DetectionModel.EXACT, Swerling.CASE_0, 1e-6, 100_001));
    }
}
