package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Plan;
import org.beamplan.simulation.Simulation;
import org.beamplan.simulation.SimulationResult;

/**
 * An answer with its Monte Carlo check.
 *
 * @param results one for each sector, or none if the answer is infeasible
 */
public record Trials(Answer answer, long seed, List<SimulationResult> results) {
    public static final long DEFAULT_COUNT = 100_000;
    public static final ValueType SEED = ValueType.range(Kind.WHOLE_NUMBER, "-9e15", "9e15", "1");

    private static final List<String> NAMES = List.of(
            "promised_cumulative_pd", "simulated_cumulative_pd", "ci_low", "ci_high", "average_cumulative_pd", "holds");

    public static Trials run(Answer answer, long count, long seed, int threads, LongConsumer progress) {
        List<SimulationResult> results = new ArrayList<>();
        for (int i = 0; i < answer.outcomes().size() && answer.status() != Status.INFEASIBLE; i++) {
            Outcome outcome = answer.outcomes().get(i);
            Simulation simulation = outcome instanceof Plan plan
                    ? Simulation.of(plan)
                    : Simulation.of(((Optimum) outcome).evaluation());
            long before = i * count;
            results.add(simulation
                    .withTrials(count)
                    .withSeed(seed + i)
                    .withThreads(threads)
                    .withProgress(done -> progress.accept(before + done))
                    .run());
        }
        return new Trials(answer, seed, results);
    }

    public boolean holds() {
        return results.stream().allMatch(SimulationResult::holds);
    }

    public int exitCode() {
        return holds() ? answer.status().exitCode() : 1;
    }

    /** Why the check failed; empty if it did not. */
    public String failure() {
        List<String> reasons = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            SimulationResult result = results.get(i);
            if (!result.holds()) {
                reasons.add(answer.label(i) + "The simulated cumulative Pd, " + Show.probability(result.cumulativePd())
                        + ", is more than four standard errors under the promised "
                        + Show.probability(result.promisedCumulativePd()) + "."
                        + (result.failsBecauseOfBarton()
                                ? " The cause is the barton model, which overstates Pd here; the result agrees with the"
                                        + " exact law. Set detection.model to exact."
                                : " Try another seed; if it fails again, please report it with the scenario."));
            }
        }
        return String.join(" ", reasons);
    }

    public Fields fields() {
        Fields fields = ResultFields.heading(answer);
        if (!holds()) {
            fields.put("message", failure());
        }
        fields.put("model", answer.isReal() ? "plan" : "idealised").put("seed", seed);
        if (answer.study().hasSectors()) {
            List<Fields> sectors = new ArrayList<>();
            for (int i = 0; i < answer.outcomes().size(); i++) {
                sectors.add(ResultFields.sectorHeading(answer, i).putAll(sector(i)));
            }
            fields.putAll(ResultFields.totals(answer))
                    .put("holds", results.isEmpty() ? null : holds())
                    .put("sectors", sectors);
        } else {
            fields.putAll(sector(0));
        }
        return fields.put("warnings", Cautions.of(answer));
    }

    private Fields sector(int index) {
        if (results.isEmpty()) {
            return ResultFields.nulls(NAMES);
        }
        SimulationResult result = results.get(index);
        Outcome outcome = answer.outcomes().get(index);
        return new Fields()
                .put("load", outcome.load())
                .put("range_m", outcome.scenario().range())
                .put("trials", result.trials())
                .put("promised_cumulative_pd", result.promisedCumulativePd())
                .put("simulated_cumulative_pd", result.cumulativePd())
                .put("ci_low", result.confidenceInterval().min())
                .put("ci_high", result.confidenceInterval().max())
                .put("average_cumulative_pd", result.averageCumulativePd())
                .put("average_ci_low", result.averageConfidenceInterval().min())
                .put("average_ci_high", result.averageConfidenceInterval().max())
                .put("holds", result.holds())
                .put("range_10_percent_m", result.rangeByWhich(0.1))
                .put("range_50_percent_m", result.rangeByWhich(0.5))
                .put("range_90_percent_m", result.rangeByWhich(0.9));
    }
}
