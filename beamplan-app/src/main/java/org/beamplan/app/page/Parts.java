package org.beamplan.app.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Status;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.chart.DesignCharts;
import org.beamplan.app.chart.PlanCharts;
import org.beamplan.app.chart.RangeCharts;
import org.beamplan.app.chart.SectorCharts;
import org.beamplan.app.document.Document;
import org.beamplan.app.document.Documents;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.output.Fields;

/** The parts that pages are made of: a heading, a document and charts. view.js shows them. */
public final class Parts {
    /** With more sectors than this, only the first ones get charts of their own. */
    private static final int MOST_CHARTED_SECTORS = 8;

    private Parts() {}

    public static Fields part(String heading, Document document, List<Fields> charts) {
        return document.fields().put("heading", heading).put("charts", charts);
    }

    /** The curve against the budget takes many allocations, so the live page adds it later. */
    public static Fields idealised(Answer answer, boolean withBudgetCurve) {
        List<Fields> charts = split(answer);
        if (answer.study().hasSectors() && withBudgetCurve) {
            charts.addAll(SectorCharts.againstBudget(answer.study()));
        }
        charted(answer).forEach(sector -> charts.addAll(DesignCharts.of(answer, sector)));
        return part("Idealised design" + chartedNote(answer), Documents.of(answer), charts);
    }

    public static Fields real(Answer answer, List<Fields> moreCharts) {
        List<Fields> charts = split(answer);
        charts.addAll(moreCharts);
        charted(answer).forEach(sector -> charts.addAll(PlanCharts.of(answer, sector)));
        return part("Real beams" + chartedNote(answer), Documents.of(answer), charts);
    }

    /** In place of real beams, where the scenario does not allow them. */
    public static Fields withoutBeams(BadInput reason, List<Fields> charts) {
        String why = reason.problems().get(0).withoutPlace().toString();
        return part("Real beams", new Document("", "", "None were laid out. " + why, List.of(), List.of()), charts);
    }

    static Fields simulation(Trials trials) {
        List<Fields> charts = new ArrayList<>();
        charted(trials.answer()).forEach(sector -> charts.addAll(RangeCharts.simulation(trials, sector)));
        return part("Simulation check", Documents.of(trials), charts).put("warnings", List.of());
    }

    private static List<Fields> split(Answer answer) {
        List<Fields> charts = new ArrayList<>();
        if (answer.study().hasSectors() && answer.status() != Status.INFEASIBLE) {
            charts.add(SectorCharts.split(answer));
        }
        return charts;
    }

    private static IntStream charted(Answer answer) {
        return IntStream.range(
                0, Math.min(MOST_CHARTED_SECTORS, answer.outcomes().size()));
    }

    private static String chartedNote(Answer answer) {
        return answer.outcomes().size() > MOST_CHARTED_SECTORS
                ? ", with charts for the first " + MOST_CHARTED_SECTORS + " sectors"
                : "";
    }
}
