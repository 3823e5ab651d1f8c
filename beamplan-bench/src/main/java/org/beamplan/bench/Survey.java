package org.beamplan.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.beamplan.design.BeamCurve;
import org.beamplan.design.Optimum;
import org.beamplan.design.Solver;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Json;
import org.beamplan.scenario.Scenario;
import org.hipparchus.optim.nonlinear.vector.constrained.AbstractSQPOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerGM;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerS;

/** What JMH does not measure: how often each method reaches the optimum, at what cost, and the slowest input. */
public final class Survey {
    /** At this, the better of the two optimisers reaches all the paper's loads to 1e-5. */
    static final double SQP_TOLERANCE = 1e-5;

    private record Attempt(double load, int evaluations) {}

    private Survey() {}

    /** Prints one JSON object. */
    public static void main(String[] args) throws IOException {
        Fields results = new Fields()
                .put("beamplan", tally(Survey::ours))
                .put("hipparchusS", tally(scenario -> theirs(scenario, new SQPOptimizerS())))
                .put("hipparchusGm", tally(scenario -> theirs(scenario, new SQPOptimizerGM())))
                .put("slowest", slowest());
        System.out.print(Json.pretty(results));
    }

    private static Attempt ours(Scenario scenario) {
        Optimum optimum = Solver.solve(scenario).orElseThrow();
        return new Attempt(optimum.load(), optimum.evaluations());
    }

    private static Attempt theirs(Scenario scenario, AbstractSQPOptimizer optimiser) {
        HipparchusBaseline baseline = new HipparchusBaseline(scenario);
        return new Attempt(baseline.solve(optimiser, SQP_TOLERANCE), baseline.evaluations());
    }

    private static Fields tally(Function<Scenario, Attempt> method) throws IOException {
        Map<String, Scenario> scenarios = Cases.reference();
        Map<String, Double> optima = Cases.optima();
        int reached = 0;
        int paperReached = 0;
        double paperEvaluations = 0;
        for (Map.Entry<String, Double> optimum : optima.entrySet()) {
            Attempt attempt = method.apply(Objects.requireNonNull(scenarios.get(optimum.getKey())));
            int hit = Math.abs(attempt.load / optimum.getValue() - 1) < 1e-5 ? 1 : 0;
            reached += hit;
            if (optimum.getKey().startsWith("paper-")) {
                paperReached += hit;
                paperEvaluations += attempt.evaluations / 8.0;
            }
        }
        return new Fields()
                .put("cases", optima.size())
                .put("reached", reached)
                .put("paper_reached", paperReached)
                .put("paper_evaluations", paperEvaluations);
    }

    /** Over the corners of the limits, each from a new detector. Time grows with the looks that a target gets. */
    private static Fields slowest() {
        Scenario base = Cases.example("horizon-fence").scenario();
        Fields worst = new Fields();
        double most = 0;
        int tried = 0;
        for (Detector detector : cornerDetectors()) {
            for (double headroomDb : new double[] {1e-4, 0.1, 1, 3, 6, 10, 60}) {
                double scale = detector.floorSnr()
                        * Math.pow(10, headroomDb / 10)
                        / BeamCurve.of(base).ceilingSnr();
                long start = System.nanoTime();
                Detector fresh = Detector.of(
                        detector.model(),
                        detector.swerling(),
                        detector.falseAlarmProbability(),
                        detector.integrations());
                Solver.solve(base.withSnrTimes(scale).toBuilder()
                                .detector(fresh)
                                .cumulativePd(Scenario.MAX_REQUIRED_PROBABILITY)
                                .build())
                        .orElseThrow();
                double seconds = (System.nanoTime() - start) / 1e9;
                tried++;
                if (seconds > most) {
                    most = seconds;
                    worst.put("seconds", seconds)
                            .put("input", fresh + ", Pc 0.999999, " + headroomDb + " dB over the floor");
                }
            }
        }
        return worst.put("tried", tried);
    }

    private static List<Detector> cornerDetectors() {
        List<Detector> detectors = new ArrayList<>();
        for (DetectionModel model : DetectionModel.values()) {
            for (int swerling = model == DetectionModel.EXACT ? 0 : 1; swerling <= 4; swerling++) {
                for (double pfa : new double[] {1e-20, 1e-6, 5.1e-4, 1e-2}) {
                    detectors.add(Detector.of(model, Swerling.of(swerling), pfa, 1));
                    detectors.add(Detector.of(model, Swerling.of(swerling), pfa, Detector.MAX_INTEGRATIONS));
                }
            }
        }
        return detectors;
    }
}
