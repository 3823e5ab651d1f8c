package org.beamplan.bench;

import java.util.concurrent.TimeUnit;
import org.beamplan.layout.Plan;
import org.beamplan.layout.Planner;
import org.beamplan.simulation.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The simulation, once warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 4)
@Fork(1)
public class SimulationBenchmark {
    private final Plan plan =
            Planner.plan(Cases.example("terminal-area").scenario()).orElseThrow();

    @Benchmark
    public double simulateMillion() {
        return Simulation.of(plan).withTrials(1_000_000).withThreads(1).run().cumulativePd();
    }
}
