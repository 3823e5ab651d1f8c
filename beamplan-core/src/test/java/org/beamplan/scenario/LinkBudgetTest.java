package org.beamplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LinkBudgetTest {
    private static LinkBudget.Builder mathWorksExample() {
        return LinkBudget.builder()
                .frequency(1e9)
                .averagePower(200)
                .gains(100, 100, 0.3)
                .systemTemperature(290)
                .losses(1);
    }

    @Test
    void givesMathWorksPublishedSnr() {
        // 200 W for a quarter of 4 ms is the example's 0.2 J.
        Sensitivity point = mathWorksExample().build().sensitivity(1, 50e3, 4e-3, 4);
        assertThat(10 * Math.log10(point.snr())).isCloseTo(5.5868, within(5e-5));
    }

    @Test
    void refusesLossesThatAreAGain() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mathWorksExample().losses(0.5).build())
                .withMessageContaining("losses is 0.5");
    }

    @Test
    void takesPeakPowerAndNoiseFigure() {
        // 1 MW for 0.2 us at 1 kHz is the example's 200 W, and 145 K + 290 K (1.5 - 1) its 290 K.
        Sensitivity point = mathWorksExample()
                .averagePower(1)
                .systemTemperature(1)
                .peakPower(1e6, 0.2e-6 * 1e3)
                .noiseFigure(1.5, 145)
                .gains(100, 100, 0.1, 0.9)
                .build()
                .sensitivity(1, 50e3, 4e-3, 4);

        assertThat(10 * Math.log10(point.snr())).isCloseTo(5.5868, within(5e-5));
        assertThat(point.beamWidth()).isCloseTo(0.3, within(1e-15));
    }
}
