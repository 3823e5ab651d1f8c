package org.beamplan.design;

import org.beamplan.design.internal.BudgetSearch;
import org.beamplan.scenario.Scenario;

/** No design meets the requirements at any load: even a beam's axis lacks the SNR. */
public final class Infeasible implements Solution {
    private final Scenario scenario;
    private final Limit unmet;
    private final double neededSnr;
    private final double ceilingSnr;

    Infeasible(Scenario scenario) {
        this.scenario = scenario;
        double forSingleLook = Solver.singleLookSnr(scenario);
        neededSnr = BudgetSearch.leastSnr(scenario);
        unmet = neededSnr == forSingleLook ? Limit.SINGLE_LOOK_PD : Limit.CUMULATIVE_PD;
        ceilingSnr = BeamCurve.of(scenario).ceilingSnr();
    }

    @Override
    public Scenario scenario() {
        return scenario;
    }

    @Override
    public double load() {
        return Double.POSITIVE_INFINITY;
    }

    /** The requirement that needs the most SNR. */
    public Limit unmet() {
        return unmet;
    }

    /** The linear SNR that the weakest point needs. */
    public double neededSnr() {
        return neededSnr;
    }

    /** The linear on-axis SNR of the narrowest beam at the longest dwell. */
    public double ceilingSnr() {
        return ceilingSnr;
    }

    /** How far the ceiling is under the need, in dB. */
    public double shortfallDb() {
        return Math.max(0, 10 * Math.log10(neededSnr / ceilingSnr));
    }

    @Override
    public String toString() {
        return "No design meets " + unmet + ": the SNR is " + shortfallDb() + " dB short";
    }
}
