package org.beamplan.app.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Levers;
import org.beamplan.app.answer.LoadSteps;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Terms;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Plan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.scenario.Scenario;

/** A real layout, for people. */
final class PlanSections {
    private PlanSections() {}

    static List<Section> of(Answer answer, int part, Plan plan) {
        Section beams = new Section("Plan")
                .row("Load", Show.number(plan.load()))
                .row("Beams", String.valueOf(plan.beams().size()))
                .row("Beam width", spread(plan, Beam::width, Show::angle));
        if (plan.scenario().radar().elevationBeamWidth().isPresent()) {
            beams.row("Width in elevation", spread(plan, Beam::elevationWidth, Show::angle));
        }
        beams.row("Dwell time", spread(plan, Beam::dwellTime, Show::time) + different(plan))
                .row("Frame time", Show.time(plan.frameTime()))
                .row(
                        "Least margin",
                        Show.fixed(plan.margins().leastDb(), 3) + " dB, at "
                                + answer.terms().direction(part, plan.weakest()));
        if (plan.scenario().airspace().absorbs()) {
            beams.row("Path loss", "up to " + Show.fixed(plan.pathLossDb(), 2) + " dB, there and back");
        }
        if (!answer.study().hasParts()) {
            timeline(answer, beams);
        }
        return List.of(beams, detection(answer.terms(), plan.check()), account(plan));
    }

    static Section detection(Terms terms, ScanCheck check) {
        Scenario scenario = check.scan().scenario();
        return DesignSections.detection(
                "Detection proven in every direction, at " + terms.length(scenario.range())
                        + (scenario.airspace().ceiling().isPresent() ? " or the ceiling" : ""),
                scenario,
                check.coverage().leastSnr(),
                check.margins().singleLookPd(),
                check.margins().cumulativePd());
    }

    /** What the parts have in common. */
    static Section radar(Answer answer) {
        Section section = new Section("The radar")
                .row(
                        "Tilt",
                        Show.plain(Math.toDegrees(answer.site().tilt())) + " deg"
                                + (answer.study().choosesTilt() ? ", the best" : ""));
        if (answer.study().hasFaces()) {
            Map<String, List<Integer>> byLoad = new LinkedHashMap<>();
            answer.terms().grouped(part -> answer.site().parts().get(part).face()).stream()
                    .sorted(Comparator.comparing(parts -> parts.get(0)))
                    .forEach(parts -> byLoad.computeIfAbsent(
                                    Show.number(parts.stream()
                                            .mapToDouble(part ->
                                                    answer.outcomes().get(part).load())
                                            .sum()),
                                    load -> new ArrayList<>())
                            .add(parts.get(0)));
            byLoad.forEach((load, parts) -> section.row(
                    (parts.size() > 1 ? "Faces " : "Face ") + answer.terms().faces(parts), "a load of " + load));
        }
        return timeline(answer, section);
    }

    private static Section timeline(Answer answer, Section section) {
        return answer.timing()
                .timeline()
                .map(timeline -> section.row(
                        "Timeline",
                        "a load of " + Show.number(timeline.load()) + "; other work waits "
                                + Show.time(timeline.longestBusy()) + " at most"))
                .orElseGet(() -> section.row("Timeline", "none fits"));
    }

    static Section levers(Answer answer) {
        Section section = new Section("What holds the load up", "Key", "Now", "Eased to", "Change");
        Levers.of(answer)
                .forEach(lever -> section.row(lever.key(), lever.now(), lever.eased(), Show.change(1, lever.ratio())));
        return section.note("Each is eased alone. The changes are those of the edgeless estimate.");
    }

    private static Section account(Plan plan) {
        Section section = new Section("From idealised to real load", "Step", "Load", "Change");
        double before = Double.NaN;
        for (LoadSteps.Step step : LoadSteps.of(plan)) {
            boolean comparable = Double.isFinite(before) && Double.isFinite(step.load());
            section.row(
                    step.name(),
                    Double.isFinite(step.load()) ? Show.number(step.load()) : "out of reach",
                    comparable ? Show.change(before, step.load()) : "");
            before = step.load();
        }
        return section;
    }

    private static String different(Plan plan) {
        return plan.scenario().radar().dwellTimeChoices().isEmpty()
                ? ""
                : "; " + plan.beams().stream().map(Beam::dwellTime).distinct().count() + " of the listed values";
    }

    private static String spread(Plan plan, ToDoubleFunction<Beam> value, DoubleFunction<String> show) {
        DoubleSummaryStatistics all = plan.beams().stream().mapToDouble(value).summaryStatistics();
        String least = show.apply(all.getMin());
        String most = show.apply(all.getMax());
        return least.equals(most) ? least : least + " to " + most + ", mean " + show.apply(all.getAverage());
    }
}
