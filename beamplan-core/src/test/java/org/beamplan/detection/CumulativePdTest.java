package org.beamplan.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.LongStream;
import org.beamplan.testing.RandomScenarios;
import org.beamplan.testing.ReferenceTable;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CumulativePdTest {
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 80));
    }

    @Test
    void matchesTheCumulativeTable() {
        assertThat(ReferenceTable.rows("cumulative.csv")).hasSize(144).allSatisfy(row -> {
            double pc = row.detector("", "swerling").cumulativePd(row.number("snr_db"), row.number("closure_ratio"));
            assertThat(pc).isCloseTo(row.number("pc"), within(1e-7));
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCurveMeetsTheDefinitionIntegratedDirectly(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Detector detector = seed % 2 == 0 ? random.anyDetector() : random.anyReceiver();
        double snr = detector.floorSnr() * random.oneOf(random.logUniform(4, 100), random.logUniform(10, 1e8));
        double required = random.anyProbability();
        double ratio = ClosureCurve.of(detector, required).atSnr(snr).closureRatio();
        double miss = directMiss(detector, snr, ratio);
        assertThat(miss).isCloseTo(1 - required, withinPercentage(1e-6));
        assertThat(1 - detector.cumulativePd(snr, ratio)).isCloseTo(miss, withinPercentage(1e-6));
    }

    /** The definition itself, on the law and not the table, at 120 nodes on each side of the jump. */
    private static double directMiss(Detector detector, double snr, double ratio) {
        double reach = Math.pow(snr / detector.snrFor(detector.floorPd()), 0.25) - 1;
        UnivariateFunction allMiss = y -> {
            double product = 1;
            for (int j = 0; y + j * ratio < reach; j++) {
                product *= 1 - detector.pd(snr / Math.pow(1 + y + j * ratio, 4));
            }
            return product;
        };
        double jump = reach % ratio;
        return (GAUSS.legendre(120, 0, jump).integrate(allMiss)
                        + GAUSS.legendre(120, jump, ratio).integrate(allMiss))
                / ratio;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void risesWithSnrAndFallsWithTheClosureRatio(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Detector detector = seed % 2 == 0 ? random.anyDetector() : random.anyReceiver();
        for (int i = 0; i < 200; i++) {
            double snr = detector.floorSnr() * random.logUniform(0.8, 1e4);
            double ratio = random.logUniform(1e-3, 30);
            double factor = 1 + random.logUniform(1e-4, 1);
            double pc = detector.cumulativePd(snr, ratio);
            assertThat(detector.cumulativePd(snr * factor, ratio)).isBetween(pc - 1e-15, 1.0);
            assertThat(detector.cumulativePd(snr, ratio * factor)).isBetween(0.0, pc + 1e-15);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCurveIsTheSameFromEitherAxisAndItsSlopeIsItsDerivative(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Detector detector = seed % 2 == 0 ? random.anyDetector() : random.anyReceiver();
        ClosureCurve curve = ClosureCurve.of(detector, random.anyProbability());
        double snr = detector.floorSnr() * random.logUniform(2, 1e4);
        ClosureCurve.Point point = curve.atSnr(snr);
        assertThat(curve.atClosureRatio(point.closureRatio()).snr()).isCloseTo(snr, withinPercentage(1e-6));
        double rise = Math.log(curve.atSnr(snr * Math.exp(1e-5)).closureRatio()
                / curve.atSnr(snr * Math.exp(-1e-5)).closureRatio());
        assertThat(point.slope()).isCloseTo(rise / 2e-5, withinPercentage(0.1));
    }

    @Test
    void isZeroUnderTheFloorAndOneForEndlessLooks() {
        Detector detector = Detector.of(DetectionModel.EXACT, Swerling.CASE_1, 1e-6, 1);
        assertThat(detector.cumulativePd(0, 0.1)).isZero();
        assertThat(detector.cumulativePd(detector.floorSnr() * 0.999, 1e-9)).isZero();
        assertThat(detector.cumulativePd(detector.floorSnr() * 1.001, 1e-12)).isEqualTo(1);
    }
}
