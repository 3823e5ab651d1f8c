package org.beamplan.layout.internal.site;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beamplan.layout.internal.site.FormulaPlanner.SECTOR;
import static org.beamplan.layout.internal.site.FormulaPlanner.unheard;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamplan.layout.internal.site.FormulaPlanner.Priced;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteSearchTest {
    private static final Site SITE = Site.of(SECTOR).withMaxLoad(0.2);

    /** The radar equation, with a load of 0.1 at 100 km. */
    private static double law(Scenario each) {
        return 0.1 * Math.pow(each.range() / 1e5, 4) / gain(each);
    }

    private static double gain(Scenario scenario) {
        return scenario.radar().sensitivity().snr()
                / SECTOR.radar().sensitivity().snr();
    }

    private static Scenario first(PlannedSite<Priced> plan) {
        return plan.granted().get(0).scenario();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.97, 1, 1.03})
    void answersAreFreshPlansNearTheLimitWhetherReplansAreCheaperOrDearer(double replanFactor) {
        SiteSearch<Priced> search = new FormulaPlanner(SiteSearchTest::law, replanFactor).search(false);
        PlannedSite<Priced> over = search.plan(SITE, unheard());
        PlannedSite<Priced> longest = search.longestRange(SITE, unheard());
        PlannedSite<Priced> nearer = search.rangesThatFit(over, unheard()).orElseThrow();
        PlannedSite<Priced> stronger =
                search.sensitivityThatFits(over, unheard()).orElseThrow();

        assertThat(first(longest).range()).isBetween(118_750.0, 1e5 * Math.pow(2, 0.25));
        assertThat(List.of(longest, nearer, stronger)).allSatisfy(plan -> {
            assertThat(plan.load()).isBetween(0.196, 0.2);
            assertThat(plan.granted().get(0).seed()).isNull();
        });
        assertThat(first(nearer).range() % 100).isZero();
        assertThat(Math.IEEEremainder(10 * Math.log10(gain(first(stronger))), 0.01))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void aRemedyNearByTakesOneFreshPlan() {
        FormulaPlanner planner = new FormulaPlanner(each -> 0.1 * Math.pow(each.range() / 1e5, 6), 1);
        SiteSearch<Priced> search = planner.search(false);
        PlannedSite<Priced> over = search.plan(Site.of(SECTOR.withRange(117e3)).withMaxLoad(0.2), unheard());

        assertThat(search.rangesThatFit(over, unheard()).orElseThrow().load()).isBetween(0.196, 0.2);
        assertThat(planner.freshPlans()).isEqualTo(2);
    }

    @Test
    void aSensitivityForRangesThatGiveWayIsThatWhichTheLeastNeed() {
        SiteSearch<Priced> search = new FormulaPlanner(SiteSearchTest::law, 1.03).search(false);
        Site site = Site.of(List.of(Demand.of("", SECTOR).withMinRange(100e3)), 0.05);
        PlannedSite<Priced> stronger = search.sensitivityThatFits(search.plan(site, unheard()), unheard())
                .orElseThrow();

        assertThat(gain(first(stronger))).isBetween(2.0, 2 / 0.95);
        assertThat(stronger.withinBudget()).isTrue();
        assertThat(stronger.wanted().get(0).scenario().range()).isEqualTo(SECTOR.range());
    }

    @Test
    void replansFindATiltThatTheEstimateMissesAndAFreshPlanMustConfirmIt() {
        double estimated = toDegrees(TiltSearch.byEstimate(SITE));
        ToDoubleFunction<Scenario> bowl =
                each -> 0.1 + 1e-3 * Math.abs(toDegrees(each.radar().tilt()) - estimated - 4);
        FormulaPlanner planner = new FormulaPlanner(bowl, 1);
        PlannedSite<Priced> plan = planner.search(true).plan(SITE, unheard());

        assertThat(toDegrees(plan.site().tilt())).isCloseTo(estimated + 4, within(1e-9));
        assertThat(plan.granted().get(0).seed()).isNull();
        assertThat(planner.freshPlans()).isEqualTo(2);

        FormulaPlanner flattering = new FormulaPlanner(
                each -> 0.1 + 1e-3 * Math.abs(toDegrees(each.radar().tilt()) - estimated), 0.5);
        assertThat(flattering.search(true).plan(SITE, unheard()).load()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void remediesAtTheBestTiltDoNotSearchForItAgainAndStillFit() {
        FormulaPlanner planner = new FormulaPlanner(SiteSearchTest::law, 1);
        SiteSearch<Priced> search = planner.search(true);
        PlannedSite<Priced> over = search.plan(SITE, unheard());
        planner.made.clear();
        PlannedSite<Priced> nearer = search.rangesThatFit(over, unheard()).orElseThrow();

        assertThat(planner.made).hasSizeLessThanOrEqualTo(4);
        assertThat(search.plan(nearer.site(), unheard()).withinBudget()).isTrue();
    }

    @Test
    void eachPartIsReplannedFromTheOneMostLikeIt() {
        Demand low =
                Demand.of("low", SECTOR.toBuilder().sector(degrees(-1, 1, 0, 4)).build());
        Demand high = Demand.of(
                "high", SECTOR.toBuilder().sector(degrees(-1, 1, 4, 20)).build());
        Interval round = new Interval(0, 2 * Math.PI);
        List<Double> four = List.of(0.0, toRadians(90), toRadians(180), toRadians(270));
        List<Double> three = List.of(0.0, toRadians(120), toRadians(240));
        SiteSearch<Priced> search = new FormulaPlanner(SiteSearchTest::law, 1).search(false);
        PlannedSite<Priced> before =
                search.plan(Site.ofFaces(four, List.of(low, high), List.of(round, round), 9), unheard());
        PlannedSite<Priced> after =
                search.replan(before, Site.ofFaces(three, List.of(high, low), List.of(round, round), 9), unheard());

        assertThat(after.granted())
                .hasSize(6)
                .allSatisfy(plan -> assertThat(plan.seed())
                        .extracting(seed -> seed.scenario().sector().elevation())
                        .isEqualTo(plan.scenario().sector().elevation()));
    }

    @Test
    void aReplanKeepsItsTiltUntilAnotherIsClearlyBetter() {
        SiteSearch<Priced> search = new FormulaPlanner(SiteSearchTest::law, 1).search(true);
        PlannedSite<Priced> before = search.plan(SITE, unheard());
        Site nudged = Site.of(SECTOR.toBuilder().sector(degrees(-20, 20, 2, 18)).build());
        Site raised =
                Site.of(SECTOR.toBuilder().sector(degrees(-20, 20, 40, 56)).build());

        assertThat(search.replan(before, nudged, unheard()).site().tilt())
                .isEqualTo(before.site().tilt());
        assertThat(toDegrees(search.replan(before, raised, unheard()).site().tilt()))
                .isCloseTo(48, within(2.0));
    }

    @Test
    void theEstimatedLongestRangeFillsTheBudgetWhateverRangeWasGiven() {
        SiteSearch<Priced> search = new FormulaPlanner(SiteSearchTest::law, 1).search(true);
        Site near = search.roughlyLongestRange(Site.of(SECTOR.withRange(3e3)).withMaxLoad(0.1));
        Site far = search.roughlyLongestRange(Site.of(SECTOR.withRange(3e6)).withMaxLoad(0.1));

        assertThat(Estimates.load(near)).isBetween(0.0999, 0.1).isEqualTo(Estimates.load(far));
        assertThat(near.tilt()).isEqualTo(far.tilt());
    }

    @Test
    void theShareDoneRisesWithEachPartAndEndsAtOne() {
        List<Double> shares = new ArrayList<>();
        Site four = Site.of(
                List.of(1, 2, 3, 4).stream()
                        .map(i -> Demand.of("s" + i, SECTOR))
                        .toList(),
                9);
        new FormulaPlanner(SiteSearchTest::law, 1).search(false).plan(four, Progress.reportingTo(shares::add));

        assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
    }
}
