package org.beamplan.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CrossingTest {
    private static final double TOLERANCE = 1e-9;

    @Test
    void findsARootFromTheSideThatHoldsWhereverItStarts() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double level = random.nextDouble(0.01, 100);
            double found = last(x -> Math.exp(x) - level, random.nextDouble(-30, 30));

            assertThat(Math.exp(found)).isLessThanOrEqualTo(level);
            assertThat(found).isGreaterThan(Math.log(level) - 4 * TOLERANCE);
        }
    }

    @Test
    void findsTheEndOfAStretchThatIsExactlyZero() {
        assertThat(last(x -> Math.max(0, x - 3), -5)).isBetween(3 - 4 * TOLERANCE, 3.0);
    }

    @Test
    void findsAJumpBetweenInfinities() {
        assertThat(last(x -> x <= 0.3 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, 7))
                .isBetween(0.3 - 4 * TOLERANCE, 0.3);
    }

    @Test
    void givesTheUpperEndIfAllHoldsAndNothingIfNoneDoes() {
        assertThat(last(x -> x - 21, 0)).isEqualTo(20);
        assertThat(Crossing.lastAtOrBelowZero(x -> x + 21, 0, -20, 20, TOLERANCE))
                .isEmpty();
    }

    @Test
    void asksOnlyWithinTheBoundsAndNeverTwiceAtOnePoint() {
        List<Double> asked = new ArrayList<>();
        last(
                x -> {
                    asked.add(x);
                    return Math.sinh(x + 19.5);
                },
                50);

        assertThat(asked).doesNotHaveDuplicates().allMatch(x -> Math.abs(x) <= 20);
    }

    private static double last(DoubleUnaryOperator excess, double start) {
        return Crossing.lastAtOrBelowZero(excess, start, -20, 20, TOLERANCE).orElseThrow();
    }
}
