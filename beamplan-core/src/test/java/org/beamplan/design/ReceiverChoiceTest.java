package org.beamplan.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverChoiceTest {
    @ParameterizedTest
    @CsvSource({"terminal-area, 1000, 0.2296", "drone-watch, 200, 0.3270"})
    void theBestConfirmationGivesTheReferenceLoads(String name, int cells, double load) {
        Scenario chosen = ReceiverChoice.none()
                .withConfirmation(cells, OptionalDouble.empty(), OptionalDouble.empty())
                .applyTo(ExampleScenarios.named(name));

        assertThat(Solver.solve(chosen).load()).isCloseTo(load, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5})
    void noChoiceOnAGridIsCheaper(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario usual = random.usual().withSnrTimes(3);
        Detector plain = Detector.of(
                DetectionModel.EXACT,
                usual.detector().swerling(),
                usual.detector().falseAlarmProbability(),
                usual.detector().integrations());
        int cells = (int) random.logUniform(1, 1e4);
        Scenario chosen = ReceiverChoice.none()
                .withBestHits()
                .withConfirmation(cells, OptionalDouble.empty(), OptionalDouble.empty())
                .applyTo(usual.withDetector(plain));
        double least = Solver.solve(chosen).orElseThrow().load() * (1 - 1e-4);

        for (int hits = 1; hits <= plain.integrations(); hits++) {
            assertThat(Solver.solve(chosen.withDetector(chosen.detector().withRequiredHits(hits)))
                            .load())
                    .isGreaterThan(least);
        }
        for (double alert = 0.1; alert > 2 * plain.falseAlarmProbability(); alert /= 4) {
            for (double ratio : new double[] {1, 1.5, 3, 10}) {
                assertThat(Solver.solve(chosen.withDetector(
                                        chosen.detector().withConfirmation(new Confirmation(cells, alert, ratio))))
                                .load())
                        .isGreaterThan(least);
            }
        }
    }
}
