package org.beamplan.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.design.Budget;
import org.beamplan.design.PreparedSolver;
import org.beamplan.design.Solver;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.detection.Track;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerGM;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerS;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The idealised solver, as the mean over the paper's eight cases. Only the detectors are prepared beforehand. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
@OperationsPerInvocation(8)
public class SolveBenchmark {
    private final List<Scenario> barton = Cases.paper();
    private final List<Scenario> exact =
            barton.stream().map(SolveBenchmark::withExactLaw).toList();
    private final List<Scenario> tracked = exact.stream()
            .map(each -> each.withDetector(each.detector().withTrack(new Track(2, 3))))
            .toList();

    /** Swerling 2 and 4 cannot be correlated, so all eight face Swerling 1. */
    private final List<Scenario> correlated = exact.stream()
            .map(each -> each.withDetector(Detector.of(DetectionModel.EXACT, Swerling.CASE_1, 1e-6, 4)
                    .withTrack(new Track(3, 5))
                    .withCorrelatedScans(true)))
            .toList();

    private final List<PreparedSolver> prepared =
            barton.stream().map(PreparedSolver::of).toList();
    private final List<Demand> sectors = IntStream.range(0, 16)
            .mapToObj(i -> Demand.of("sector " + i, barton.get(i % 8).withRange(30e3 + 1e3 * i))
                    .withMinRange(15e3)
                    .withWeight(1 + i % 3))
            .toList();
    /** Halfway between the least and the wanted ranges' loads, so that the ranges must be chosen. */
    private final double budget = sectors.stream()
                    .mapToDouble(demand -> Solver.solve(demand.scenario()).load()
                            + Solver.solve(demand.scenario().withRange(demand.minRange()))
                                    .load())
                    .sum()
            / 2;

    private int step;

    private static Scenario withExactLaw(Scenario scenario) {
        Detector old = scenario.detector();
        return scenario.toBuilder()
                .detector(Detector.of(
                        DetectionModel.EXACT, old.swerling(), old.falseAlarmProbability(), old.integrations()))
                .build();
    }

    private static double total(List<Scenario> scenarios, ToDoubleFunction<Scenario> load) {
        double sum = 0;
        for (Scenario scenario : scenarios) {
            sum += load.applyAsDouble(scenario);
        }
        return sum;
    }

    @Benchmark
    public double barton() {
        return total(barton, scenario -> Solver.solve(scenario).load());
    }

    @Benchmark
    public double exact() {
        return total(exact, scenario -> Solver.solve(scenario).load());
    }

    @Benchmark
    public double track() {
        return total(tracked, scenario -> Solver.solve(scenario).load());
    }

    @Benchmark
    public double correlatedTrack() {
        return total(correlated, scenario -> Solver.solve(scenario).load());
    }

    /** The range changes on every call, from 40 to 60 km, and building the new scenario is counted. */
    @Benchmark
    public double prepared() {
        double range = 40e3 + 20 * (step++ % 1000);
        double sum = 0;
        for (int i = 0; i < barton.size(); i++) {
            sum += prepared.get(i).solve(barton.get(i).withRange(range)).load();
        }
        return sum;
    }

    @Benchmark
    public double hipparchusS() {
        return total(
                barton, scenario -> new HipparchusBaseline(scenario).solve(new SQPOptimizerS(), Survey.SQP_TOLERANCE));
    }

    @Benchmark
    public double hipparchusGm() {
        return total(
                barton, scenario -> new HipparchusBaseline(scenario).solve(new SQPOptimizerGM(), Survey.SQP_TOLERANCE));
    }

    @Benchmark
    public double longestRange() {
        return total(barton, scenario -> Budget.longestRange(scenario).load());
    }

    @Benchmark
    @OperationsPerInvocation(1)
    public double sixteenSectors() {
        return Budget.share(sectors, budget).utility();
    }
}
