package org.beamplan.app.answer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.SitePlan;
import org.beamplan.layout.SitePlanner;
import org.beamplan.layout.Uncoverable;

/**
 * What would bring a real plan within its budget, or within reach. Each has been planned, and fits.
 *
 * @param nearer the plan with shorter ranges
 * @param gainDb the extra sensitivity
 */
public record Remedies(Optional<SitePlan> nearer, OptionalDouble gainDb) {
    static Remedies of(Answer answer) {
        if (!mayExist(answer)) {
            return new Remedies(Optional.empty(), OptionalDouble.empty());
        }
        SitePlan over = answer.plan().orElseThrow();
        SitePlanner planner = answer.study().planner();
        return new Remedies(
                planner.rangesThatFit(over),
                planner.sensitivityThatFits(over).stream()
                        .mapToDouble(stronger -> Math.rint(100 * Numbers.decibels(snr(stronger) / snr(over))) / 100)
                        .findAny());
    }

    /** No range or power helps behind the face, and where no layout was found nothing says how much would. */
    static boolean mayExist(Answer answer) {
        return answer.isReal()
                && answer.study().goal() == Goal.LEAST_LOAD
                && answer.status() != Status.OPTIMAL
                && answer.outcomes().stream()
                        .noneMatch(outcome -> outcome instanceof Uncoverable gap
                                && !(gap.isProven() && gap.cause() == Uncoverable.Cause.TOO_WEAK));
    }

    private static double snr(SitePlan plan) {
        return plan.granted().get(0).scenario().radar().sensitivity().snr();
    }

    /** For one part, in metres; NaN if there is none. */
    public double range(int part) {
        return nearer.map(plan -> plan.granted().get(part).scenario().range()).orElse(Double.NaN);
    }
}
