package org.beamplan.app.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.app.answer.Finding;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Terms;
import org.beamplan.app.answer.Trials;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.simulation.SimulationResult;
import org.beamplan.simulation.Verdict;

/** A simulation, for people. */
final class TrialSections {
    private TrialSections() {}

    static List<Section> of(Trials trials) {
        if (trials.results().isEmpty()) {
            return List.of();
        }
        Finding finding = trials.finding();
        boolean hasParts = finding.study().hasParts();
        Section tests = new Section(
                "Simulated in the weakest direction",
                hasParts ? "Part" : "",
                "Required",
                "Simulated",
                "95 % interval",
                "Verdict");
        List<Section> sections = new ArrayList<>(List.of(tests));
        for (List<Integer> parts : finding.alike()) {
            SimulationResult result = trials.results().get(parts.get(0));
            Scenario scenario = finding.outcomes().get(parts.get(0)).scenario();
            String label = finding.terms().label(parts);
            if (!hasParts || scenario.singleLookPd().isPresent()) {
                test(
                        tests,
                        label + "Single-look Pd",
                        scenario.singleLookPd(),
                        result.singleLookPd(),
                        result.singleLookConfidenceInterval(),
                        result.singleLookVerdict());
            }
            if (scenario.hasClosingSpeed()
                    && (!hasParts || scenario.cumulativePd().isPresent())) {
                test(
                        tests,
                        label + "Cumulative Pd",
                        scenario.cumulativePd(),
                        result.cumulativePd(),
                        result.confidenceInterval(),
                        result.cumulativeVerdict());
            }
            detail(finding, parts.get(0), result)
                    .forEach(section ->
                            sections.add(section.asDetailOf(finding.terms().title(parts))));
        }
        tests.note(Show.count(trials.results().get(0).trials(), "trial") + " for each estimate, with seed "
                + trials.seed() + ".");
        return sections;
    }

    private static void test(
            Section section,
            String name,
            OptionalDouble required,
            double seen,
            Interval interval,
            Optional<Verdict> verdict) {
        section.row(
                name,
                DesignSections.required(required),
                share(seen),
                share(interval.min()) + " to " + share(interval.max()),
                verdict.map(each -> each == Verdict.UNTESTED
                                ? "too few trials"
                                : each.name().toLowerCase(Locale.ROOT))
                        .orElse(""));
    }

    private static List<Section> detail(Finding finding, int part, SimulationResult result) {
        Terms terms = finding.terms();
        Scenario scenario = finding.outcomes().get(part).scenario();
        List<Section> sections = new ArrayList<>();
        scenario.detector()
                .confirmation()
                .ifPresent(how -> sections.add(new Section("False alerts", "", "Model", "Counted")
                        .row(
                                "In one cell",
                                Show.number(how.alertProbability()),
                                Show.number(result.falseAlertProbability()))
                        .row(
                                "Factor on the load",
                                Show.number(scenario.detector().loadFactor()),
                                Show.number(result.loadFactor()))));
        if (scenario.hasClosingSpeed()) {
            Section ranges = new Section("First detection, closing along the weakest direction", "Targets", "Seen by");
            for (int percent : new int[] {10, 50, 90, 99}) {
                ranges.row(percent + " %", seenBy(terms, result.rangeByWhich(percent / 100.0)));
            }
            if (finding.check(part).isPresent()) {
                // Under a ceiling this is often a steep line, whose ranges would otherwise look far too short.
                ranges.note("That is " + terms.direction(part, result.weakest()) + ", where the volume ends at "
                        + terms.length(scenario.boundary(result.weakest().elevation())) + ".");
            }
            sections.add(ranges.note("The cumulative Pd promised is " + Show.probability(result.promisedCumulativePd())
                    + ". Averaged over the sector, it came to " + share(result.averageCumulativePd()) + "."));
        }
        if (!result.levelTracks().isEmpty()) {
            Section level = new Section(
                    "First detection of straight, level tracks",
                    "Altitude",
                    "Required",
                    "Half seen by",
                    "90 % seen by",
                    "Seen on entry");
            result.levelTracks()
                    .forEach(tracks -> level.row(
                            terms.height(tracks.altitude()),
                            terms.length(tracks.requiredRange()),
                            seenBy(terms, tracks.medianRange()),
                            seenBy(terms, tracks.ninetyPercentRange()),
                            Show.percent(tracks.shareSeenOnEntry())));
            sections.add(
                    level.note(
                            "Every beam that lights a track looks at it, at its own time. One that enters over the horizon, or from behind terrain, cannot be seen before it enters."));
        }
        return sections;
    }

    private static String seenBy(Terms terms, double range) {
        return range > 0 ? terms.length(range) : "never";
    }

    private static String share(double value) {
        return value == 1 ? "1" : Show.probability(value);
    }
}
