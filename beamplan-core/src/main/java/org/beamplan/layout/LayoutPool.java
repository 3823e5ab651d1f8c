package org.beamplan.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beamplan.scenario.Scenario;

/**
 * The layouts made so far for one radar and sector, for versions of a scenario that differ in range or cumulative Pd.
 * Only {@link #learn} changes it.
 */
final class LayoutPool {
    /** Stands in for the ratio where fixed rows could not cover, to steer the next try well clear. */
    private static final double FAILED_LOG_RATIO = 3;

    private static final int FEW_BEAMS = 50;

    private final List<Layout> layouts = new ArrayList<>();
    /** From the log of an edgeless load to the log of the real load's ratio to it. */
    private final NavigableMap<Double, Double> logRatios = new TreeMap<>();

    /** Makes a layout for the scenario, unless it has one already, and returns the least real load. */
    double learn(Scenario scenario) {
        Continuum continuum = new Continuum(scenario);
        double edgeless = Math.log(continuum.leastLoad());
        if (!continuum.isCoverable() || logRatios.containsKey(edgeless)) {
            return load(scenario);
        }
        layouts.add(LayoutSearch.run(continuum));
        double load = load(scenario);
        double real = Math.log(load);
        logRatios.put(edgeless, Double.isFinite(real) ? real - edgeless : FAILED_LOG_RATIO);
        return load;
    }

    /** Whether the beams are so few that load moves in steps, which estimates cannot follow. Layouts are then quick. */
    boolean isCoarse() {
        return layouts.stream().anyMatch(layout -> layout.size() < FEW_BEAMS);
    }

    /** What a new layout would probably reach. */
    double estimate(Scenario scenario) {
        double edgeless = new Continuum(scenario).leastLoad();
        double at = Math.log(edgeless);
        Map.Entry<Double, Double> below = logRatios.floorEntry(at);
        Map.Entry<Double, Double> above = logRatios.higherEntry(at);
        if (below == null || above == null) {
            return edgeless * Math.exp(below != null ? below.getValue() : above != null ? above.getValue() : 0.03);
        }
        double share = (at - below.getKey()) / (above.getKey() - below.getKey());
        return edgeless * Math.exp(below.getValue() + share * (above.getValue() - below.getValue()));
    }

    /** The least load that a layout at hand reaches; {@link #plan} gives no more. */
    double load(Scenario scenario) {
        BeamLaw law = new BeamLaw(scenario);
        FrameLaw frames = new FrameLaw(scenario);
        return layouts.stream()
                .mapToDouble(layout -> layout.timing(law, frames).load())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    PlanResult plan(Scenario scenario) {
        Continuum continuum = new Continuum(scenario);
        Direction corner = continuum.region.worstCorner();
        if (continuum.isBehindFace()) {
            return new Uncoverable(scenario, Uncoverable.Cause.BEHIND_FACE, corner, Double.POSITIVE_INFINITY);
        }
        if (!continuum.isCoverable()) {
            return new Uncoverable(scenario, Uncoverable.Cause.TOO_WEAK, corner, continuum.shortfall());
        }
        Layout best = layouts.stream()
                .map(layout -> Map.entry(
                        layout, layout.timing(continuum.law, continuum.frames).load()))
                .filter(timed -> Double.isFinite(timed.getValue()))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseGet(() -> LayoutSearch.run(continuum));
        return Plan.prove(continuum, best);
    }
}
