package org.beamplan.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import org.beamplan.testing.ReferenceTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CFAR, M-of-N and confirmation. DetectorTest holds them to what every law must do. */
class ReceiverTest {
    private static Detector exact(Swerling swerling, double pfa, int integrations) {
        return Detector.of(DetectionModel.EXACT, swerling, pfa, integrations);
    }

    @Test
    void matchesTheReferenceTable() {
        assertThat(ReferenceTable.rows("receiver.csv"))
                .hasSize(120)
                .allSatisfy(row ->
                        assertThat(row.receiver().pd(row.number("snr_db"))).isCloseTo(row.number("pd"), within(1e-8)));
    }

    /** Gandhi and Kassam (1988). */
    @Test
    void aCfarOf24CellsHasItsPublishedFactorAndPd() {
        Detector detector = exact(Swerling.CASE_1, 1e-6, 1).withCfarCells(24);

        assertThat(detector.threshold() / 24).isCloseTo(0.778, within(5e-4));
        assertThat(detector.pd(30)).isCloseTo(Math.pow(1 + 0.778 / 31, -24), within(2e-4));
    }

    /** On both sides of the change from one sum to the other. */
    @ParameterizedTest
    @ValueSource(ints = {2, 100, 101, 10_000})
    void aCfarKeepsItsRelativeAccuracyInBothTails(int cells) {
        double factor = Math.expm1(Math.log(1e20) / cells);
        Detector detector = exact(Swerling.CASE_1, 1e-20, 1).withCfarCells(cells);

        for (double snr : new double[] {1e-3, 1, 30, 1e4}) {
            assertThat(detector.pd(snr))
                    .isCloseTo(Math.exp(-cells * Math.log1p(factor / (1 + snr))), withinPercentage(1e-8));
        }
        assertThat(detector.snrFor(1 - 0x1p-30))
                .isCloseTo(factor / Math.expm1(-Math.log1p(-0x1p-30) / cells) - 1, withinPercentage(1e-8));
    }

    /** One hit of one is the plain detector, whose law is a series and no integral. */
    @ParameterizedTest
    @CsvSource({"CASE_1, 1e-20", "CASE_3, 1e-20", "CASE_1, 0.5", "CASE_3, 1e-3"})
    void averagingKeepsItsRelativeAccuracyInBothTails(Swerling swerling, double pfa) {
        Detector plain = exact(swerling, pfa, 1);
        Detector averaged = plain.withRequiredHits(1);

        for (double db = -60; db <= 60; db += 3) {
            assertThat(averaged.pd(Math.pow(10, db / 10)))
                    .isCloseTo(plain.pd(Math.pow(10, db / 10)), withinPercentage(1e-8));
        }
        assertThat(averaged.snrFor(1 - 0x1p-30)).isCloseTo(plain.snrFor(1 - 0x1p-30), withinPercentage(1e-7));
        assertThat(averaged.pd(0)).isCloseTo(pfa, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Swerling.class)
    void withMoreCellsTheCfarsLossFallsInProportion(Swerling swerling) {
        Detector fixed = exact(swerling, 1e-6, 3);
        IntToDoubleFunction loss = cells -> Math.log(fixed.withCfarCells(cells).snrFor(0.8) / fixed.snrFor(0.8));

        assertThat(loss.applyAsDouble(10_000))
                .isBetween(0.0, 1e-3)
                .isCloseTo(loss.applyAsDouble(1000) / 10, withinPercentage(1));
    }

    @Test
    void falseAlertsAddToTheLoad() {
        assertThat(exact(Swerling.CASE_1, 1e-6, 1)
                        .withConfirmation(new Confirmation(2, 0.1, 3))
                        .loadFactor())
                .isCloseTo(1 + 3 * 0.19, within(1e-15));
    }

    @Test
    void refusesWhatHasNoLaw() {
        Detector three = exact(Swerling.CASE_1, 1e-3, 3);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> three.withRequiredHits(4))
                .withMessageContaining("requiredHits is 4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> three.withConfirmation(new Confirmation(1, 1e-3, 1)))
                .withMessageContaining("alertProbability");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Detector.of(DetectionModel.BARTON, Swerling.CASE_1, 1e-6, 1)
                        .withCfarCells(16))
                .withMessageContaining("exact");
    }
}
