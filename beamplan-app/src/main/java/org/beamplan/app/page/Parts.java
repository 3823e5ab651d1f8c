package org.beamplan.app.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Finding;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.chart.DesignCharts;
import org.beamplan.app.chart.PlanCharts;
import org.beamplan.app.chart.RangeCharts;
import org.beamplan.app.chart.SectorCharts;
import org.beamplan.app.document.Document;
import org.beamplan.app.document.Documents;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.output.Fields;

/** The parts that pages are made of: a heading, a document and charts. view.js shows them, and folds each group. */
public final class Parts {
    /** With more parts than this, only the first ones get charts of their own. */
    private static final int MOST_CHARTED = 8;

    private Parts() {}

    public static Fields part(String heading, Document document, List<Fields> charts) {
        return document.fields().put("heading", heading).put("charts", charts);
    }

    /** What a page leads with: the verdict on real beams, the load against its limit, and two charts. */
    public static Fields real(Finding finding) {
        List<Fields> charts = new ArrayList<>(PlanCharts.leading(finding).stream()
                .map(chart -> chart.put("leads", true))
                .toList());
        charts.addAll(PlanCharts.ofWhole(finding));
        int charted = Math.min(MOST_CHARTED, finding.alike().size());
        charts.addAll(ofEach(finding, part -> PlanCharts.ofPart(finding, part, charted)));
        return part(finding instanceof Answer ? "The plan" : "Your beam table", Documents.of(finding), charts)
                .put("gauge", gauge(finding.load(), finding.study().maxLoad()));
    }

    public static Fields gauge(double load, double limit) {
        return new Fields()
                .putFinite("load", load)
                .put("limit", limit)
                .put("shownLoad", Show.number(load))
                .put("shownLimit", Show.plain(limit));
    }

    /** Beside a real plan it has no verdict, since a page has only one. */
    public static Fields idealised(Answer answer, boolean leads) {
        List<Fields> charts = new ArrayList<>();
        if (answer.study().hasSectors()) {
            charts.addAll(SectorCharts.againstBudget(answer.study()));
        }
        charts.addAll(ofEach(answer, part -> DesignCharts.of(answer, part)));
        Document document = Documents.of(answer);
        if (leads) {
            return part("The paper's idealised design", document, charts)
                    .put("gauge", gauge(answer.load(), answer.study().maxLoad()));
        }
        String what = "The method of Jang, Choi and Roh, for round beams in free space and without edges"
                + (answer.study().hasFaces() ? ", on the busiest face" : "") + ". "
                + (answer.status().hasResult()
                        ? "Its load is " + Show.number(answer.load())
                                + (answer.study().goal() == Goal.LONGEST_RANGE
                                        ? " at "
                                                + answer.terms()
                                                        .length(answer.outcomes()
                                                                .get(0)
                                                                .scenario()
                                                                .range())
                                        : "")
                                + ", which is not one to quote."
                        : "It has no design.");
        return part(
                "The paper's idealised design",
                new Document(
                        "",
                        "",
                        what,
                        List.of(),
                        document.sections().stream()
                                .filter(section -> !section.isOfInputs())
                                .toList()),
                charts);
    }

    /** In place of a part that the scenario does not allow. */
    public static Fields without(String heading, BadInput reason) {
        return part(
                heading,
                new Document(
                        "", "", "There is none. " + reason.problems().get(0).withoutPlace(), List.of(), List.of()),
                List.of());
    }

    static Fields simulation(Trials trials) {
        Document document = new Document(
                "", "", trials.summary(), List.of(), Documents.of(trials).sections());
        return part(
                "Simulation check", document, ofEach(trials.finding(), part -> RangeCharts.simulation(trials, part)));
    }

    private static List<Fields> ofEach(Finding finding, IntFunction<List<Fields>> charts) {
        return finding.alike().stream()
                .limit(MOST_CHARTED)
                .flatMap(parts -> charts.apply(parts.get(0)).stream()
                        .map(chart -> chart.put("group", finding.terms().title(parts))))
                .toList();
    }
}
