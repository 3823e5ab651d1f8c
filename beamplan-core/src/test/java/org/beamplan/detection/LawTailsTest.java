package org.beamplan.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws themselves, against closed forms, where Pd or the miss is far too small to show in the other. */
class LawTailsTest {
    private static final double PFA = 1e-20;

    /** Three ways to one pulse from a Swerling 1 target. */
    static Stream<DetectionLaw> onePulse() {
        Threshold threshold = Threshold.of(1, 0, PFA);
        return Stream.of(
                threshold.exactLaw(Swerling.CASE_1),
                new BartonLaw(1, 1, threshold.mean()),
                new AveragedLaw(threshold.exactLaw(Swerling.CASE_0), 1));
    }

    @ParameterizedTest
    @MethodSource("onePulse")
    void pdAndTheMissEachKeepTwelveDigits(DetectionLaw law) {
        for (double db = -150; db <= 100; db += 2.5) {
            double snr = Math.pow(10, db / 10);
            double logPd = Math.log(PFA) / (1 + snr);
            assertThat(law.pd(snr) / Math.exp(logPd)).as("Pd at %s dB", db).isCloseTo(1, within(1e-12));
            assertThat(law.miss(snr) / -Math.expm1(logPd))
                    .as("the miss at %s dB", db)
                    .isCloseTo(1, within(1e-12));
        }
    }

    /** With K reference samples and two integrations, Pfa = (1 + α)^-K (1 + K α / (1 + α)). */
    @ParameterizedTest
    @CsvSource({"2, 1e-20", "2, 1e-3", "16, 1e-6", "10000, 1e-6", "2, 0.5"})
    void aCfarsFactorGivesItsFalseAlarms(int cells, double pfa) {
        double factor = Threshold.of(2, cells, pfa).factor();
        assertThat(Math.exp(-2 * cells * Math.log1p(factor)) * (1 + 2 * cells * factor / (1 + factor)) / pfa)
                .isCloseTo(1, within(1e-12));
    }

    /** Many hits of many intervals leave each interval a threshold that noise nearly always passes. */
    @Test
    void aFixedLevelMayBeFarUnderTheNoise() {
        assertThat(Math.exp(-Threshold.of(1, 0, 0.99).mean())).isCloseTo(0.99, within(1e-15));
        double level = Threshold.of(2, 0, 0.55).mean();
        assertThat((1 + level) * Math.exp(-level)).isCloseTo(0.55, within(1e-14));
    }
}
