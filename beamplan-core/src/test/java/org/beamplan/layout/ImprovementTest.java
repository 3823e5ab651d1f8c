package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.scenario.Clutter.Source;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.SteppedChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** When clutter leaves no plan, and how much improvement would. */
class ImprovementTest {
    private static final Scenario AIRPORT = ExampleScenarios.airportClutter();

    private static Scenario with(Scenario scenario, Source source, double ratio) {
        return scenario.withClutter(scenario.clutter().orElseThrow().toBuilder()
                .improvement(source, ratio)
                .build());
    }

    /** The best of many axes around the sector's corner, by brute force. */
    @ParameterizedTest
    @EnumSource(Source.class)
    void withTheLeastImprovementTheBestBeamJustServesTheHardestDirection(Source source) {
        Scenario barely = with(AIRPORT, source, Planner.improvementNeeded(AIRPORT, source));
        Direction hardest = ((Uncoverable)
                        Planner.plan(with(barely, source, 0.999 * Planner.improvementNeeded(AIRPORT, source))))
                .direction();
        List<Beam> beams = IntStream.range(0, 42_000)
                .mapToObj(i -> new Beam(
                        new Direction(
                                hardest.azimuth() + toRadians(0.02 * (i % 21 - 10)),
                                hardest.elevation() + toRadians(0.002 * Math.floorDiv(i, 21))),
                        toRadians(1.4),
                        0.024,
                        toRadians(4)))
                .toList();
        assertThat(new SteppedChecker(barely, beams, 1e-3).marginDb(hardest)).isCloseTo(0, within(0.02));
        // A lower bound, so a beam need not exist at it; but one does within the 0.03 dB that is documented.
        assertThat(Planner.edgelessLoad(
                        with(barely, source, Math.pow(10, 0.003) * Planner.improvementNeeded(AIRPORT, source))))
                .isFinite();
    }

    @ParameterizedTest
    @CsvSource({"GROUND, 15963", "RAIN, 111120"})
    void aMaskedDirectionNamesItsEchoAndItsRange(Source source, double range) {
        Uncoverable gap = (Uncoverable) Planner.plan(with(AIRPORT, source, 100));
        assertThat(gap.maskedBy()).hasValue(source);
        assertThat(gap.maskedAt().orElseThrow()).isCloseTo(range, within(2.0));
        assertThat(gap.isProven()).isTrue();
        assertThat(Math.abs(gap.direction().azimuth())).isCloseTo(toRadians(45), within(1e-9));
    }

    @Test
    void noImprovementMendsNoiseOrTheOtherEcho() {
        Scenario weak = AIRPORT.withSnrTimes(1e-3);
        assertThat(((Uncoverable) Planner.plan(weak)).maskedBy()).isEmpty();
        assertThat(Planner.improvementNeeded(weak, Source.RAIN)).isInfinite();
        assertThat(Planner.improvementNeeded(with(AIRPORT, Source.GROUND, 100), Source.RAIN))
                .isInfinite();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Planner.improvementNeeded(ExampleScenarios.rainDrones(), Source.GROUND));
    }

    @ParameterizedTest
    @CsvSource({"rain-drones, RAIN", "airport-clutter, RAIN", "airport-clutter, GROUND"})
    void theEstimateFallsTowardsThatInNoiseAsTheImprovementGrows(String name, Source source) {
        Scenario given = ExampleScenarios.named(name);
        double ratio = given.clutter().orElseThrow().improvement(source).orElseThrow();
        assertThat(Planner.edgelessLoad(with(given, source, 4 * ratio))).isLessThan(Planner.edgelessLoad(given));
        Scenario clean = with(with(given, source, 1e20), Source.RAIN, 1e20);
        clean = given.counts(Source.GROUND) ? with(clean, Source.GROUND, 1e20) : clean;
        assertThat(Planner.edgelessLoad(clean) / Planner.edgelessLoad(given.withoutClutter()))
                .isCloseTo(1, within(0.015));
    }
}
