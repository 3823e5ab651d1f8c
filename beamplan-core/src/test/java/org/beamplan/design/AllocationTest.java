package org.beamplan.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.RandomScenarios;
import org.beamplan.testing.ReferenceTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
    private static final int GRID = 400;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void matchesAnExhaustiveGridSearch(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        List<Demand> demands = new ArrayList<>();
        for (int i = 0; i < 2 + seed % 2; i++) {
            Scenario scenario = seed % 3 == 0 ? concave(random) : random.usual().withSnrTimes(random.oneOf(1, 1, 0.2));
            demands.add(Demand.of("s" + i, scenario)
                    .withWeight(random.uniform(1, 4))
                    .withMinRange(scenario.range() * random.uniform(0.1, 0.7)));
        }
        double[][] loads = demands.stream().map(AllocationTest::gridLoads).toArray(double[][]::new);
        double budget = 0;
        for (double[] sector : loads) {
            int index = (int) random.uniform(1, GRID);
            budget += Double.isFinite(sector[index]) ? sector[index] : sector[0];
        }
        Allocation<Solution> allocation = Budget.share(demands, budget);
        double onGrid = gridBest(demands, loads, 0, budget)
                / demands.stream().mapToDouble(Demand::weight).sum();
        assertThat(allocation.load()).isLessThanOrEqualTo(budget);
        assertThat(allocation.utility()).isBetween(onGrid - 1e-4, onGrid + 1.0 / GRID);
    }

    /** With a fixed frame and a steep beam law, load grows as range^(8/10). */
    private static Scenario concave(RandomScenarios random) {
        Scenario paper = ReferenceTable.scenario("single-look-only").withSnrTimes(10);
        Radar radar = paper.radar().toBuilder().beamWidthExponent(10).build();
        return paper.toBuilder()
                .radar(radar)
                .range(random.uniform(20e3, 60e3))
                .maxFrameTime(random.uniform(8, 16))
                .build();
    }

    @Test
    void theConcaveSectorsReallyAreConcave() {
        Scenario scenario = concave(new RandomScenarios(0));
        double[] loads = gridLoads(Demand.of("", scenario).withMinRange(scenario.range() / 3));
        assertThat(loads[GRID / 2]).isGreaterThan((loads[0] + loads[GRID]) / 2);
    }

    private static double[] gridLoads(Demand demand) {
        double span = demand.scenario().range() - demand.minRange();
        return IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> Solver.solve(demand.scenario().withRange(demand.minRange() + span * i / GRID))
                        .load())
                .toArray();
    }

    private static double gridBest(List<Demand> demands, double[][] loads, int sector, double rest) {
        if (sector == loads.length) {
            return 0;
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= GRID && loads[sector][i] <= rest; i++) {
            double own = demands.get(sector).weight() * i / GRID;
            best = Math.max(best, own + gridBest(demands, loads, sector + 1, rest - loads[sector][i]));
        }
        return best;
    }

    @Test
    void sectorsThatFitKeepTheirRangesAndThoseThatCannotGetTheirLeast() {
        Scenario scenario = ReferenceTable.scenario("paper-q2-sw1");
        List<Demand> demands = List.of(
                Demand.of("fixed", scenario), Demand.of("free", scenario).withMinRange(30e3));
        Allocation<Solution> ample = Budget.share(demands, 1);
        assertThat(ample.utility()).isEqualTo(1);
        assertThat(ample.load()).isCloseTo(2 * 0.479022602113, within(1e-8));

        Allocation<Solution> starved = ample.withMaxLoad(0.48);
        assertThat(starved.withinBudget()).isFalse();
        assertThat(starved.granted()).extracting(got -> got.scenario().range()).containsExactly(50e3, 30e3);
        assertThat(starved.utility()).isEqualTo(0.5);
    }

    @Test
    void equalConcaveSectorsAreServedWholeOrNotAtAll() {
        Scenario scenario = concave(new RandomScenarios(0));
        Demand demand = Demand.of("", scenario).withMinRange(scenario.range() / 3);
        double[] loads = gridLoads(demand);
        Allocation<Solution> allocation =
                Budget.share(Collections.nCopies(64, demand), 24 * loads[GRID] + 40 * loads[0]);
        assertThat(allocation.withinBudget()).isTrue();
        assertThat(allocation.utility()).isCloseTo(24.0 / 64, within(1e-4));
    }
}
