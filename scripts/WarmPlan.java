import java.nio.file.Path;
import java.util.Arrays;
import org.beamplan.files.ScenarioFile;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Scenario;

/** Prints the median seconds of a warm plan. It uses only the first release's API, so any build can run it. */
final class WarmPlan {
    private static final int WARM_UPS = 12;
    private static final int RUNS = 11;

    private WarmPlan() {}

    public static void main(String[] args) {
        Scenario scenario = ScenarioFile.read(Path.of(args[0])).scenario();
        double[] seconds = new double[WARM_UPS + RUNS];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            Planner.plan(scenario).orElseThrow();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds, WARM_UPS, seconds.length);
        System.out.println(seconds[WARM_UPS + RUNS / 2]);
    }
}
