package org.beamplan.app.server;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Estimate;
import org.beamplan.app.answer.Finding;
import org.beamplan.app.answer.Inspection;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Terms;
import org.beamplan.app.answer.Verdicts;
import org.beamplan.app.page.Parts;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Scan;
import org.beamplan.layout.ScanCheck;

/** The few numbers that the live page shows large, and compares with a pinned design. */
final class Headlines {
    private Headlines() {}

    /** What stands in for the plan while that is being made. */
    static Fields estimate(Settings settings, Goal goal) {
        if (!settings.statesElevation()) {
            Answer answer = Answer.solve(Study.of(settings, goal));
            return of(answer)
                    .put("gauge", Parts.gauge(answer.load(), answer.study().maxLoad()))
                    .put("status", Verdicts.word(answer))
                    .put("verdict", Verdicts.of(answer));
        }
        Estimate estimate = Estimate.of(Study.forPlan(settings, goal));
        Study study = estimate.study();
        String found = switch (goal) {
            case LEAST_LOAD ->
                "the load" + (study.hasSectors() ? " at the wanted ranges" : "") + " is about "
                        + Show.number(estimate.load()) + ", and the plan's will be higher.";
            case LONGEST_RANGE ->
                "the longest range is about "
                        + new Terms(study).length(estimate.scenario().range())
                        + ", and the plan's will be shorter.";
            case HIGHEST_CUMULATIVE_PD ->
                "the highest cumulative Pd is about "
                        + Show.probability(estimate.scenario().cumulativePd().orElseThrow()) + ".";
        };
        return new Fields()
                .put("kind", "Estimated load")
                .put("gauge", Parts.gauge(estimate.load(), study.maxLoad()))
                .put("status", "estimate")
                .put(
                        "verdict",
                        Double.isFinite(estimate.load())
                                ? "Without edges, and with no beam laid out yet, " + found
                                : "Some direction is out of reach at the wanted range.");
    }

    static Fields of(Finding finding) {
        boolean isReal = !(finding instanceof Answer answer) || answer.isReal();
        String kind = finding instanceof Inspection ? "The table's load" : isReal ? "Real load" : "Idealised load";
        List<Fields> figures = new ArrayList<>(List.of(figure("Load", finding.load(), Show::number)));
        Terms terms = finding.terms();
        for (List<Integer> parts : terms.bySector()) {
            String of = finding.study().hasSectors() ? " of " + terms.sectorName(parts.get(0)) : "";
            figures.add(figure(
                    "Range" + of,
                    parts.stream()
                            .mapToDouble(part ->
                                    finding.outcomes().get(part).scenario().range())
                            .min()
                            .orElseThrow(),
                    terms::length));
            List<Scan> scans = parts.stream()
                    .flatMap(part -> finding.check(part).stream())
                    .map(ScanCheck::scan)
                    .toList();
            if (!scans.isEmpty()) {
                figures.add(figure(
                        "Beams" + of,
                        scans.stream().mapToInt(scan -> scan.beams().size()).sum(),
                        count -> Show.fixed(count, 0)));
                figures.add(figure(
                        "Frame time" + of,
                        scans.stream().mapToDouble(Scan::frameTime).max().orElseThrow(),
                        Show::time));
            }
        }
        return new Fields()
                .put("kind", kind)
                .put("figures", figures)
                .put("tilt", Math.toDegrees(finding.site().tilt()));
    }

    private static Fields figure(String label, double value, DoubleFunction<String> show) {
        return new Fields().put("label", label).putFinite("value", value).put("shown", show.apply(value));
    }
}
