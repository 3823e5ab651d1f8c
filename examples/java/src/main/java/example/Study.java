package example;

import java.nio.file.Path;
import java.util.Locale;
import org.beamplan.design.Optimum;
import org.beamplan.design.Solution;
import org.beamplan.design.Solver;
import org.beamplan.design.TradeOff;
import org.beamplan.files.ScenarioFile;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/** Solves a scenario and reads a sweep. From Beamplan's folder: {@code mvn -q -f examples/java compile exec:java}. */
public final class Study {
    private Study() {}

    public static void main(String[] args) {
        Scenario scenario =
                ScenarioFile.read(Path.of("examples/paper-sector.yaml")).scenario();
        Optimum optimum = Solver.solve(scenario).orElseThrow();
        System.out.printf(
                Locale.ROOT, "%s: load %.4f%n", optimum.withinBudget() ? "optimal" : "over-budget", optimum.load());

        for (Solution row : TradeOff.loadAgainstRange(scenario, new Interval(40e3, 60e3), 3)) {
            System.out.printf(Locale.ROOT, "%.0f km: %.4f%n", row.scenario().range() / 1e3, row.load());
        }
    }
}
