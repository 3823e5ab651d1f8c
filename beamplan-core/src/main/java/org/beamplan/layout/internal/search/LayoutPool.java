package org.beamplan.layout.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.scenario.Scenario;

/**
 * The layouts made so far for one radar and sector, for versions of a scenario that differ in range or cumulative Pd.
 * Only {@link #layOut} changes it.
 */
public final class LayoutPool {
    /** Stands in for the ratio where fixed rows could not cover, to steer the next try well clear. */
    private static final double FAILED_LOG_RATIO = 3;

    /** What edges and whole beams add in a large sector. */
    private static final double USUAL_LOG_RATIO = 0.03;

    private static final int FEW_BEAMS = 50;

    private final List<Layout> layouts = new ArrayList<>();
    /** From the log of an edgeless load to the log of the real load's ratio to it. */
    private final NavigableMap<Double, Double> logRatios = new TreeMap<>();

    /** Makes a layout for the scenario, unless it has one already, and returns the least real load. */
    public double layOut(Scenario scenario) {
        Task task = new Task(scenario);
        double edgeless = Math.log(EdgelessModel.leastLoad(task));
        if (!task.isCoverable() || logRatios.containsKey(edgeless)) {
            return load(task);
        }
        layouts.add(LayoutSearch.run(task));
        double load = load(task);
        double real = Math.log(load);
        logRatios.put(edgeless, Double.isFinite(real) ? real - edgeless : FAILED_LOG_RATIO);
        return load;
    }

    /** Whether the beams are so few that load moves in steps, which estimates cannot follow. Layouts are then quick. */
    public boolean isCoarse() {
        return layouts.stream().anyMatch(layout -> layout.size() < FEW_BEAMS);
    }

    /** What a new layout would probably reach. */
    public double estimate(Scenario scenario) {
        double edgeless = EdgelessModel.leastLoad(new Task(scenario));
        double at = Math.log(edgeless);
        Map.Entry<Double, Double> below = logRatios.floorEntry(at);
        Map.Entry<Double, Double> above = logRatios.higherEntry(at);
        if (below == null || above == null) {
            return edgeless
                    * Math.exp(below != null ? below.getValue() : above != null ? above.getValue() : USUAL_LOG_RATIO);
        }
        double share = (at - below.getKey()) / (above.getKey() - below.getKey());
        return edgeless * Math.exp(below.getValue() + share * (above.getValue() - below.getValue()));
    }

    /** The least load that a layout at hand reaches; {@link #best} gives no more. */
    public double load(Scenario scenario) {
        return load(new Task(scenario));
    }

    private double load(Task task) {
        return layouts.stream()
                .filter(layout -> task.isCoverable())
                .mapToDouble(layout ->
                        layout.timing(task).load() * task.scenario.detector().loadFactor())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The cheapest layout at hand for a task that can be covered, or a new one if none serves it. */
    public Layout best(Task task) {
        return layouts.stream()
                .map(layout -> Map.entry(layout, layout.timing(task).load()))
                .filter(timed -> Double.isFinite(timed.getValue()))
                .min(Comparator.comparingDouble(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .orElseGet(() -> LayoutSearch.run(task));
    }
}
