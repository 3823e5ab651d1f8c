package org.beamplan.layout.internal.need;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EnvelopeTest {
    private static final double TOLERANCE = 1e-3;

    /** Falling functions: convex, concave, with an inflection, and with a kink that is not declared. */
    static Stream<DoubleUnaryOperator> shapes() {
        return Stream.of(
                sine -> Math.exp(-3 * sine),
                sine -> -Math.exp(3 * sine),
                sine -> -Math.tanh(6 * (sine - 0.5)),
                sine -> -Math.tanh(4 * (sine - 0.37)),
                sine -> Math.min(1, 2 - 3 * sine));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void anEnvelopeLiesOnOrJustAboveItsFunction(DoubleUnaryOperator function) {
        Envelope envelope = Envelope.above(function, new double[] {0, 0.8, 1}, TOLERANCE);
        assertThat(IntStream.rangeClosed(0, 5000)
                        .mapToDouble(i -> envelope.at(i / 5000.0) - function.applyAsDouble(i / 5000.0))
                        .summaryStatistics())
                .satisfies(over -> assertThat(over.getMin()).isGreaterThanOrEqualTo(-1e-14))
                .satisfies(over -> assertThat(over.getMax()).isLessThan(3 * TOLERANCE));
        assertThat(envelope.at(-1)).isEqualTo(envelope.at(0));
        assertThat(envelope.at(2)).isEqualTo(envelope.at(1));
        assertThat(envelope.isFlat()).isFalse();
    }

    @Test
    void aBoundIsTheChordRaisedOverTheHighestKnotBetween() {
        Envelope envelope = new Envelope(new double[] {0, 1, 2, 3, 4}, new double[] {9, 9, 8, 2, 1});
        // From (0.5, 9) to (3.5, 1.5), the chord is at 5.25 under the knot at (2, 8).
        assertThat(envelope.over(0.5, 3.5)).isEqualTo(new NeedField.Bound(9 + 2.75, 1.5 + 2.75));
        assertThat(envelope.over(2.5, 4)).isEqualTo(new NeedField.Bound(5, 1));
    }

    @Test
    void anInflectionIsAllowedForWhereverItFalls() {
        for (int place = 0; place <= 100; place++) {
            double centre = place / 100.0;
            DoubleUnaryOperator bend = sine -> -sine - 0.5 * Math.pow(sine - centre, 3);
            anEnvelopeLiesOnOrJustAboveItsFunction(bend);
        }
    }
}
