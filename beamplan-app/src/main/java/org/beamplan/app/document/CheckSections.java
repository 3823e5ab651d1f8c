package org.beamplan.app.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beamplan.app.answer.Inspection;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Terms;
import org.beamplan.app.answer.Violations;
import org.beamplan.layout.Hole;
import org.beamplan.layout.Scan;
import org.beamplan.layout.ScanCheck;

/** A user's table that has been checked, for people. */
final class CheckSections {
    private static final int MOST_HOLES = 10;

    private CheckSections() {}

    static List<Section> of(Inspection inspection) {
        Terms terms = inspection.terms();
        List<Section> sections = new ArrayList<>(List.of(summary(inspection)));
        if (inspection.study().hasParts()) {
            Section parts = new Section("Sectors", "Part", "Range", "Load", "Beams", "Frame", "Least margin");
            inspection.alike().forEach(each -> {
                ScanCheck check = inspection.checks().get(each.get(0));
                Scan scan = check.scan();
                parts.row(
                        terms.title(each),
                        terms.length(scan.scenario().range()),
                        Show.number(scan.load()),
                        String.valueOf(scan.beams().size()),
                        Show.time(scan.frameTime()),
                        margin(check));
            });
            sections.add(parts);
        }
        holes(inspection).ifPresent(sections::add);
        for (List<Integer> parts : inspection.alike()) {
            sections.add(PlanSections.detection(terms, inspection.checks().get(parts.get(0)))
                    .asDetailOf(terms.title(parts)));
        }
        return sections;
    }

    private static String margin(ScanCheck check) {
        return Double.isFinite(check.margins().leastDb())
                ? Show.fixed(check.margins().leastDb(), 3) + " dB"
                : "no signal";
    }

    private static Section summary(Inspection inspection) {
        List<ScanCheck> checks = inspection.checks();
        int weakest = IntStream.range(0, checks.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        part -> checks.get(part).margins().leastDb()))
                .orElseThrow();
        OptionalDouble planned = inspection.plannedLoad();
        Section section = new Section("The table")
                .row("Beams", String.valueOf(inspection.beams()))
                .row("Load", Show.number(inspection.load()))
                .row(
                        "Our own plan",
                        planned.isEmpty()
                                ? "none was made; 'beamplan plan' makes one, or says why it cannot"
                                : Show.number(planned.getAsDouble())
                                        + (inspection.load() > 0
                                                ? " (" + Show.change(inspection.load(), planned.getAsDouble()) + ")"
                                                : ""))
                .row(
                        "Least margin",
                        margin(checks.get(weakest)) + ", at "
                                + inspection
                                        .terms()
                                        .direction(
                                                weakest,
                                                checks.get(weakest).margins().weakest()));
        List<Integer> withSpare = IntStream.range(0, checks.size())
                .filter(part -> !inspection.redundant(part).isEmpty())
                .boxed()
                .toList();
        withSpare.forEach(part -> section.row(
                "Redundant",
                inspection.terms().label(part) + Violations.named(inspection, part, inspection.redundant(part))));
        return withSpare.isEmpty()
                ? section.row("Redundant", "no beam")
                : section.note(
                        "These could all go together, and no covered direction would be lost. At most 5,000 are sought.");
    }

    private static Optional<Section> holes(Inspection inspection) {
        List<Map.Entry<Integer, Hole>> all = IntStream.range(
                        0, inspection.checks().size())
                .boxed()
                .flatMap(part -> inspection.holes(part).stream().map(hole -> Map.entry(part, hole)))
                .sorted(Comparator.comparingDouble(found -> -found.getValue().depthDb()))
                .toList();
        Section section = new Section(
                all.size() > MOST_HOLES
                        ? "The deepest " + MOST_HOLES + " of " + Show.count(all.size(), "hole")
                        : "Holes",
                "Deepest at",
                "Depth",
                "Share of the sector");
        all.stream()
                .limit(MOST_HOLES)
                .forEach(found -> section.row(
                        inspection.terms().label(found.getKey())
                                + inspection
                                        .terms()
                                        .direction(
                                                found.getKey(), found.getValue().deepest()),
                        Violations.depth(found.getValue()),
                        Violations.share(found.getValue().share())));
        return all.isEmpty() ? Optional.empty() : Optional.of(section);
    }
}
