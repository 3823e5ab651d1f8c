package org.beamplan.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Face;
import org.beamplan.layout.Plan;
import org.beamplan.layout.Scan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.scenario.Scenario;
import org.beamplan.simulation.Simulation;
import org.beamplan.simulation.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The simulation can fail on every example that has real beams, with its default of 100,000 trials. */
class ExampleSimulationTest {
    /** In widths. */
    private static final double NUDGE = 0.25;

    /** Three that between them have terrain, rain, fan beams and rows; or with -DallExamples, all. */
    static Stream<File> examples() {
        Set<String> usual = Set.of("valley-drones.yaml", "fan-beam.yaml", "horizon-fence.yaml");
        return Stream.of(new File("../examples").listFiles((folder, name) -> name.endsWith(".yaml")))
                .filter(file -> !file.getName().equals("paper-bars.yaml"))
                .filter(file -> Boolean.getBoolean("allExamples") || usual.contains(file.getName()))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("examples")
    @Tag("long")
    void aPlanHoldsButNotWithHalfADecibelOffOrOneBeamMovedOrDropped(File example) {
        ScenarioFile file = ScenarioFile.read(example.toPath());
        Plan plan = file.planner().plan(file.site()).granted().get(0).orElseThrow();
        Scenario scenario = plan.scenario();
        assertThat(verdict(scenario, plan.beams(), plan)).isEqualTo(Verdict.HOLDS);
        assertThat(verdict(scenario.withSnrTimes(Math.pow(10, -0.05)), plan.beams(), plan))
                .as("half a decibel off")
                .isEqualTo(Verdict.FAILS);

        Face face = Face.of(scenario.radar());
        Function<Beam, double[]> fromWeakest = beam -> new double[] {
            (face.u(beam.axis()) - face.u(plan.weakest())) / beam.width(),
            (face.v(beam.axis()) - face.v(plan.weakest())) / beam.elevationWidth()
        };
        ToDoubleFunction<Beam> distance =
                beam -> Math.hypot(fromWeakest.apply(beam)[0], fromWeakest.apply(beam)[1]);
        List<Beam> beams = new ArrayList<>(plan.beams());
        Beam nearest = Collections.min(beams, Comparator.comparingDouble(distance));
        beams.remove(nearest);
        assertThat(verdict(scenario, beams, plan)).as("a beam dropped").isEqualTo(Verdict.FAILS);

        double away = NUDGE / distance.applyAsDouble(nearest);
        Direction moved = face.direction(
                face.u(nearest.axis()) + away * fromWeakest.apply(nearest)[0] * nearest.width(),
                face.v(nearest.axis()) + away * fromWeakest.apply(nearest)[1] * nearest.elevationWidth());
        beams.add(new Beam(moved, nearest.width(), nearest.dwellTime(), nearest.elevationWidth()));
        assertThat(verdict(scenario, beams, plan)).as("a beam moved").isEqualTo(Verdict.FAILS);
    }

    /** With the hints that the command gives, and no promise. */
    private static Verdict verdict(Scenario scenario, List<Beam> beams, Plan plan) {
        Scan scan = Scan.of(scenario, beams, plan.frameTime());
        ScanCheck check = ScanCheck.of(scan);
        return Simulation.of(
                        scan,
                        List.of(check.margins().weakest(), check.coverage().weakest()))
                .run()
                .verdict();
    }
}
