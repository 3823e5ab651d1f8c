import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.beamplan.files.ScenarioFile;
import org.beamplan.layout.Plan;
import org.beamplan.layout.PlanResult;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;

/**
 * Times a warm plan of each distinct part of the scenario files given, and with -Dreplans=true its replans. It prints
 * CSV, and compiles against the release too.
 */
final class WarmPlan {
    private static final double WARM_UP_SECONDS = 20;
    private static final double ONE_DB = Math.pow(10, 0.1);
    private static final double RANGE_STEP = 1.05;

    private record Timed(PlanResult result, double seconds) {}

    private WarmPlan() {}

    public static void main(String[] files) throws Exception {
        boolean replans = Boolean.getBoolean("replans");
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < WARM_UP_SECONDS * 1e9; i++) {
            // A stride, so that the compiler sees every kind of task.
            Scenario scenario = parts(files[i * 7 % files.length]).get(0);
            if (Planner.plan(scenario) instanceof Plan plan && replans) {
                Planner.replan(plan, scenario.withSnrTimes(ONE_DB));
            }
        }
        System.out.println("file,call,dwells,load,fresh_load,seconds,beams");
        for (String file : files) {
            for (Scenario scenario : parts(file)) {
                Timed fresh = timed(() -> Planner.plan(scenario));
                print(file, "plan", fresh, fresh.result());
                if (fresh.result() instanceof Plan plan && replans) {
                    for (Scenario changed : changes(scenario)) {
                        Timed again = timed(() -> Planner.replan(plan, changed));
                        print(file, "replan", again, Planner.plan(changed));
                    }
                }
            }
        }
    }

    private static List<Scenario> parts(String file) {
        List<Site.Part> parts = ScenarioFile.read(Path.of(file)).site().parts();
        return parts.stream()
                .map(Site.Part::twin)
                .distinct()
                .map(twin -> parts.get(twin).scenario())
                .toList();
    }

    private static List<Scenario> changes(Scenario scenario) {
        return List.of(
                scenario.withSnrTimes(ONE_DB),
                scenario.withSnrTimes(1 / ONE_DB),
                scenario.withRange(scenario.range() * RANGE_STEP),
                scenario.withRange(scenario.range() / RANGE_STEP));
    }

    private static Timed timed(Callable<PlanResult> call) throws Exception {
        long start = System.nanoTime();
        PlanResult result = call.call();
        return new Timed(result, (System.nanoTime() - start) / 1e9);
    }

    private static void print(String file, String call, Timed timed, PlanResult fresh) {
        Scenario scenario = fresh.scenario();
        String dwells = !scenario.radar().dwellTimeChoices().isEmpty()
                ? "listed"
                : scenario.radar().dwellTime().length() == 0 ? "pinned" : "free";
        System.out.println(Path.of(file).getFileName() + "," + call + "," + dwells + ","
                + timed.result().load() + "," + fresh.load() + "," + timed.seconds() + ","
                + (timed.result() instanceof Plan plan ? plan.beams().size() : 0));
    }
}
