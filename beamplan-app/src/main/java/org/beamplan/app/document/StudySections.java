package org.beamplan.app.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Cautions;
import org.beamplan.app.answer.Finding;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Terms;
import org.beamplan.design.Allocation;
import org.beamplan.design.Outcome;
import org.beamplan.layout.Uncoverable;
import org.beamplan.scenario.LinkBudget;
import org.beamplan.scenario.Scenario;

/** What belongs to the study as a whole, for people. */
final class StudySections {
    private StudySections() {}

    /** One row for each part, with the columns that tell something. */
    static Section split(Answer answer, Allocation<? extends Outcome> allocation) {
        Terms terms = answer.terms();
        Map<String, Function<List<Integer>, String>> columns = new LinkedHashMap<>();
        BiConsumer<String, IntFunction<String>> column =
                (name, cell) -> columns.put(name, parts -> cell.apply(parts.get(0)));
        if (answer.study().hasSectors()) {
            column.accept("Sector", terms::sectorName);
        }
        if (answer.study().hasFaces()) {
            columns.put("Faces", terms::faces);
        }
        column.accept(
                "Range",
                part -> terms.length(answer.outcomes().get(part).scenario().range()));
        column.accept("Load", part -> load(answer.outcomes().get(part)));
        if (answer.isReal()) {
            column.accept(
                    "Beams",
                    part -> answer.check(part)
                            .map(check -> String.valueOf(check.scan().beams().size()))
                            .orElse("-"));
            column.accept(
                    "Frame",
                    part -> answer.check(part)
                            .map(check -> Show.time(check.scan().frameTime()))
                            .orElse("-"));
        }
        if (IntStream.range(0, answer.outcomes().size())
                .anyMatch(part -> answer.outcomes().get(part).scenario().range()
                        < allocation.demands().get(part).scenario().range())) {
            column.accept(
                    "Least range",
                    part -> terms.length(allocation.demands().get(part).minRange()));
            column.accept(
                    "Wanted",
                    part -> terms.length(
                            allocation.demands().get(part).scenario().range()));
            column.accept("Load wanted", part -> load(allocation.wanted().get(part)));
        }
        Section section = new Section(
                answer.study().hasSectors() ? "Sectors" : "Faces",
                columns.keySet().toArray(String[]::new));
        answer.alike()
                .forEach(parts -> section.row(
                        columns.values().stream().map(cell -> cell.apply(parts)).toArray(String[]::new)));
        return answer.gaveWay()
                ? section.note(
                        "Utility, the weighted mean of how far each range has come from its least to what it wants, is "
                                + Show.fixed(allocation.utility(), 4) + ". One more point of load, to "
                                + Show.number(answer.richer().maxLoad()) + ", would raise it to "
                                + Show.fixed(answer.richer().utility(), 4) + ".")
                : section;
    }

    private static String load(Outcome outcome) {
        return Double.isFinite(outcome.load())
                ? Show.number(outcome.load())
                : outcome instanceof Uncoverable gap && !gap.isProven() ? "no layout" : "out of reach";
    }

    /** None if the sensitivity was measured. */
    static List<Section> linkBudget(Answer answer, int sector) {
        Scenario scenario = answer.outcomes().get(sector).scenario();
        List<LinkBudget.Term> terms = answer.study().linkBudget(sector, scenario.range());
        if (terms.isEmpty()) {
            return List.of();
        }
        Section section = new Section(
                Section.LINK_BUDGET + " on the axis, at " + answer.terms().length(scenario.range()) + " with a "
                        + answer.study().gainWidths().stream()
                                .distinct()
                                .map(Show::angle)
                                .collect(Collectors.joining(" by "))
                        + " beam and a "
                        + Show.time(scenario.radar().dwellTime().min()) + " dwell",
                "Factor",
                "     dB");
        terms.forEach(term -> section.row(term.name(), aligned(term.decibels())));
        return List.of(section.row(
                "SNR per integration",
                aligned(terms.stream().mapToDouble(LinkBudget.Term::decibels).sum())));
    }

    private static String aligned(double decibels) {
        String number = Show.fixed(decibels, 2);
        return " ".repeat(Math.max(0, 7 - number.length())) + number;
    }

    static Section assumptions(Finding answer) {
        boolean isReal = !(answer instanceof Answer own) || own.isReal();
        Section section = new Section(Section.ASSUMPTIONS);
        String defaults = answer.study().assumed().stream()
                .filter(key -> isReal || !key.isForRealBeamsOnly())
                .map(key -> key.path() + "=" + key.defaultText().orElseThrow())
                .collect(Collectors.joining(", "));
        section.note(defaults.isEmpty() ? "No defaults were needed." : "Defaults: " + defaults + ".");
        Cautions.notes(answer).forEach(section::note);
        String airspace = answer.study().keysLeftOut().stream()
                .map(key -> key.path() + ", ")
                .collect(Collectors.joining());
        return isReal
                ? section
                : section.note("The idealised model leaves out radar.tilt, radar.scan_loss_exponent, " + airspace
                        + "packing and edges." + " 'beamplan plan' counts them, and gives the load to quote.");
    }
}
