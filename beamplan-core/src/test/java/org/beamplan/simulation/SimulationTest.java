package org.beamplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.beamplan.design.Evaluation;
import org.beamplan.design.Solver;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.ReferenceTable;
import org.beamplan.testing.ReferenceTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    static Stream<Row> exactLooks() {
        return ReferenceTable.rows("single-look.csv").stream()
                .filter(row -> row.text("model").equals("exact") && Math.abs(row.number("pd") - 0.5) < 0.1);
    }

    @ParameterizedTest
    @MethodSource("exactLooks")
    void theReceiverDetectsAsOftenAsTheReferenceSays(Row row) {
        Receiver receiver = new Receiver(row.detector("", "swerling"), new SplitMix64(7L));
        double snr = row.number("snr_db");
        int hits = 0;
        for (int look = 0; look < 40_000; look++) {
            hits += receiver.detects(snr) ? 1 : 0;
        }
        assertThat(hits / 40_000.0).isCloseTo(row.number("pd"), within(4 * 0.5 / 200));
    }

    static Stream<Row> receivers() {
        return ReferenceTable.rows("receiver.csv").stream().filter(row -> Math.abs(row.number("pd") - 0.5) < 0.1);
    }

    @ParameterizedTest
    @MethodSource("receivers")
    void referenceCellsHitsAndConfirmationsAreDrawnAsTheReferenceSays(Row row) {
        Receiver receiver = new Receiver(row.receiver(), new SplitMix64(7L));
        double snr = row.number("snr_db");
        assertThat(IntStream.range(0, 40_000)
                                .filter(look -> receiver.detects(snr))
                                .count()
                        / 40_000.0)
                .isCloseTo(row.number("pd"), within(4 * 0.5 / 200));
    }

    private static Evaluation design(DetectionModel model, Swerling swerling, int integrations) {
        Scenario scenario = ReferenceTable.scenario("power-q1-pc0.8-pd0.4").toBuilder()
                .detector(Detector.of(model, swerling, 1e-6, integrations))
                .build();
        return Solver.solve(scenario).orElseThrow().evaluation();
    }

    @ParameterizedTest
    @EnumSource(Swerling.class)
    void anExactDesignKeepsItsPromiseAtEveryRange(Swerling swerling) {
        Evaluation design = design(DetectionModel.EXACT, swerling, 4);
        SimulationResult result = Simulation.of(design).withTrials(200_000).run();
        double fourErrors = 4 * Math.sqrt(0.25 / 200_000);
        assertThat(result.holds()).isTrue();
        assertThat(result.cumulativePd()).isCloseTo(0.8, within(fourErrors));
        assertThat(result.averageCumulativePd()).isGreaterThan(result.cumulativePd());
        double median = result.rangeByWhich(0.5) / design.scenario().range();
        double closure = design.scenario().closureRatio(design.design().frameTime());
        assertThat(design.scenario().detector().cumulativePd(design.snr() / Math.pow(median, 4), closure / median))
                .isCloseTo(0.5, within(fourErrors));
        assertThat(result.shareDetectedBy(result.rangeByWhich(0.3))).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void blamesBartonWhereItPromisesTooMuch() {
        SimulationResult result = Simulation.of(design(DetectionModel.BARTON, Swerling.CASE_4, 300))
                .withTrials(1_000_000)
                .run();
        assertThat(result.holds()).isFalse();
        assertThat(result.failsBecauseOfBarton()).isTrue();
    }

    @Test
    void aPlanHoldsAndTheThreadCountChangesNothing() {
        Simulation simulation =
                Simulation.of(Planner.plan(ExampleScenarios.horizonFence()).orElseThrow());
        AtomicLong done = new AtomicLong();
        SimulationResult one = simulation.withThreads(1).withProgress(done::set).run();
        SimulationResult three = simulation.withThreads(3).run();
        assertThat(done).hasValue(100_000);
        assertThat(one.cumulativePd()).isCloseTo(0.9, within(4 * Math.sqrt(0.09 / 1e5)));
        assertThat(one.confidenceInterval().max() - one.confidenceInterval().min())
                .isCloseTo(2 * 1.96 * Math.sqrt(0.09 / 1e5), within(1e-4));
        assertThat(three.cumulativePd()).isEqualTo(one.cumulativePd());
        assertThat(three.averageCumulativePd()).isEqualTo(one.averageCumulativePd());
        assertThat(three.rangeByWhich(0.5)).isEqualTo(one.rangeByWhich(0.5));
        assertThat(simulation.withSeed(2).run().cumulativePd()).isNotEqualTo(one.cumulativePd());
    }
}
