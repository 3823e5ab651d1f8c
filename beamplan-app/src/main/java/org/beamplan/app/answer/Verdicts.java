package org.beamplan.app.answer;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.scenario.Scenario;

/** A result in a sentence or two, as every command and page leads with it. */
public final class Verdicts {
    private static final int MOST_LISTED = 4;

    private Verdicts() {}

    public static String of(Finding finding) {
        return finding instanceof Answer answer
                ? Shortfalls.full(answer).orElseGet(() -> achievement(answer))
                : ofTable((Inspection) finding);
    }

    /** The word before the sentence. A budget that is kept by cutting ranges is not called optimal to people. */
    public static String word(Finding finding) {
        return finding instanceof Answer answer && answer.gaveWay()
                ? "ranges-cut"
                : finding.status().word();
    }

    private static String load(Finding finding, String kind) {
        String whose = !finding.study().hasFaces()
                ? "the radar's"
                : finding.site().sharesTime() && finding.study().hasParts()
                        ? "the transmitter's"
                        : "the busiest face's";
        return kind + " load of " + Show.number(finding.load()) + " (" + Show.percent(finding.load()) + " of " + whose
                + " time; the limit is " + Show.percent(finding.study().maxLoad()) + ").";
    }

    private static String achievement(Answer answer) {
        String load = load(answer, answer.isReal() ? "a real" : "an idealised");
        Terms terms = answer.terms();
        Scenario first = answer.outcomes().get(0).scenario();
        String tilt = answer.isReal() && answer.study().choosesTilt()
                ? " The best tilt is " + Show.plain(Math.toDegrees(answer.site().tilt())) + " deg."
                : "";
        return switch (answer.study().goal()) {
                    case LEAST_LOAD ->
                        (answer.gaveWay()
                                        ? whoGotWhat(answer) + " That takes "
                                        : answer.study().hasSectors()
                                                ? "Every sector gets its range, at "
                                                : "The requirements are met at ")
                                + load;
                    case LONGEST_RANGE ->
                        (answer.study().hasSectors()
                                        ? "The longest ranges are "
                                                + listed(
                                                        terms.bySector(),
                                                        parts -> terms.length(range(answer, parts)
                                                                        .getMin()) + " for "
                                                                + terms.sectorName(parts.get(0)))
                                        : "The longest range is " + terms.length(first.range()))
                                + (reachesCeilingEverywhere(answer)
                                        ? ", where every direction has reached require.max_altitude, at "
                                        : ", at ")
                                + load;
                    case HIGHEST_CUMULATIVE_PD ->
                        "The highest cumulative Pd is "
                                + Show.probability(first.cumulativePd().orElseThrow())
                                + (first.cumulativePd().orElseThrow() == Scenario.MAX_REQUIRED_PROBABILITY
                                        ? " or more, where the search stops, at "
                                        : ", at ")
                                + load;
                }
                + tilt;
    }

    private static DoubleSummaryStatistics range(Finding finding, List<Integer> parts) {
        return parts.stream()
                .mapToDouble(part -> finding.outcomes().get(part).scenario().range())
                .summaryStatistics();
    }

    /** Empty if every sector has the range that it wants. */
    private static String whoGotWhat(Finding finding) {
        Terms terms = finding.terms();
        ToDoubleFunction<List<Integer>> wanted =
                parts -> finding.study().parts().get(parts.get(0)).scenario().range();
        List<List<Integer>> cut = terms.bySector().stream()
                .filter(parts -> range(finding, parts).getMin() < wanted.applyAsDouble(parts))
                .sorted(Comparator.comparingDouble(
                        parts -> range(finding, parts).getMin() / wanted.applyAsDouble(parts)))
                .toList();
        int sectors = terms.bySector().size();
        return cut.isEmpty()
                ? ""
                : (cut.size() == sectors
                                ? "No sector gets its range: "
                                : cut.size() + " of " + sectors + " sectors " + (cut.size() == 1 ? "falls" : "fall")
                                        + " short: ")
                        + listed(cut, parts -> {
                            DoubleSummaryStatistics got = range(finding, parts);
                            return terms.sectorName(parts.get(0)) + " gets "
                                    + (got.getMax() > got.getMin() ? "at least " : "") + terms.length(got.getMin())
                                    + " of " + terms.length(wanted.applyAsDouble(parts));
                        })
                        + ".";
    }

    /** The first few, and how many more. */
    static <T> String listed(List<T> items, Function<T, String> words) {
        return items.stream().limit(MOST_LISTED).map(words).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    private static boolean reachesCeilingEverywhere(Answer answer) {
        return answer.isReal()
                && answer.outcomes().stream()
                        .map(Outcome::scenario)
                        .allMatch(each -> each.withRange(2 * each.range()).boundary(each.lowestVisibleElevation())
                                < 1.000001 * each.range());
    }

    private static String ofTable(Inspection inspection) {
        List<Violations.Violation> violations = Violations.of(inspection);
        String beams = "The table's " + Show.count(inspection.beams(), "beam");
        if (!violations.isEmpty()) {
            return violations.stream()
                            .limit(MOST_LISTED)
                            .map(violation -> violation.sentence().get())
                            .collect(Collectors.joining(" "))
                    + (violations.size() > MOST_LISTED
                            ? " There are " + (violations.size() - MOST_LISTED) + " more faults."
                            : "");
        }
        String ranges = inspection.study().goal() != Goal.LONGEST_RANGE
                ? whoGotWhat(inspection)
                : "That is out to "
                        + listed(
                                inspection.terms().bySector(),
                                parts -> inspection
                                        .terms()
                                        .length(range(inspection, parts).getMin()))
                        + ".";
        return (beams + (inspection.beams() == 1 ? " is" : " are")
                        + " proven to meet the requirements in every direction, at " + load(inspection, "a") + " "
                        + ranges)
                .strip();
    }
}
