import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.beamplan.files.ScenarioFile;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.search.Layout;
import org.beamplan.layout.internal.search.LayoutSearch;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;

/**
 * Searches each distinct part of the scenario files given with five seeds, and prints CSV. The parts of the first file are
 * also searched after six changes too small to matter, and replanned from each seed's layout after a change of 1 dB.
 */
final class SeededPlan {
    private static final int SEEDS = 5;
    private static final int NUDGES = 6;
    private static final double NUDGE_DB = 1e-4;

    private SeededPlan() {}

    public static void main(String[] files) {
        System.out.println("file,part,call,load,seconds,beams");
        // The first file comes last, when the compiler has done its work.
        for (int index = files.length - 1; index >= 0; index--) {
            Path file = Path.of(files[index]);
            List<Site.Part> parts = ScenarioFile.read(file).site().parts();
            List<Integer> distinct =
                    parts.stream().map(Site.Part::twin).distinct().toList();
            for (int part = 0; part < distinct.size(); part++) {
                search(
                        file.getFileName() + "," + part,
                        parts.get(distinct.get(part)).scenario(),
                        index == 0);
            }
        }
    }

    private static void search(String name, Scenario scenario, boolean isChanged) {
        for (int i = 0; i < SEEDS; i++) {
            int seed = i;
            Layout layout = timed(name + ",plan", () -> LayoutSearch.run(new Task(scenario), seed));
            if (isChanged) {
                timed(name + ",replan", () -> LayoutSearch.runFrom(layout, stronger(scenario, seed % 2 * 2 - 1)));
            }
        }
        for (int i = 1; isChanged && i <= NUDGES; i++) {
            double decibels = i * NUDGE_DB;
            timed(name + ",nudge", () -> LayoutSearch.run(stronger(scenario, decibels), 0));
        }
    }

    private static Task stronger(Scenario scenario, double decibels) {
        return new Task(scenario.withSnrTimes(Math.pow(10, decibels / 10)));
    }

    private static Layout timed(String name, Supplier<Layout> search) {
        long start = System.nanoTime();
        Layout layout = search.get();
        System.out.println(name + "," + layout.load() + "," + (System.nanoTime() - start) / 1e9 + ","
                + layout.beams().size());
        return layout;
    }
}
