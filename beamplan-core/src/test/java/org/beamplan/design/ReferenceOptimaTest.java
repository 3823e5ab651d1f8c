package org.beamplan.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ReferenceTable;
import org.beamplan.testing.ReferenceTable.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceOptimaTest {
    static List<Row> optima() {
        return ReferenceTable.rows("optima.csv");
    }

    @ParameterizedTest
    @MethodSource("optima")
    void solvesTheCase(Row expected) {
        check(expected, Solver.solve(ReferenceTable.scenario(expected.text("name"))));
    }

    @ParameterizedTest
    @MethodSource("optima")
    void solvesTheCaseWhenPreparedOnAnotherRadar(Row expected) {
        Scenario scenario = ReferenceTable.scenario(expected.text("name"));
        check(expected, PreparedSolver.of(scenario.withSnrTimes(7)).solve(scenario));
    }

    private static void check(Row expected, Solution solution) {
        if (expected.text("status").equals("infeasible")) {
            assertThat(solution).isInstanceOf(Infeasible.class);
            return;
        }
        Optimum optimum = solution.orElseThrow();
        Design design = optimum.design();
        assertThat(optimum.withinBudget()).isEqualTo(expected.text("status").equals("optimal"));
        assertThat(optimum.regime().name()).isEqualTo(expected.constant("regime"));
        assertThat(optimum.load()).isCloseTo(expected.number("load"), withinPercentage(1e-3));
        assertThat(design.beamWidth()).isCloseTo(expected.number("beam_width_deg"), withinPercentage(1));
        assertThat(design.spacingRatio()).isCloseTo(expected.number("spacing_ratio"), withinPercentage(1));
        assertThat(design.dwellTime()).isCloseTo(expected.number("dwell_time_s"), withinPercentage(1));
        assertThat(design.frameTime()).isCloseTo(expected.number("frame_time_s"), withinPercentage(1));
        assertThat(optimum.evaluation().violations()).isEmpty();
    }
}
