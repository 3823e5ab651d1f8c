package org.beamplan.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.Stream;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ReferenceTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Jang, Choi and Roh state in words. */
class PaperStatementsTest {
    @ParameterizedTest
    @CsvSource({"1, 0.0385, 4.48, 16", "2, 0.0173, 2.72, 8"})
    void etaTransitionsAndSpacing(int q, double eta, double secondTransition, int spacingDivisor) {
        Scenario scenario = ReferenceTable.scenario("paper-q" + q + "-sw1");
        PaperUnits units = PaperUnits.of(scenario);
        BeamCurve beams = BeamCurve.of(scenario);
        double first = beams.snrAtEndOf(Regime.NARROW_THE_BEAM);
        double second = beams.snrAtEndOf(Regime.TIGHTEN_SPACING);
        assertThat(units.eta()).isCloseTo(eta, within(5e-5));
        assertThat(units.rS(first)).isCloseTo(1, within(1e-12));
        assertThat(units.rS(second)).isCloseTo(secondTransition, within(5e-3));
        assertThat(beams.atSnr(first / 2).orElseThrow().spacingRatio())
                .isCloseTo(Math.sqrt(3 / (4 * Math.log(2))), within(1e-12));
        assertThat(beams.atSnr(second * 2).orElseThrow().spacingRatio())
                .isCloseTo(Math.sqrt(3 / (spacingDivisor * Math.log(2))), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void loadsFallInTheOrderSwerling1324(int q) {
        assertThat(Stream.of(1, 3, 2, 4)
                        .map(swerling -> Solver.solve(ReferenceTable.scenario("paper-q" + q + "-sw" + swerling))
                                .load()))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void powerLowersTheSnrRatioAndLengthensTheFrameOnlyPastTheSecondTransition(int q) {
        Scenario easier = ReferenceTable.scenario("power-q" + q + "-pc0.8-pd0.1");
        Scenario harder = ReferenceTable.scenario("power-q" + q + "-pc0.95-pd0.1");
        Optimum previous = Solver.solve(easier).orElseThrow();
        int constant = 0;
        int rising = 0;
        for (double power = 1.1; power < 6; power *= 1.1) {
            Optimum optimum = Solver.solve(easier.withSnrTimes(power)).orElseThrow();
            assertThat(snrRatio(optimum))
                    .isLessThan(snrRatio(previous))
                    .isLessThan(
                            snrRatio(Solver.solve(harder.withSnrTimes(power)).orElseThrow()));
            double growth = optimum.design().frameTime() / previous.design().frameTime();
            if (snrRatio(optimum) > Math.exp((4.0 - q) / 2)) {
                assertThat(growth).isCloseTo(1, within(1e-5));
                constant++;
            } else {
                assertThat(growth).isGreaterThan(1 + 1e-4);
                rising++;
            }
            previous = optimum;
        }
        assertThat(constant).isGreaterThan(2);
        assertThat(rising).isGreaterThan(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper-q1-sw1", "paper-q2-sw4"})
    void theDimensionlessLoadFormulaHolds(String name) {
        Scenario scenario = ReferenceTable.scenario(name);
        Design design = Solver.solve(scenario).orElseThrow().design();
        PaperUnits units = PaperUnits.of(scenario);
        double cell = Math.pow(
                units.rTheta(design.beamWidth()) * design.spacingRatio(),
                scenario.sector().dimension());
        assertThat(units.eta() * units.rD(design.dwellTime()) / cell / units.rF(design.frameTime()))
                .isCloseTo(ReferenceTable.named("optima.csv", name).number("load"), within(1e-6));
    }

    private static double snrRatio(Optimum optimum) {
        return PaperUnits.of(optimum.scenario()).rS(optimum.evaluation().snr());
    }
}
