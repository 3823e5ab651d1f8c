package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Answers that a user will type back, and tasks on which the planner once gave answers that an engineer would call wrong. */
class RemediesTest {
    private static JsonNode plan(String name, String... more) {
        return Run.json(Stream.concat(Stream.of("plan", CheckCommandTest.PLANS + name + ".yaml"), Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    @Tag("long")
    void aFreshPlanAtTheLongestRangeFits() {
        JsonNode longest = plan("maximize-then-over-budget", "--maximize=range");
        assertThat(longest.get("load").asDouble()).isBetween(0.98 * 0.00219, 0.00219);
        assertThat(plan(
                                "maximize-then-over-budget",
                                "--set=require.range=" + longest.get("range_m").asDouble() / 1000 + "km")
                        .get("load"))
                .isEqualTo(longest.get("load"));
    }

    @Test
    @Tag("long")
    void aPlanAtEitherRemedyFitsAndSolveCallsItsOwnIdealised() {
        JsonNode over = plan("remedy-does-not-fit");
        assertThat(over.get("status").asString()).isEqualTo("infeasible");
        assertThat(plan("remedy-does-not-fit", "--set=require.range=" + over.get("range_that_fits_m") + "m")
                        .get("load")
                        .asDouble())
                .isBetween(0.97, 1.0);
        double watts = 10 * Math.pow(10, over.get("sensitivity_that_fits_db").asDouble() / 10);
        assertThat(plan("remedy-does-not-fit", "--set=radar.link_budget.average_power=" + watts + "W")
                        .get("load")
                        .asDouble())
                .isBetween(0.97, 1.0);
        assertThat(Run.of("solve", CheckCommandTest.PLANS + "remedy-does-not-fit.yaml")
                        .words())
                .contains("In the idealised model, any one of these would fit");
    }

    @Test
    @Tag("long")
    void barsThatFallShortAreNoWorseThanStraightRowsAndNotCalledInfeasible() {
        JsonNode result = plan("bars-shortfall-overstated");
        assertThat(result.get("status").asString()).isEqualTo("no-layout-found");
        assertThat(result.get("shortfall_db").asDouble()).isBetween(0.0, 0.6);
    }

    @Test
    void withAPinnedDwellALongerRangeCostsNoLess() {
        assertThat(plan("pinned-dwell-jumps").get("load").asDouble())
                .isLessThan(0.002261)
                .isLessThanOrEqualTo(plan("pinned-dwell-jumps", "--set=require.range=24860m")
                        .get("load")
                        .asDouble());
    }

    @Test
    void withAPinnedDwellAShorterRangeCostsAtMostTwoPerCentMore() {
        double nearer = plan("pinned-dwell-jumps", "--set=require.range=24342m")
                .get("load")
                .asDouble();
        double farther = plan("pinned-dwell-jumps", "--set=require.range=24344m")
                .get("load")
                .asDouble();
        assertThat(nearer).isLessThanOrEqualTo(1.02 * farther);
    }

    @Test
    void whatHoldsTheLoadUpIsRankedAndCountsCeilingTiltAndRain() {
        JsonNode levers = Run.json("plan", Run.example("valley-drones"), "--set=radar.tilt=30deg")
                .get("holding_load_up");
        assertThat(levers.valueStream().map(lever -> lever.get("key").asString()))
                .contains("require.max_altitude", "radar.tilt", "environment.rain_rate");
        assertThat(levers.valueStream()
                        .map(lever -> lever.get("load_ratio").asDouble())
                        .toList())
                .isSorted();
    }
}
