package org.beamplan.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ReferenceTable;
import org.beamplan.testing.ReferenceTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BudgetTest {
    static Stream<Row> feasibleOptima() {
        return ReferenceTable.rows("optima.csv").stream().filter(row -> row.has("load"));
    }

    @ParameterizedTest
    @MethodSource("feasibleOptima")
    void anOptimumsLoadBuysBackItsRangeCumulativePdAndSensitivity(Row optimum) {
        Scenario scenario = ReferenceTable.scenario(optimum.text("name")).toBuilder()
                .maxLoad(optimum.number("load"))
                .build();
        Solution farthest = Budget.longestRange(scenario.withRange(1234));
        assertThat(farthest.load()).isLessThanOrEqualTo(scenario.maxLoad());
        assertThat(farthest.scenario().range()).isCloseTo(scenario.range(), withinPercentage(0.1));

        Optimum surest = Budget.highestCumulativePd(
                        scenario.toBuilder().cumulativePd(0.5).build())
                .orElseThrow();
        assertThat(surest.withinBudget()).isTrue();
        assertThat(surest.evaluation().cumulativePd()).isCloseTo(optimum.number("cumulative_pd"), within(1e-3));

        Solution weakest = Budget.leastSensitivity(scenario.withSnrTimes(1e-3));
        assertThat(weakest.scenario().radar().sensitivity().snr())
                .isCloseTo(scenario.radar().sensitivity().snr(), withinPercentage(0.1));
    }

    @Test
    void aBudgetThatNothingFitsGivesTheEasiestDesign() {
        Scenario scenario = ReferenceTable.scenario("paper-q2-sw1").toBuilder()
                .maxLoad(1e-7)
                .build();
        assertThat(Budget.longestRange(scenario).withinBudget()).isFalse();
        assertThat(Budget.longestRange(scenario).scenario().range()).isEqualTo(1);
        assertThat(Budget.highestCumulativePd(scenario).withinBudget()).isFalse();
    }

    @Test
    void cumulativePdStopsAtItsLimit() {
        Scenario scenario = ReferenceTable.scenario("paper-q2-sw1").withSnrTimes(1e4);
        assertThat(Budget.highestCumulativePd(scenario).scenario().cumulativePd())
                .hasValue(0.999999);
    }

    @ParameterizedTest
    @MethodSource("feasibleOptima")
    void easingEachBindingLimitLowersTheLoad(Row row) {
        Optimum optimum =
                Solver.solve(ReferenceTable.scenario(row.text("name"))).orElseThrow();
        assertThat(Easing.of(optimum))
                .isNotEmpty()
                .allSatisfy(easing -> assertThat(easing.load()).isLessThan(optimum.load()));
    }

    @Test
    void theCurvesRiseAndPassThroughTheOptimum() {
        Scenario scenario = ReferenceTable.scenario("paper-q2-sw1");
        for (var curve : List.of(
                TradeOff.loadAgainstRange(scenario, new Interval(20e3, 50e3), 9),
                TradeOff.loadAgainstCumulativePd(scenario, new Interval(0.5, 0.85), 9))) {
            assertThat(curve.stream().map(Solution::load)).hasSize(9).isSorted();
            assertThat(curve.get(8).load()).isCloseTo(0.479022602113, within(1e-8));
        }
    }
}
