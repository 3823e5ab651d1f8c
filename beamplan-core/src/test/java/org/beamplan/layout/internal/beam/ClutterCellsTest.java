package org.beamplan.layout.internal.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.function.Function;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClutterCellsTest {
    private static final double STEP = 1e-6;

    /** The axes are under the skyline, on the main lobe's flank over it, and so high that sidelobes light it. */
    @ParameterizedTest
    @CsvSource({"4, 0.5, -0.17", "4, 0.5, -0.1", "3, -0.3, -0.11", "2, 0.1, -0.14", "2, 0.6, 0.3"})
    void theDerivativesAreThoseOfTheCells(double widthExponent, double u, double v) {
        Scenario airport = ExampleScenarios.airportClutter();
        ClutterCells cells = Objects.requireNonNull(new BeamLaw(airport.withRadar(airport.radar().toBuilder()
                        .beamWidthExponent(widthExponent)
                        .build()))
                .clutter);
        check(at -> cells.rain(at[0], at[1], new Widths(Math.exp(at[2]), Math.exp(at[3]))), u, v);
    }

    private static void check(Function<double[], ClutterCells.Cell> cellAt, double u, double v) {
        double[] at = {u, v, Math.log(0.04), Math.log(0.1)};
        ClutterCells.Cell cell = cellAt.apply(at);
        double[] slopes = {cell.perU(), cell.perV(), cell.perLogWidthU(), cell.perLogWidthV()};
        for (int i = 0; i < at.length; i++) {
            double[] moved = at.clone();
            moved[i] += STEP;
            double slope = Math.log(cellAt.apply(moved).size() / cell.size()) / STEP;
            assertThat(slopes[i])
                    .as("variable " + i)
                    .isCloseTo(slope, within(i < 2 ? 0.1 + 0.06 * Math.abs(slope) : 0.01));
        }
    }
}
