package org.beamplan.layout.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beamplan.layout.internal.site.FormulaPlanner.SECTOR;
import static org.beamplan.layout.internal.site.FormulaPlanner.unheard;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamplan.layout.internal.site.FormulaPlanner.Priced;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;
import org.junit.jupiter.api.Test;

class SharingTest {
    private static final double LEAST = 90e3;

    private static double fourthPower(Scenario each) {
        return 0.1 * Math.pow(each.range() / 1e5, 4);
    }

    private static Sharing.Claim<Priced> claim(double weight, int count, FormulaPlanner planner) {
        Demand demand = Demand.of("", SECTOR).withMinRange(LEAST).withWeight(weight);
        return new Sharing.Claim<>(demand, count, new RangePlans<>(demand, planner, List.of()));
    }

    /** With loads in r⁴ and a utility straight in r, Lagrange's condition makes each r³ proportional to its weight. */
    @Test
    void rangesAreThoseOfTheClosedFormAndTwinsCountInLoadAndUtility() {
        FormulaPlanner planner = new FormulaPlanner(SharingTest::fourthPower, 1);
        double budget = 0.1 * (3 * Math.pow(1.0, 4) + Math.pow(1.3, 4));
        List<Priced> plans = new Sharing<>(List.of(claim(1, 3, planner), claim(Math.pow(1.3, 3), 1, planner)))
                .grant(budget, unheard());
        double utility = 3 * plans.get(0).scenario().range()
                + Math.pow(1.3, 3) * plans.get(1).scenario().range();

        assertThat(3 * plans.get(0).load() + plans.get(1).load()).isBetween(0.999 * budget, budget);
        assertThat(utility / (3 * 100e3 + Math.pow(1.3, 3) * 130e3)).isCloseTo(1, within(1e-3));
        assertThat(planner.freshPlans()).isEqualTo(2);
    }

    @Test
    void wantedRangesThatFitAreGrantedWithNoFurtherPlan() {
        FormulaPlanner planner = new FormulaPlanner(SharingTest::fourthPower, 1);
        List<Priced> plans = new Sharing<>(List.of(claim(1, 2, planner))).grant(0.2 * Math.pow(1.5, 4), unheard());

        assertThat(plans.get(0).scenario().range()).isEqualTo(SECTOR.range());
        assertThat(planner.made).hasSize(1);
    }

    @Test
    void theVerdictOnTheLeastRangesIsThatOfFreshPlans() {
        double least = 0.1 * Math.pow(0.9, 4);
        for (double budget : new double[] {least, least / 2}) {
            List<Priced> plans = new Sharing<>(List.of(claim(1, 1, new FormulaPlanner(SharingTest::fourthPower, 1.05))))
                    .grant(budget, unheard());

            assertThat(plans.get(0).scenario().range()).isEqualTo(LEAST);
            assertThat(plans.get(0).load()).isCloseTo(least, within(1e-15));
        }
    }

    @Test
    void loadsThatMoveInStepsNeverPassTheBudget() {
        ToDoubleFunction<Scenario> stairs = each -> Math.ceil(fourthPower(each) / 0.01) * 0.01;
        for (double budget = 0.163; budget < 0.9; budget += 0.071) {
            FormulaPlanner planner = new FormulaPlanner(stairs, 1);
            List<Priced> plans =
                    new Sharing<>(List.of(claim(1, 1, planner), claim(2, 1, planner))).grant(budget, unheard());

            assertThat(plans.get(0).load() + plans.get(1).load()).isBetween(budget - 0.02, budget);
        }
    }
}
