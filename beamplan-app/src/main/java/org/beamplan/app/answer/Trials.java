package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.design.Optimum;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.layout.Scan;
import org.beamplan.scenario.Scenario;
import org.beamplan.simulation.Simulation;
import org.beamplan.simulation.SimulationResult;
import org.beamplan.simulation.Verdict;

/**
 * A plan, a design or a user's table, with its Monte Carlo check.
 *
 * @param results one for each part, or none if there is nothing to fly at
 */
public record Trials(Finding finding, long seed, List<SimulationResult> results) {
    public static final long DEFAULT_COUNT = 100_000;
    public static final ValueType SEED = ValueType.range(Kind.WHOLE_NUMBER, "-9e15", "9e15", "1");

    /** Parts with the very same beams are flown once. */
    public static Trials run(Finding finding, long count, long seed, int threads, LongConsumer progress) {
        if (!finding.status().hasResult()) {
            return new Trials(finding, seed, List.of());
        }
        SimulationResult[] results = new SimulationResult[finding.outcomes().size()];
        long flown = 0;
        for (List<Integer> parts : finding.alike()) {
            long before = flown;
            SimulationResult result = simulation(finding, parts.get(0))
                    .withTrials(count)
                    .withSeed(seed + parts.get(0))
                    .withThreads(threads)
                    .withProgress(done -> progress.accept(before + done))
                    .run();
            parts.forEach(part -> results[part] = result);
            flown += count;
        }
        return new Trials(finding, seed, List.of(results));
    }

    private static Simulation simulation(Finding finding, int part) {
        return finding.check(part)
                .map(check -> {
                    Scan scan = finding instanceof Answer answer
                            ? answer.timing().scans().get(part)
                            : check.scan();
                    return Simulation.of(
                                    scan,
                                    List.of(
                                            check.margins().weakest(),
                                            check.coverage().weakest()))
                            .withPromise(check.margins().cumulativePd());
                })
                .orElseGet(() -> Simulation.of(((Optimum) finding.outcomes().get(part)).evaluation()));
    }

    /** The worst of the parts'. */
    public Verdict verdict() {
        return results.stream()
                .map(SimulationResult::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.UNTESTED);
    }

    public boolean fails() {
        return verdict() == Verdict.FAILS;
    }

    public int exitCode() {
        return fails() ? 1 : finding.status().exitCode();
    }

    public String subject() {
        return finding instanceof Answer answer ? (answer.isReal() ? "plan" : "idealised design") : "table";
    }

    /** What the trials showed, in sentences; empty if none were flown. */
    public String summary() {
        if (results.isEmpty() || verdict() == Verdict.HOLDS) {
            return results.isEmpty() ? "" : "The simulation bears out the " + subject() + ".";
        }
        List<List<Integer>> worst = finding.alike().stream()
                .filter(parts -> results.get(parts.get(0)).verdict() == verdict())
                .toList();
        int part = worst.get(0).get(0);
        return finding.terms().label(worst.get(0))
                + (fails() ? failure(part) : untested(part))
                + (worst.size() > 1 ? " The like holds for " + Show.count(worst.size() - 1L, "other part") + "." : "");
    }

    private String untested(int part) {
        SimulationResult result = results.get(part);
        return "With " + Show.count(result.trials(), "trial") + ", too few to test "
                + Stream.of(
                                result.singleLookVerdict()
                                        .filter(Verdict.UNTESTED::equals)
                                        .map(verdict -> Key.SINGLE_LOOK_PD.path()),
                                result.cumulativeVerdict()
                                        .filter(Verdict.UNTESTED::equals)
                                        .map(verdict -> Key.CUMULATIVE_PD.path()))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(" or "))
                + ", a shortfall of 1 dB could go unseen. Raise --trials.";
    }

    private String failure(int part) {
        SimulationResult result = results.get(part);
        Scenario scenario = finding.outcomes().get(part).scenario();
        List<String> reasons = new ArrayList<>();
        if (result.singleLookVerdict().equals(Optional.of(Verdict.FAILS))) {
            reasons.add(under(
                    "single-look Pd",
                    result.singleLookPd(),
                    "required",
                    scenario.singleLookPd().orElseThrow()));
        }
        if (result.cumulativeVerdict().equals(Optional.of(Verdict.FAILS))) {
            reasons.add(under(
                    "cumulative Pd",
                    result.cumulativePd(),
                    "required",
                    scenario.cumulativePd().orElseThrow()));
        } else if (result.breaksPromise()) {
            reasons.add(under("cumulative Pd", result.cumulativePd(), "promised", result.promisedCumulativePd()));
        }
        if (result.hasTooManyAlerts()) {
            reasons.add("False alerts came at a rate of " + Show.number(result.falseAlertProbability())
                    + ", which is more than the load allows for.");
        }
        if (result.failsBecauseOfBarton()) {
            reasons.add("The cause is the barton model, which overstates Pd here. Set detection.model to exact.");
        } else if (finding.status() != Status.FAILS) {
            reasons.add("Try another seed; if it fails again, please report it with the scenario.");
        }
        return String.join(" ", reasons);
    }

    private static String under(String what, double seen, String how, double claimed) {
        return "The simulated " + what + ", " + Show.probability(seen) + ", is under the " + how + " "
                + Show.probability(claimed) + " by more than chance explains.";
    }
}
