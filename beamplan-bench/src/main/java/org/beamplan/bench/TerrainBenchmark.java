package org.beamplan.bench;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.beamplan.files.ScenarioFile;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The boundary over terrain, and its bound over a box. As a program, it reads and traces a scenario for terrain.py. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class TerrainBenchmark {
    private static final double BOX = Math.toRadians(3);

    @Param("examples/terrain/hill-site.yaml")
    public String file = "";

    private final SplittableRandom random = new SplittableRandom(1);

    @SuppressWarnings("NullAway.Init")
    private Scenario scenario;

    public static void main(String[] arguments) {
        for (Site.Part part : ScenarioFile.read(Path.of(arguments[0])).site().parts()) {
            System.out.println(part.scenario().boundary(0, 0));
        }
    }

    @Setup
    public void read() {
        scenario = ScenarioFile.read(Path.of(file)).site().parts().get(0).scenario();
    }

    private double azimuth() {
        return scenario.sector().azimuth().at(random.nextDouble());
    }

    /** The lowest third of the sector, where the ground is. */
    private double elevation() {
        return scenario.sector().elevation().orElseThrow().at(random.nextDouble() / 3);
    }

    @Benchmark
    public double boundary() {
        return scenario.boundary(azimuth(), elevation());
    }

    @Benchmark
    public double longestInThreeDegreesSquare() {
        double left = azimuth();
        double bottom = elevation();
        return scenario.longestBoundary(left, left + BOX, bottom, bottom + BOX);
    }
}
