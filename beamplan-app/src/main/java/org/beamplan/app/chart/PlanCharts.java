package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Finding;
import org.beamplan.app.answer.Levers;
import org.beamplan.app.answer.LoadSteps;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Style;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Plan;
import org.beamplan.layout.SitePlanner;
import org.beamplan.scenario.Site;

/** Which charts real beams get, ours or a user's. */
public final class PlanCharts {
    /** For one map of the whole, and for all the parts' maps of one kind together. */
    private static final int PIXELS = 150_000;

    private static final double TILT_REACH = 24;
    private static final double TILT_STEP = 3;

    private PlanCharts() {}

    /** The two that stand beside the verdict; none if no part has beams. */
    public static List<Fields> leading(Finding finding) {
        List<List<Piece>> sectors = Piece.bySector(finding);
        return sectors.isEmpty()
                ? List.of()
                : List.of(
                        RangeHeightChart.of(finding, sectors),
                        new BeamMap(
                                        sectors.stream().flatMap(List::stream).toList(),
                                        false,
                                        finding.study().hasFaces(),
                                        PIXELS)
                                .coverage("coverage"));
    }

    /** The others that concern the whole radar. */
    public static List<Fields> ofWhole(Finding finding) {
        List<Fields> charts = new ArrayList<>();
        if (finding.study().hasFaces() && finding.status().hasResult()) {
            charts.add(PlanView.of(finding));
        }
        if (finding instanceof Answer answer && answer.status().hasResult()) {
            if (answer.gaveWay()) {
                charts.add(SectorCharts.split(answer));
            }
            charts.add(againstTilt(answer));
            answer.timing().timeline().ifPresent(timeline -> charts.add(TimelineChart.of(answer, timeline)));
        }
        return charts;
    }

    /** Those of one part, which is one of so many that are charted. */
    public static List<Fields> ofPart(Finding finding, int part, int charted) {
        List<Piece> piece = Piece.of(finding, List.of(part));
        List<Fields> charts = new ArrayList<>();
        if (!piece.isEmpty() && !piece.get(0).beams().isEmpty()) {
            charts.add(new BeamMap(piece, true, false, PIXELS / charted).coverage("coverage-uv-" + part));
            charts.add(new BeamMap(piece, false, finding.study().hasFaces(), PIXELS / charted).dwell("dwell-" + part));
        }
        if (finding.outcomes().get(part) instanceof Plan plan) {
            List<LoadSteps.Step> steps = LoadSteps.of(plan).stream()
                    .filter(step -> Double.isFinite(step.load()))
                    .toList();
            charts.add(Chart.bars(
                    "account-" + part,
                    "Idealised against real load",
                    "Each bar adds one thing that the idealised model leaves out.",
                    DesignCharts.LOAD,
                    steps.stream().map(LoadSteps.Step::name).toList(),
                    steps.stream().map(LoadSteps.Step::load).toList()));
        }
        return charts;
    }

    private static Fields againstTilt(Answer answer) {
        Site site = Levers.granted(answer);
        double tilt = Math.toDegrees(site.tilt());
        double ratio = answer.load() / SitePlanner.edgelessLoad(site);
        double from = Math.max(-90, tilt - TILT_REACH);
        double to = Math.min(90, tilt + TILT_REACH);
        List<Point> curve = Chart.sample(
                from,
                to,
                1 + (int) (2 * TILT_REACH / TILT_STEP),
                degrees -> ratio * SitePlanner.edgelessLoad(site.withTilt(Math.toRadians(degrees))));
        double most = curve.stream()
                .mapToDouble(Point::y)
                .filter(Double::isFinite)
                .max()
                .orElse(answer.load());
        return new Chart(
                        "tilt",
                        "Load against tilt",
                        "An estimate: the edgeless load at each tilt, scaled to meet this plan.",
                        Scale.around("Tilt (deg)", from, to),
                        Scale.around(DesignCharts.LOAD, 0, Math.min(1.1 * most, 2 * answer.load())))
                .add("Estimate", Style.LINE, 0, curve)
                .limitY("Load limit", 1, site.maxLoad())
                .mark("This plan", 7, tilt, answer.load())
                .fields();
    }
}
