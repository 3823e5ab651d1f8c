package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Curves;
import org.beamplan.app.answer.Show;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Style;
import org.beamplan.design.Allocation;
import org.beamplan.design.Outcome;
import org.beamplan.design.Solution;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.output.Fields;

/** How a budget is split between sectors. */
public final class SectorCharts {
    private SectorCharts() {}

    public static Fields split(Answer answer) {
        Allocation<? extends Outcome> allocation = answer.allocation().orElseThrow();
        List<String> labels = new ArrayList<>();
        List<Double> loads = new ArrayList<>();
        List<Boolean> muted = new ArrayList<>();
        for (int i = 0; i < allocation.demands().size(); i++) {
            for (boolean got : new boolean[] {false, true}) {
                Outcome outcome = (got ? allocation.granted() : allocation.wanted()).get(i);
                if (Double.isFinite(outcome.load())) {
                    labels.add(answer.sectorName(i)
                            + (got ? " got " : " wanted ")
                            + Show.length(outcome.scenario().range()));
                    loads.add(outcome.load());
                    muted.add(!got);
                }
            }
        }
        String model = answer.isReal() ? "real" : "idealised";
        return Chart.bars(
                        "split-" + model,
                        "The split between sectors, on " + model + " loads",
                        "The load at the range that each sector wanted, and at the range that it got.",
                        "Load (share of the radar's time)",
                        labels,
                        loads)
                .put("muted", muted);
    }

    /** None if a sector cannot be served at any budget. */
    public static List<Fields> againstBudget(Study study) {
        List<Allocation<Solution>> curve =
                Curves.againstBudget(study, study.demands().size() > 8 ? 15 : 41);
        if (curve.isEmpty()) {
            return List.of();
        }
        double farthest = study.demands().stream()
                .mapToDouble(demand -> demand.scenario().range() / 1e3)
                .max()
                .orElseThrow();
        Chart chart = new Chart(
                "range-budget",
                "Each sector's range against the budget",
                "The best split of each budget in the idealised model, from the least ranges to the wanted ones.",
                Scale.around(
                        "Budget (share of the radar's time)",
                        0,
                        curve.get(curve.size() - 1).maxLoad()),
                Scale.around("Range (km)", 0, 1.05 * farthest));
        for (int i = 0; i < study.demands().size(); i++) {
            int sector = i;
            chart.add(
                    study.demands().get(i).name(),
                    i % 2 == 0 ? Style.LINE : Style.DASHED,
                    i % 7,
                    curve.stream()
                            .map(split -> new Point(
                                    split.maxLoad(),
                                    split.granted().get(sector).scenario().range() / 1e3))
                            .toList());
        }
        return List.of(chart.limitX("This budget", 7, study.maxLoad()).fields());
    }
}
