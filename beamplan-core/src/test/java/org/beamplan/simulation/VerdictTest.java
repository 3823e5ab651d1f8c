package org.beamplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.layout.Direction;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ExampleScenarios;
import org.junit.jupiter.api.Test;

/** The verdict, on counts that are set by hand. */
class VerdictTest {
    private static final Scenario BOTH = ExampleScenarios.terminalArea();
    private static final long TRIALS = 100_000;

    /** With both lines of sight at an SNR, and a frame that closes a tenth of the range. */
    private static SimulationResult result(Scenario scenario, double snr, double promised, long trials, Tally tally) {
        Approach line = new Approach(
                new Direction(0.1, 0.2),
                new Sky.Ray(scenario.range(), range -> 0),
                snr * Math.pow(scenario.range(), 4));
        return new SimulationResult(
                new Subject(
                        scenario,
                        0.1 * scenario.range() / scenario.closingSpeed(),
                        line,
                        line,
                        random -> line,
                        Optional.empty()),
                promised,
                trials,
                tally,
                2000,
                List.of());
    }

    private static SimulationResult result(Scenario scenario, double snr, double promised, Consumer<Tally> count) {
        Tally tally = new Tally();
        tally.detectedInOneLook = 80_000;
        tally.detectedAtWeakest = 99_000;
        count.accept(tally);
        return result(scenario, snr, promised, TRIALS, tally);
    }

    private static SimulationResult result(Consumer<Tally> count) {
        return result(BOTH, 25, 0.99, count);
    }

    @Test
    void theVerdictTurnsWhereTheBinomialTailIsOneInAMillion() {
        // 2^-19 is over a millionth, and 2^-20 under it.
        assertThat(List.of(
                        Verdict.on(0, 19, 0.5, 0.4),
                        Verdict.on(0, 20, 0.5, 0.4),
                        Verdict.on(19, 19, 0.5, 0.4),
                        Verdict.on(20, 20, 0.5, 0.4)))
                .containsExactly(Verdict.UNTESTED, Verdict.FAILS, Verdict.UNTESTED, Verdict.HOLDS);
        // By the normal law, 4.75 deviations of 126.5 under 80,000.
        assertThat(List.of(
                        Verdict.on(79_380, TRIALS, 0.8, 0.76),
                        Verdict.on(79_420, TRIALS, 0.8, 0.76),
                        Verdict.on(79_420, TRIALS, 0.8, 0.795)))
                .containsExactly(Verdict.FAILS, Verdict.HOLDS, Verdict.UNTESTED);
        assertThat(List.of(Verdict.on(TRIALS, TRIALS, 0.99999, 0.9), Verdict.on(TRIALS, TRIALS, 0.99989, 0.9)))
                .containsExactly(Verdict.UNTESTED, Verdict.HOLDS);
    }

    @Test
    void theWorstOfTheRequirementsThePromiseAndTheAlertsDecides() {
        assertThat(result(tally -> {}).verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(result(tally -> {}).holds()).isTrue();
        assertThat(result(tally -> tally.detectedInOneLook = 79_000).holds()).isFalse();
        assertThat(result(BOTH, 25, 0, tally -> tally.detectedAtWeakest = 98_800)
                        .cumulativeVerdict())
                .contains(Verdict.FAILS);
        assertThat(result(BOTH, 25, 0.995, tally -> {}).verdict()).isEqualTo(Verdict.FAILS);
        Scenario confirming = BOTH.withDetector(BOTH.detector().withConfirmation(new Confirmation(100, 1e-3, 2)));
        LongFunction<SimulationResult> alerting = alerts -> result(confirming, 25, 0, tally -> {
            tally.emptyCells = 1_000_000;
            tally.falseAlerts = alerts;
        });
        assertThat(alerting.apply(1100).holds()).isTrue();
        assertThat(alerting.apply(1200).holds()).isFalse();
        assertThat(alerting.apply(1000).loadFactor()).isCloseTo(1 + 2 * 0.0952079, within(1e-6));
    }

    @Test
    void requirementsThatOneDecibelHardlyMovesAreUntested() {
        Function<Scenario, SimulationResult> few = scenario -> {
            Approach line = new Approach(new Direction(0, 0), new Sky.Ray(scenario.range(), range -> 0), 1);
            Tally tally = new Tally();
            tally.detectedInOneLook = 160;
            tally.detectedAtWeakest = 180;
            return new SimulationResult(
                    new Subject(scenario, 100, line, line, random -> line, Optional.empty()),
                    0,
                    200,
                    tally,
                    1,
                    List.of());
        };
        SimulationResult result = few.apply(BOTH.toBuilder().cumulativePd(0.9).build());
        assertThat(List.of(result.singleLookVerdict(), result.cumulativeVerdict()))
                .containsOnly(Optional.of(Verdict.UNTESTED));
    }

    @Test
    void bartonIsBlamedOnlyWhereItsOwnLawIsMet() {
        Scenario barton = BOTH.withDetector(Detector.of(DetectionModel.BARTON, Swerling.CASE_4, 1e-6, 3));
        Consumer<Tally> missing = tally -> tally.detectedInOneLook = 70_000;
        double forOneLook = barton.detector().snrFor(0.8);
        Scenario easy = barton.toBuilder().cumulativePd(0.5).build();
        assertThat(result(easy, forOneLook, 0, missing).failsBecauseOfBarton()).isTrue();
        assertThat(result(easy, 0.9 * forOneLook, 0, missing).failsBecauseOfBarton())
                .isFalse();
        assertThat(result(easy, forOneLook, 0, tally -> {}).failsBecauseOfBarton())
                .isFalse();
        double reached = barton.detector().cumulativePd(forOneLook, 0.1);
        assertThat(result(barton.toBuilder().cumulativePd(reached).build(), forOneLook, 0, missing)
                        .failsBecauseOfBarton())
                .isTrue();
        assertThat(result(barton.toBuilder().cumulativePd(reached + 0.005).build(), forOneLook, 0, missing)
                        .failsBecauseOfBarton())
                .isFalse();
    }

    /** The roots of the quadratic that defines them, for 1 of 29 and 0 of 20. */
    @Test
    void intervalsHoldForFewTrials() {
        Tally one = new Tally();
        one.detectedAtWeakest = 1;
        Interval ofOne = result(BOTH, 25, 0, 29, one).confidenceInterval();
        Interval ofNone = result(BOTH, 25, 0, 20, new Tally()).confidenceInterval();
        assertThat(new double[] {ofOne.min(), ofOne.max(), ofNone.min(), ofNone.max()})
                .containsExactly(new double[] {0.0061, 0.1718, 0, 0.1611}, within(5e-5));
    }

    @Test
    void sharesIntervalsAndRangesComeFromTheCounts() {
        SimulationResult result = result(tally -> {
            tally.detectedAnywhere = TRIALS;
            tally.detectedInOneLook = 10;
            tally.firstDetections[0] = 10_000;
            tally.firstDetections[1500] = 50_000;
            tally.firstDetections[1999] = 20_000;
        });
        assertThat(List.of(
                        (double) result.trials(),
                        result.promisedCumulativePd(),
                        result.cumulativePd(),
                        result.singleLookPd(),
                        result.averageCumulativePd(),
                        result.farthestRange()))
                .containsExactly(1e5, 0.99, 0.99, 1e-4, 1.0, 2000.0);
        assertThat(List.of(result.weakest(), result.faintest())).containsOnly(new Direction(0.1, 0.2));
        // Wilson's interval for 10 events, by its quadratic, is 5.432 to 18.409.
        assertThat(result.singleLookConfidenceInterval().min()).isCloseTo(5.432e-5, within(1e-8));
        assertThat(result.singleLookConfidenceInterval().max()).isCloseTo(18.409e-5, within(1e-8));
        assertThat(result.confidenceInterval().length())
                .isCloseTo(2 * 1.96 * Math.sqrt(0.99 * 0.01 / 1e5), within(1e-6));
        assertThat(result.averageConfidenceInterval().max()).isEqualTo(1);
        assertThat(List.of(result.shareDetectedBy(0), result.shareDetectedBy(1500.5), result.shareDetectedBy(2000)))
                .containsExactly(0.8, 0.45, 0.0);
        assertThat(List.of(
                        result.rangeByWhich(0),
                        result.rangeByWhich(0.45),
                        result.rangeByWhich(0.7),
                        result.rangeByWhich(0.75),
                        result.rangeByWhich(0.9)))
                .containsExactly(2000.0, 1500.5, 1500.0, 0.5, 0.0);
        assertThat(result(tally -> tally.firstDetections[7] = 1).rangeByWhich(0))
                .isEqualTo(8);
    }
}
