package org.beamplan.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class GoldenTest {
    @Test
    void eachStepBringsAKinkNearerByTheGoldenRatio() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double kink = random.nextDouble(-4, 6);
            double slope = random.nextDouble(0.01, 100);
            int steps = random.nextInt(1, 40);
            DoubleUnaryOperator vee = x -> Math.max(kink - x, slope * (x - kink));

            assertThat(Golden.minimise(vee, -4, 6, steps)).isCloseTo(kink, within(10 * Math.pow(0.6181, steps)));
        }
    }

    @Test
    void aMinimumAtAnEndIsGivenExactly() {
        assertThat(Golden.minimise(x -> x, 2, 3, 5)).isEqualTo(2);
        assertThat(Golden.minimise(x -> -x, 2, 3, 5)).isEqualTo(3);
        assertThat(Golden.minimise(x -> -x, 2, 2, 5)).isEqualTo(2);
        assertThat(Golden.minimiseNear(x -> -x, 2.1, 0.01, 2, 3, 5)).isEqualTo(3);
    }

    @Test
    void theWalkFindsAMinimumOnEitherSideAndStaysNearIt() {
        for (double start : new double[] {-3, 0.99, 1, 5}) {
            List<Double> asked = new ArrayList<>();
            DoubleUnaryOperator bowl = x -> {
                asked.add(x);
                return Math.cosh(x - 1);
            };

            assertThat(Golden.minimiseNear(bowl, start, 0.1, -1000, 1000, 30)).isCloseTo(1, within(1e-5));
            assertThat(asked).allMatch(x -> Math.abs(x) < 15);
        }
    }

    @Test
    void theWalkLeavesAStartWhereTheFunctionIsInfinite() {
        DoubleUnaryOperator walled = x -> x > 2 ? Double.POSITIVE_INFINITY : Math.abs(x - 1);

        assertThat(Golden.minimiseNear(walled, 9, 0.1, -10, 10, 40)).isCloseTo(1, within(1e-6));
    }
}
