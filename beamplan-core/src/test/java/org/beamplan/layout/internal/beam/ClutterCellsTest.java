package org.beamplan.layout.internal.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.function.Function;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ClutterTasks;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** Boxes of every size, over a skyline with a tower, against beams drawn within them. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5})
    void noBeamOfABoxTakesInLessGroundThanItsBound(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario task = ClutterTasks.besideATower(seed);
        BeamLaw law = new BeamLaw(task);
        ClutterCells cells = Objects.requireNonNull(law.clutter);
        double tightest = Double.POSITIVE_INFINITY;
        for (int box = 0; box < 400; box++) {
            double size = random.logUniform(1e-5, 0.3);
            double left = task.sector().azimuth().min() + random.uniform(-0.15, 0.1);
            double low = random.uniform(-0.1, 0.5);
            Interval azimuth = new Interval(left, left + size);
            Interval elevation = new Interval(low, low + size * random.logUniform(0.1, 3));
            Widths least = law.narrowest();
            double bound = cells.leastGround(
                    azimuth, elevation, least, new Widths(least.u() * (1 + size), least.v() * (1 + size)));
            for (int beam = 0; beam < 20; beam++) {
                Tilt.Cosines axis = Tilt.of(task.radar())
                        .cosines(azimuth.at(random.uniform(0, 1)), elevation.at(random.uniform(0, 1)));
                Widths widths =
                        new Widths(least.u() * random.uniform(1, 1 + size), least.v() * random.uniform(1, 1 + size));
                tightest = Math.min(tightest, cells.ground(axis.u(), axis.v(), widths) / bound);
            }
        }
        assertThat(tightest).isBetween(1 - 1e-12, 1.001);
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
