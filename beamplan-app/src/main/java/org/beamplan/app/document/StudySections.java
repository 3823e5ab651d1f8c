package org.beamplan.app.document;

import java.util.List;
import java.util.stream.Collectors;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Cautions;
import org.beamplan.app.answer.ResultFields;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Status;
import org.beamplan.design.Allocation;
import org.beamplan.design.Outcome;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.LinkBudget;
import org.beamplan.scenario.Scenario;

/** What belongs to the study as a whole, for people. */
final class StudySections {
    private StudySections() {}

    static Section split(Answer answer, Allocation<? extends Outcome> allocation) {
        boolean gaveWay = answer.status() == Status.OPTIMAL && allocation.utility() < 1;
        Allocation<? extends Outcome> richer =
                gaveWay ? allocation.withMaxLoad(allocation.maxLoad() + ResultFields.LOAD_POINT) : allocation;
        Section section = new Section(
                "Sectors",
                "Sector",
                "Weight",
                "Least",
                "Wanted",
                "at load",
                "Got",
                "at load",
                gaveWay ? "One more point" : "");
        for (int i = 0; i < allocation.demands().size(); i++) {
            Demand demand = allocation.demands().get(i);
            Outcome got = allocation.granted().get(i);
            double gain =
                    richer.granted().get(i).scenario().range() - got.scenario().range();
            section.row(
                    demand.name(),
                    Show.number(demand.weight()).replaceAll("\\.0+$", ""),
                    Show.length(demand.minRange()),
                    Show.length(demand.scenario().range()),
                    load(allocation.wanted().get(i)),
                    Show.length(got.scenario().range()),
                    load(got),
                    gaveWay ? (gain < 0 ? "-" : "+") + Show.length(Math.abs(gain)) : "");
        }
        return gaveWay
                ? section.note("One more point of load, to " + Show.number(richer.maxLoad())
                        + ", would raise the utility from " + Show.fixed(allocation.utility(), 4) + " to "
                        + Show.fixed(richer.utility(), 4) + ".")
                : section;
    }

    private static String load(Outcome outcome) {
        return Double.isFinite(outcome.load()) ? Show.number(outcome.load()) : "out of reach";
    }

    /** None if the sensitivity was measured. */
    static List<Section> linkBudget(Answer answer, int sector) {
        Scenario scenario = answer.outcomes().get(sector).scenario();
        List<LinkBudget.Term> terms = answer.study().linkBudget(sector, scenario.range());
        if (terms.isEmpty()) {
            return List.of();
        }
        Section section = new Section(
                answer.label(sector) + "Link budget on the axis, at " + Show.length(scenario.range()) + " with a "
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

    static Section assumptions(Answer answer) {
        Section section = new Section("Assumptions");
        String defaults = answer.study().assumed().stream()
                .filter(key -> answer.isReal() || !key.isForRealBeamsOnly())
                .map(key -> key.path() + "=" + key.defaultText().orElseThrow())
                .collect(Collectors.joining(", "));
        section.note(defaults.isEmpty() ? "No defaults were needed." : "Defaults: " + defaults + ".");
        Cautions.notes(answer).forEach(section::note);
        String airspace = answer.study().keysLeftOut().stream()
                .map(key -> key.path() + ", ")
                .collect(Collectors.joining());
        return answer.isReal()
                ? section
                : section.note("The idealised model leaves out radar.tilt, radar.scan_loss_exponent, " + airspace
                        + "packing and edges." + " 'beamplan plan' counts them, and gives the load to quote.");
    }
}
