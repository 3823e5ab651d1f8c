package org.beamplan.bench;

import java.util.concurrent.TimeUnit;
import org.beamplan.layout.Plan;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Scenario;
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

/** The planner with its proof, and the simulation, once warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 4)
@Fork(1)
public class PlanBenchmark {
    /** The terminal area with beams narrower by the root of ten, dwells a tenth as long, and the load as before. */
    private static final String[] TEN_TIMES_THE_BEAMS = {
        "radar.beam_width.min=0.5376 deg",
        "radar.sensitivity.beam_width=0.5376 deg",
        "radar.dwell_time.min=0.1 ms",
        "radar.sensitivity.dwell_time=0.1 ms"
    };

    private final Scenario terminal = Cases.example("terminal-area").scenario();
    private final Scenario tenfold =
            Cases.example("terminal-area").with(TEN_TIMES_THE_BEAMS).scenario();
    private final Plan plan = Planner.plan(terminal).orElseThrow();

    @Benchmark
    public double plan() {
        return Planner.plan(terminal).load();
    }

    @Benchmark
    public double planTenfold() {
        return Planner.plan(tenfold).load();
    }

    @Benchmark
    public double simulateMillion() {
        return Simulation.of(plan).withTrials(1_000_000).withThreads(1).run().cumulativePd();
    }
}
