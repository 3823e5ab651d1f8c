package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Style;
import org.beamplan.design.Infeasible;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.detection.Detector;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;
import org.beamplan.simulation.SimulationResult;

/** Charts with the target's range across them. */
public final class RangeCharts {
    private static final int POINTS = 100;
    private static final int HISTOGRAM_BINS = 50;
    private static final String RANGE = "Range (km)";

    private RangeCharts() {}

    static Fields detection(String id, String label, Scenario scenario, double snr, double frameTime) {
        Detector detector = scenario.detector();
        double required = scenario.range() / 1e3;
        double farthest = required * Math.max(1.2, Math.pow(snr / detector.floorSnr(), 0.25));
        return new Chart(
                        id,
                        label + "Detection against range",
                        "For a target that closes along the weakest direction.",
                        Scale.around(RANGE, 0, farthest),
                        Scale.around("Probability of detection", 0, 1))
                .add("Cumulative Pd", Style.LINE, 0, cumulative(inFreeSpace(scenario), snr, frameTime, farthest))
                .add(
                        "Single-look Pd",
                        Style.DASHED,
                        1,
                        Chart.sample(
                                farthest / POINTS,
                                farthest,
                                POINTS,
                                km -> detector.pd(snr * Math.pow(required / km, 4))))
                .limitX("Required range", 7, required)
                .mark("Required Pc", 0, required, scenario.cumulativePd().orElse(Double.NaN))
                .mark("Required Pd", 1, required, scenario.singleLookPd().orElse(Double.NaN))
                .fields();
    }

    private static Sightline inFreeSpace(Scenario scenario) {
        return scenario.toBuilder().airspace(Airspace.free()).build().sightline(0);
    }

    private static List<Point> cumulative(Sightline line, double snr, double frameTime, double farthestKm) {
        return Chart.sample(
                farthestKm / POINTS,
                farthestKm,
                POINTS,
                km -> line.withBoundary(km * 1e3).cumulativePd(snr * line.relativeSnrAt(km * 1e3), frameTime));
    }

    static Fields shortfall(String id, String label, Infeasible none) {
        double required = none.scenario().range() / 1e3;
        double ceiling = Numbers.decibels(none.ceilingSnr());
        double needed = Numbers.decibels(none.neededSnr());
        double reach = required * Math.pow(10, -none.shortfallDb() / 40);
        return new Chart(
                        id,
                        label + "The best SNR against range",
                        "On the axis of the narrowest beam at the longest dwell. A design exists only where this is above the need.",
                        Scale.around(RANGE, 0, 1.2 * required),
                        Scale.around("SNR per integration (dB)", ceiling - 5, needed + 15))
                .add(
                        "Best SNR",
                        Style.LINE,
                        0,
                        Chart.sample(
                                reach / 3, 1.2 * required, 3 * POINTS, km -> ceiling + 40 * Math.log10(required / km)))
                .limitY("SNR needed", 1, needed)
                .limitX("Required range", 7, required)
                .mark("Farthest reach", 2, reach, needed)
                .fields();
    }

    public static List<Fields> simulation(Trials trials, int sector) {
        SimulationResult result = trials.results().get(sector);
        Outcome outcome = trials.answer().outcomes().get(sector);
        Scenario scenario = outcome.scenario();
        Sightline line = outcome instanceof Plan plan
                ? scenario.sightline(plan.margins().weakest().elevation())
                : inFreeSpace(scenario);
        double snr = outcome instanceof Plan plan
                ? plan.coverage().snrAt(plan.margins().weakest())
                : ((Optimum) outcome).evaluation().snr();
        double frameTime = outcome instanceof Plan plan
                ? plan.frameTime()
                : ((Optimum) outcome).design().frameTime();
        double farthest = result.farthestRange() / 1e3;
        String label = trials.answer().label(sector);
        Scale range = Scale.around(RANGE, 0, farthest);
        Chart check = new Chart(
                        "simulation-" + sector,
                        label + "Simulation against the model",
                        result.trials() + " targets in the weakest direction, each look drawn at signal level.",
                        range,
                        Scale.around("Cumulative Pd (probability)", 0, 1))
                .add("Model", Style.LINE, 0, cumulative(line, snr, frameTime, farthest))
                .add(
                        "Simulated",
                        Style.POINTS,
                        1,
                        Chart.sample(farthest / 30, farthest, 30, km -> result.shareDetectedBy(km * 1e3)))
                .limitX("Required range", 7, line.boundary() / 1e3);

        List<Point> steps = new ArrayList<>();
        for (int bin = 0; bin < HISTOGRAM_BINS; bin++) {
            double near = farthest * bin / HISTOGRAM_BINS;
            double far = farthest * (bin + 1) / HISTOGRAM_BINS;
            double density =
                    100 * (result.shareDetectedBy(near * 1e3) - result.shareDetectedBy(far * 1e3)) / (far - near);
            steps.add(new Point(near, density));
            steps.add(new Point(far, density));
        }
        Chart first = new Chart(
                        "first-detection-" + sector,
                        label + "Range of first detection",
                        "Where the same targets were first seen.",
                        range,
                        Scale.around(
                                "Targets (% per km)",
                                0, steps.stream().mapToDouble(Point::y).max().orElseThrow()))
                .add("Simulated", Style.LINE, 1, steps)
                .limitX("Required range", 7, line.boundary() / 1e3);
        return List.of(check.fields(), first.fields());
    }
}
