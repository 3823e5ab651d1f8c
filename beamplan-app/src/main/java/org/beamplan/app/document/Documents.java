package org.beamplan.app.document;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Cautions;
import org.beamplan.app.answer.Scoring;
import org.beamplan.app.answer.Shortfalls;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Trials;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.simulation.SimulationResult;

/** Puts each command's result into words and tables. */
public final class Documents {
    private Documents() {}

    public static Document of(Answer answer) {
        List<Section> sections = new ArrayList<>();
        answer.allocation().ifPresent(allocation -> sections.add(StudySections.split(answer, allocation)));
        for (int i = 0; i < answer.outcomes().size(); i++) {
            Outcome outcome = answer.outcomes().get(i);
            if (outcome instanceof Optimum optimum) {
                sections.add(DesignSections.design(answer.label(i), optimum));
                sections.add(DesignSections.detection(answer.label(i), optimum.evaluation()));
                sections.add(DesignSections.limits(answer.label(i), optimum));
            } else if (outcome instanceof Plan plan) {
                sections.addAll(PlanSections.of(answer.label(i), plan));
            }
            sections.addAll(ReceiverSection.of(answer, i));
            sections.addAll(StudySections.linkBudget(answer, i));
        }
        sections.add(StudySections.assumptions(answer));
        return new Document(
                answer.study().name(), answer.status().word(), verdict(answer), Cautions.of(answer), sections);
    }

    public static Document of(Scoring scoring) {
        Answer optimum = scoring.optimum();
        return new Document(
                optimum.study().name(),
                scoring.status(),
                scoring.verdict(),
                optimum.study().warnings(),
                List.of(
                        DesignSections.comparison(scoring),
                        DesignSections.detection("", scoring.given()),
                        StudySections.assumptions(optimum)));
    }

    public static Document of(Trials trials) {
        Answer answer = trials.answer();
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < trials.results().size(); i++) {
            sections.addAll(simulation(trials, i));
        }
        String held = "The simulation bears out the " + (answer.isReal() ? "plan" : "idealised design") + ".";
        String check = trials.results().isEmpty() ? "" : (trials.holds() ? held : trials.failure()) + " ";
        return new Document(
                answer.study().name(),
                !trials.holds()
                        ? "fails"
                        : trials.exitCode() == 0 ? "holds" : answer.status().word(),
                check + verdict(answer),
                Cautions.of(answer),
                sections);
    }

    public static String verdict(Answer answer) {
        return Shortfalls.full(answer).orElseGet(() -> achievement(answer));
    }

    private static String achievement(Answer answer) {
        String load = (answer.isReal() ? "a real" : "an idealised") + " load of " + Show.number(answer.load()) + " ("
                + Show.percent(answer.load()) + " of the radar's time; the limit is "
                + Show.percent(answer.study().maxLoad()) + ").";
        if (answer.allocation().isPresent()) {
            double utility = answer.allocation().get().utility();
            return utility == 1
                    ? "Every sector gets its range, at " + load
                    : "Ranges give way to a utility of " + Show.fixed(utility, 4) + ", at " + load;
        }
        Outcome outcome = answer.outcomes().get(0);
        return switch (answer.study().goal()) {
            case LEAST_LOAD -> "The requirements are met at " + load;
            case LONGEST_RANGE ->
                "The longest range is " + Show.length(outcome.scenario().range())
                        + (reachesCeilingEverywhere(answer)
                                ? ", where every direction has reached require.max_altitude, at "
                                : ", at ")
                        + load;
            case HIGHEST_CUMULATIVE_PD ->
                "The highest cumulative Pd is "
                        + Show.probability(outcome.scenario().cumulativePd().orElseThrow())
                        + (outcome.scenario().cumulativePd().orElseThrow() == Scenario.MAX_REQUIRED_PROBABILITY
                                ? " or more, where the search stops, at "
                                : ", at ")
                        + load;
        };
    }

    private static boolean reachesCeilingEverywhere(Answer answer) {
        Scenario scenario = answer.outcomes().get(0).scenario();
        return answer.isReal()
                && scenario.withRange(2 * scenario.range()).boundary(scenario.lowestVisibleElevation())
                        < 1.000001 * scenario.range();
    }

    private static List<Section> simulation(Trials trials, int sector) {
        SimulationResult result = trials.results().get(sector);
        String label = trials.answer().label(sector);
        Outcome outcome = trials.answer().outcomes().get(sector);
        String range = Show.length(
                outcome instanceof Plan plan
                        ? plan.scenario().boundary(plan.margins().weakest().elevation())
                        : outcome.scenario().range());
        Section check = new Section(label + "Simulated cumulative Pd at " + range, "", "Value", "95 % interval")
                .row("Promised", Show.probability(result.promisedCumulativePd()), "")
                .row("Weakest direction", share(result.cumulativePd()), interval(result.confidenceInterval()))
                .row(
                        "Sector average",
                        share(result.averageCumulativePd()),
                        interval(result.averageConfidenceInterval()))
                .note(result.trials() + " targets for each estimate, with seed " + trials.seed() + ".");
        Section ranges = new Section(label + "First detection, in the weakest direction", "Targets", "Seen by");
        for (int percent : new int[] {10, 25, 50, 75, 90, 99}) {
            double by = result.rangeByWhich(percent / 100.0);
            ranges.row(percent + " %", by > 0 ? Show.length(by) : "never");
        }
        return List.of(check, ranges);
    }

    private static String share(double value) {
        return value == 1 ? "1" : Show.probability(value);
    }

    private static String interval(Interval interval) {
        return share(interval.min()) + " to " + share(interval.max());
    }
}
