package org.beamplan.design.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.beamplan.design.BeamCurve;
import org.beamplan.detection.ClosureCurve;
import org.beamplan.internal.Crossing;
import org.beamplan.internal.Loads;
import org.beamplan.scenario.Scenario;

/**
 * The hardest version of a scenario that fits a budget, or the easiest version if none does. No search starts from the
 * value that it replaces, so that value cannot sway the answer.
 */
public final class BudgetSearch {
    /** In metres. With cumulative Pd required, load does not fall to zero with range, so a search must stop. */
    private static final double SHORTEST_RANGE = 1;

    private static final double LEAST_HEADROOM = 1e-7;
    private static final double MOST_HEADROOM = 50;
    private static final double USUAL_HEADROOM = 3;
    private static final double TOLERANCE = 1e-9;

    private final ToDoubleFunction<Scenario> load;
    private final double budget;
    private final double tolerance;

    public BudgetSearch(ToDoubleFunction<Scenario> load, double budget) {
        this(load, budget, TOLERANCE);
    }

    public BudgetSearch(ToDoubleFunction<Scenario> load, double budget, double tolerance) {
        this.load = load;
        this.budget = budget;
        this.tolerance = tolerance;
    }

    /** The SNR below which no frame time meets the requirements and keeps the margin. */
    public static double leastSnr(Scenario scenario) {
        double forOneLook = scenario.singleLookPd().isEmpty()
                ? 0
                : scenario.detector().snrFor(scenario.singleLookPd().getAsDouble());
        return scenario.margin() * Math.max(floorSnr(scenario), forOneLook);
    }

    /** The SNR at or below which no frame time gives the required cumulative Pd; 0 if none is required. */
    public static double floorSnr(Scenario scenario) {
        return scenario.cumulativePd().isPresent()
                ? ClosureCurve.of(scenario.detector(), scenario.cumulativePd().getAsDouble())
                        .floorSnr()
                : 0;
    }

    public Scenario longestRange(Scenario scenario) {
        double headroomAtShortest = Math.max(2 * LEAST_HEADROOM, headroom(scenario.withRange(SHORTEST_RANGE)));
        return leastHeadroom(
                headroom -> scenario.withRange(SHORTEST_RANGE * Math.exp((headroomAtShortest - headroom) / 4)),
                headroomAtShortest);
    }

    public Scenario leastSensitivity(Scenario scenario) {
        double present = headroom(scenario);
        return leastHeadroom(headroom -> scenario.withSnrTimes(Math.exp(headroom - present)), MOST_HEADROOM);
    }

    public Scenario highestCumulativePd(Scenario scenario) {
        double min = Scenario.MIN_REQUIRED_PROBABILITY;
        double max = Scenario.MAX_REQUIRED_PROBABILITY;
        // In ln(-ln(1 - Pc)), against which the log of the load is nearly straight. The ends are clamped, so are exact.
        return hardest(
                x -> scenario.toBuilder()
                        .cumulativePd(Math.max(min, Math.min(max, -Math.expm1(-Math.exp(x)))))
                        .build(),
                0.5,
                Math.log(-Math.log1p(-min)) - TOLERANCE,
                Math.log(-Math.log1p(-max)) + TOLERANCE);
    }

    /** The sectors with the shortest {@link FrameLimits} at which their loads together fit. */
    public List<Scenario> quickestUpdate(List<Scenario> sectors) {
        FrameLimits limits = new FrameLimits(sectors.stream());
        DoubleFunction<List<Scenario>> version = logRate -> sectors.stream()
                .map(sector -> limits.scaled(sector, Math.exp(-logRate), seconds -> seconds))
                .toList();
        return version.apply(lastThatFits(
                logRate -> version.apply(logRate).stream().mapToDouble(load).sum(),
                0,
                -Math.log(limits.span().max()) - TOLERANCE,
                -Math.log(limits.span().min()) + TOLERANCE));
    }

    private static double headroom(Scenario scenario) {
        return Math.log(BeamCurve.of(scenario).ceilingSnr() / leastSnr(scenario));
    }

    /** Load is infinite at no headroom, so the search runs on the headroom's logarithm. */
    private Scenario leastHeadroom(DoubleFunction<Scenario> atHeadroom, double most) {
        return hardest(
                x -> atHeadroom.apply(Math.min(most, Math.exp(-x))),
                -Math.log(USUAL_HEADROOM),
                -Math.log(most) - TOLERANCE,
                -Math.log(LEAST_HEADROOM));
    }

    private Scenario hardest(DoubleFunction<Scenario> version, double start, double min, double max) {
        return version.apply(lastThatFits(x -> load.applyAsDouble(version.apply(x)), start, min, max));
    }

    private double lastThatFits(DoubleUnaryOperator loadAt, double start, double min, double max) {
        DoubleUnaryOperator excess = x -> Math.log(loadAt.applyAsDouble(x) / budget);
        OptionalDouble found = Crossing.lastAtOrBelowZero(excess, start, min, max, tolerance);
        if (found.isEmpty()) {
            // A load that is flat from the easy end may be over the budget by rounding alone.
            found = Crossing.lastAtOrBelowZero(
                    x -> excess.applyAsDouble(x) - Loads.ROUNDING / 2, min, min, max, tolerance);
        }
        return found.orElse(min);
    }
}
