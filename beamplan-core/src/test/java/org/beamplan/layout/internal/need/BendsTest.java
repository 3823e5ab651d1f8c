package org.beamplan.layout.internal.need;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BendsTest {
    private static double[] bendsOf(DoubleUnaryOperator shortening) {
        return Bends.of(
                IntStream.rangeClosed(0, 20)
                        .mapToDouble(shortening::applyAsDouble)
                        .toArray(),
                shortening);
    }

    @Test
    void aCliffIsMarkedOnItsOpenSide() {
        assertThat(bendsOf(place -> place < 7.3 ? 2 : 0)).hasSize(1);
        assertThat(bendsOf(place -> place < 7.3 ? 2 : 0)[0]).isBetween(7.3, 7.32);
        assertThat(bendsOf(place -> place > 7.3 ? 2 : 0)[0]).isBetween(7.28, 7.3);
    }

    @Test
    void aTroughIsMarkedAtItsBottom() {
        assertThat(bendsOf(place -> 0.3 * Math.abs(place - 11.4))).containsExactly(new double[] {11.4}, within(0.1));
    }

    @Test
    void slopesAndRidgesNeedNoMark() {
        assertThat(bendsOf(place -> 0.1 * place)).isEmpty();
        assertThat(bendsOf(place -> 5 - 0.3 * Math.abs(place - 11.4))).isEmpty();
    }
}
