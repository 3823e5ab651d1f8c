package org.beamplan.layout.internal.search;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.scenario.Scenario;

/** What a sector would cost at any range: its edgeless load, times the ratios that real plans have shown to it. */
public final class LoadCurve {
    /** What edges and whole beams add in a large sector, in ln(load). */
    public static final double USUAL_LOG_RATIO = 0.03;

    /** Stands in for the ratio where no layout was found, to steer the next try well clear. */
    private static final double FAILED_LOG_RATIO = 3;

    /** In ln(range). The edgeless load is worked out at such steps from the wanted range, and is straight between. */
    private static final double STEP = 0.05;

    /** An estimate within this share of the limit on beams may well pass it. */
    private static final double MOST_OF_LIMIT = 0.9;

    private final Scenario wanted;
    private final Map<Double, Double> logEdgeless;
    private final NavigableMap<Double, Double> realLoads;

    public LoadCurve(Scenario wanted) {
        this.wanted = wanted;
        logEdgeless = new ConcurrentHashMap<>();
        realLoads = new TreeMap<>();
    }

    public LoadCurve(LoadCurve other) {
        wanted = other.wanted;
        logEdgeless = other.logEdgeless;
        realLoads = new TreeMap<>(other.realLoads);
    }

    /** The edgeless load; infinite where a direction is out of reach, or the beams would be too many. */
    public static double edgeless(Scenario scenario) {
        Task task = new Task(scenario);
        if (!task.isCoverable()) {
            return Double.POSITIVE_INFINITY;
        }
        EdgelessModel model = new EdgelessModel(task);
        return model.beamCount() > MOST_OF_LIMIT * TooManyCells.LIMIT ? Double.POSITIVE_INFINITY : model.leastLoad();
    }

    public void learn(double range, double realLoad) {
        realLoads.put(range, realLoad);
    }

    public double estimate(double range) {
        Double known = realLoads.get(range);
        if (known != null) {
            return known;
        }
        double steps = steps(range);
        Double below = realLoads.floorKey(range);
        Double above = realLoads.higherKey(range);
        above = above != null && Double.isFinite(logEdgeless(steps(above))) ? above : null;
        double logRatio;
        if (below != null && above != null) {
            double share = (steps - steps(below)) / (steps(above) - steps(below));
            logRatio = (1 - share) * logRatio(below) + share * logRatio(above);
        } else if (above != null && Double.isInfinite(realLoads.getOrDefault(above, 0.0))) {
            logRatio = Math.max(USUAL_LOG_RATIO, FAILED_LOG_RATIO + steps - steps(above));
        } else {
            logRatio = below != null ? logRatio(below) : above != null ? logRatio(above) : USUAL_LOG_RATIO;
        }
        return Math.exp(logEdgeless(steps) + logRatio);
    }

    private double logRatio(double range) {
        double ratio = Math.log(realLoads.getOrDefault(range, 0.0)) - logEdgeless(steps(range));
        return Double.isFinite(ratio) ? ratio : FAILED_LOG_RATIO;
    }

    private double steps(double range) {
        return Math.log(range / wanted.range()) / STEP;
    }

    /** Steps are halved a few times where the longer end is out of reach, to find how far the reach goes. */
    private double logEdgeless(double steps) {
        for (double width = 1; width > 1e-2; width /= 2) {
            double lower = width * Math.floor(steps / width);
            double atLower = node(lower);
            if (lower == steps || Double.isInfinite(atLower)) {
                return atLower;
            } else if (Double.isFinite(node(lower + width))) {
                return atLower + (steps - lower) / width * (node(lower + width) - atLower);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double node(double steps) {
        return logEdgeless.computeIfAbsent(
                steps + 0.0, at -> Math.log(edgeless(wanted.withRange(wanted.range() * Math.exp(at * STEP)))));
    }
}
