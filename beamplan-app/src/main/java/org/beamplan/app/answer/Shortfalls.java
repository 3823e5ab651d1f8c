package org.beamplan.app.answer;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamplan.design.Budget;
import org.beamplan.design.Infeasible;
import org.beamplan.design.Outcome;
import org.beamplan.design.Solution;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.Face;
import org.beamplan.layout.Planner;
import org.beamplan.layout.Uncoverable;
import org.beamplan.scenario.Scenario;

/** Says by how much the requirements are missed, and what would meet them. */
public final class Shortfalls {
    private Shortfalls() {}

    /** What is wrong, which costs no further solve; empty if nothing is. */
    public static Optional<String> brief(Answer answer) {
        if (answer.status() == Status.OPTIMAL) {
            return Optional.empty();
        }
        if (answer.status() == Status.OVER_BUDGET) {
            return Optional.of(overBudget(answer));
        }
        List<String> reasons = new ArrayList<>();
        for (List<Integer> parts : answer.alike()) {
            impossible(answer, parts.get(0))
                    .ifPresent(reason -> reasons.add(answer.terms().label(parts) + reason));
        }
        return Optional.of(String.join(" ", reasons));
    }

    /** What is wrong, and the ways out. */
    public static Optional<String> full(Answer answer) {
        return brief(answer).map(brief -> brief + remedies(answer));
    }

    private static String overBudget(Answer answer) {
        String need = answer.study().hasSectors()
                        && answer.study().demands().stream()
                                .anyMatch(demand ->
                                        demand.minRange() < demand.scenario().range())
                ? "Even at their least ranges the sectors need"
                : switch (answer.study().goal()) {
                    case LEAST_LOAD -> "The requirements need";
                    case LONGEST_RANGE -> "Even at a range of 1 m the search needs";
                    case HIGHEST_CUMULATIVE_PD -> "Even with the least cumulative Pd the search needs";
                };
        return need + (answer.isReal() ? " a real" : " an idealised") + " load of " + Show.number(answer.load())
                + ", which is "
                + Show.percent(answer.load() / answer.study().maxLoad() - 1) + " over limits.max_load, "
                + Show.number(answer.study().maxLoad()) + ".";
    }

    /** Why there is no design at any load; empty if there is one. */
    public static Optional<String> impossible(Answer answer, int part) {
        Outcome outcome = answer.outcomes().get(part);
        Terms terms = answer.terms();
        if (outcome instanceof Infeasible none) {
            return Optional.of("No design meets " + Show.key(none.unmet()) + " at "
                    + terms.length(none.scenario().range()) + ". It needs an SNR above "
                    + Show.decibels(none.neededSnr()) + ", and the narrowest beam at the longest dwell gives "
                    + Show.decibels(none.ceilingSnr()) + " on its axis: "
                    + missedBy(
                            terms,
                            none.shortfallDb(),
                            none.scenario().range() * Math.pow(10, -none.shortfallDb() / 40)));
        }
        if (!(outcome instanceof Uncoverable gap)) {
            return Optional.empty();
        }
        String direction = terms.direction(part, gap.direction());
        String at =
                " at " + terms.length(gap.scenario().boundary(gap.direction().elevation()));
        if (!gap.isProven() && gap.cause() == Uncoverable.Cause.TOO_WEAK) {
            return Optional.of("No layout was found within the limit of " + Show.count(Planner.MAX_BEAMS, "beam")
                    + ", though one may exist. The hardest direction is " + direction + at + ".");
        }
        return Optional.of(
                switch (gap.cause()) {
                    case BEHIND_FACE ->
                        "The sector reaches behind the array face, or into its plane: " + direction + " is "
                                + Show.angle(Math.acos(
                                        Face.of(gap.scenario().radar()).w(gap.direction())))
                                + " off the normal, where the shortfall in dB is unbounded. Shrink the sector or change"
                                + " radar.tilt.";
                    case TOO_WEAK ->
                        "No dwell covers " + direction + at + ". With scan loss"
                                + (gap.scenario().airspace().absorbs() ? " and path loss" : "")
                                + ", even the narrowest beam pointed there for the longest dwell is "
                                + missedBy(terms, gap.shortfallDb(), reach(gap));
                    case TOO_FEW_BARS ->
                        "No layout was found with search.bars at "
                                + gap.scenario().sector().bars().orElseThrow() + ". The best is "
                                + Show.fixed(gap.shortfallDb(), 2) + " dB short towards " + direction + at
                                + ". Raise search.bars or leave it out.";
                });
    }

    private static String missedBy(Terms terms, double decibels, double reach) {
        return Show.fixed(decibels, 2) + " dB short. No load reaches beyond " + terms.length(reach, RoundingMode.DOWN)
                + ".";
    }

    private static double reach(Uncoverable gap) {
        return gap.scenario()
                .sightline(gap.direction().elevation())
                .rangeAtRelativeSnr(Math.pow(10, gap.shortfallDb() / 10));
    }

    private static String remedies(Answer answer) {
        if (Remedies.mayExist(answer)) {
            return realRemedies(answer);
        }
        if (answer.study().hasSectors()) {
            return " Lower require.min_range, ease the requirements"
                    + (answer.status() == Status.OVER_BUDGET ? " or raise the limit." : " or shrink the sector.");
        }
        if (answer.isReal()) {
            boolean rangeHelps = answer.study().goal() == Goal.LEAST_LOAD
                    && !(answer.outcomes().get(0) instanceof Uncoverable gap
                            && gap.cause() == Uncoverable.Cause.BEHIND_FACE);
            return rangeHelps ? " 'beamplan plan --maximize range' finds the range that fits." : "";
        }
        Scenario scenario = answer.outcomes().get(0).scenario();
        List<String> ways = new ArrayList<>();
        if (answer.study().goal() != Goal.LONGEST_RANGE) {
            Solution stronger = Budget.leastSensitivity(scenario);
            if (stronger.withinBudget()) {
                double gain = stronger.scenario().radar().sensitivity().snr()
                        / scenario.radar().sensitivity().snr();
                ways.add(Show.fixed(Math.ceil(100 * Numbers.decibels(gain)) / 100, 2) + " dB more sensitivity");
            }
        }
        Solution nearer = Budget.longestRange(scenario);
        if (nearer.withinBudget()) {
            ways.add("a range of " + answer.terms().length(nearer.scenario().range(), RoundingMode.DOWN));
        }
        return offer(
                answer,
                ways,
                " In the idealised model, any one of these would fit: ",
                " Real beams differ; 'beamplan plan' gives remedies that hold for them.");
    }

    private static String realRemedies(Answer answer) {
        Remedies remedies = answer.remedies();
        Terms terms = answer.terms();
        List<String> ways = new ArrayList<>();
        remedies.gainDb().ifPresent(gain -> ways.add(Show.fixed(gain, 2) + " dB more sensitivity"));
        if (remedies.nearer().isPresent()) {
            ways.add(
                    !answer.study().hasSectors()
                            ? "a range of " + terms.length(remedies.range(0))
                            : "ranges of "
                                    + Verdicts.listed(
                                            terms.bySector(),
                                            parts -> terms.length(remedies.range(parts.get(0))) + " for "
                                                    + terms.sectorName(parts.get(0))));
        }
        return offer(answer, ways, " Any one of these would fit: ", "");
    }

    private static String offer(Answer answer, List<String> ways, String before, String after) {
        if (answer.load() <= 1) {
            ways.add("a load limit of " + Show.digits(answer.load(), 4, RoundingMode.UP));
        }
        return ways.isEmpty()
                ? " Shrink the sector or ease the requirements."
                : before + String.join("; ", ways) + "." + after;
    }
}
