package org.beamplan.layout.internal.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.beamplan.scenario.BeamShape;
import org.beamplan.testing.ExampleScenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LossTableTest {
    @ParameterizedTest
    @EnumSource(BeamShape.class)
    void theTableIsJustOverThePatternAndHalvesThePowerTwiceAtHalfAWidth(BeamShape shape) {
        BeamPattern pattern = BeamPattern.of(ExampleScenarios.terminalArea().radar().toBuilder()
                .beamShape(shape)
                .build());
        LossTable table = LossTable.of(pattern);
        assertThat(table.atLeastLoss(0.25)).isCloseTo(Math.log(4), within(1e-5));
        for (int step = 0; step < 1000; step++) {
            double squaredOffset = step / 1000.0;
            assertThat(table.atLeastLoss(squaredOffset) - pattern.loss(squaredOffset))
                    .isBetween(-1e-12, 5e-6);
        }
    }
}
