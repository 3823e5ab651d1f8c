package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.beamplan.design.Solver;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlannerTest {
    private static final Scenario AIRPORT = ExampleScenarios.terminalArea();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 24));
    }

    static void assertHolds(Plan plan) {
        Scenario scenario = plan.scenario();
        DenseChecker checker = new DenseChecker(scenario, plan.beams());
        ProofTest.assertBounds(scenario, checker, plan.coverage(), plan.frameTime());
        assertThat(plan.margins().leastDb()).isNotNegative();
        assertThat(plan.singleLookPd())
                .isGreaterThanOrEqualTo(scenario.singleLookPd().orElse(0));
        assertThat(plan.cumulativePd())
                .isGreaterThanOrEqualTo(scenario.cumulativePd().orElse(0));
        assertThat(plan.frameTime()).isLessThanOrEqualTo(scenario.maxFrameTime().orElse(Double.MAX_VALUE));
        Radar radar = scenario.radar();
        assertThat(plan.beams())
                .allMatch(beam -> isAllowed(beam.width(), radar.beamWidth(), radar.beamWidthChoices())
                        && isAllowed(
                                beam.elevationWidth(),
                                radar.elevationBeamWidth().orElse(new Interval(beam.width(), beam.width())),
                                radar.elevationBeamWidthChoices())
                        && isAllowed(beam.dwellTime(), radar.dwellTime(), radar.dwellTimeChoices()));
        assertThat(plan.beams().stream().mapToDouble(Beam::dwellTime).sum() / plan.frameTime())
                .isEqualTo(plan.load());
    }

    private static boolean isAllowed(double value, Interval span, List<Double> choices) {
        return choices.isEmpty() ? span.contains(value) : choices.contains(value);
    }

    /** Even the strongest beam, pointed there, is as short as the result says. */
    static void assertOutOfReach(Uncoverable gap) {
        Scenario scenario = gap.scenario();
        Direction at = gap.direction();
        Beam strongest = new Beam(
                at,
                scenario.radar().beamWidth().min(),
                scenario.radar().dwellTime().max());
        DenseChecker checker = new DenseChecker(scenario, List.of(strongest));
        double need = Math.max(
                scenario.detector().floorSnr(),
                scenario.detector().snrFor(scenario.singleLookPd().orElse(1e-3)));
        assertThat(at.elevation()).isGreaterThanOrEqualTo(checker.floor(at.azimuth()) - 1e-12);
        assertThat(gap.shortfallDb())
                .isCloseTo(
                        10 * Math.log10(need / checker.snr(at.azimuth(), at.elevation())),
                        within(1e-3 + ProofTest.checkerErrorDb(scenario)));
    }

    /** No example may cost over 1.5 % more than in release 1.1, whose loads these are; or 8 % with a horizon. */
    @ParameterizedTest
    @CsvSource({
        "paper-sector, 0.5604",
        "terminal-area, 0.4877",
        "drone-watch, 0.8045",
        "horizon-fence, 0.02433",
        "airport-face, 0.1952",
        "en-route, 0.3475",
        "valley-drones, 0.2442",
        "fan-beam, 0.2297",
        "fan-beam-choices, 0.2371"
    })
    @Tag("long")
    void theExamplesHoldAtTheirLoads(String name, double releasedLoad) {
        Plan plan = Planner.plan(ExampleScenarios.named(name)).orElseThrow();
        assertHolds(plan);
        assertThat(plan.load())
                .isBetween(
                        plan.edgelessLoad(),
                        (plan.scenario().airspace().horizon().isPresent() ? 1.08 : 1.015) * releasedLoad);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomSectorsHoldEverywhere(long seed) {
        Scenario scenario = randomSector(new RandomScenarios(seed));
        PlanResult result = Planner.plan(scenario);
        if (result instanceof Uncoverable gap) {
            assertOutOfReach(gap);
        } else {
            assertHolds(result.orElseThrow());
        }
    }

    /** With more power if it needs that, since an infinite load would pass a comparison. */
    static Scenario withinReach(Scenario scenario) {
        return Planner.plan(scenario) instanceof Uncoverable gap
                ? scenario.withSnrTimes(4 * Math.pow(10, gap.shortfallDb() / 10))
                : scenario;
    }

    static Scenario randomSector(RandomScenarios random) {
        Scenario usual = random.usual();
        Radar radar = usual.radar().toBuilder()
                .tilt(toRadians(random.oneOf(0, 10, 25)))
                .scanLossExponent(random.oneOf(0, 2, 3, 3))
                .build();
        double beam = Math.toDegrees(radar.beamWidth().min());
        double width = Math.min(100, beam * random.logUniform(0.5, 30));
        double height = Math.min(40, beam * random.logUniform(0.2, 10));
        double left = random.uniform(-60, 60 - width);
        double low = random.uniform(-5, 55 - height);
        Sector sector = degrees(left, left + width, low, low + height)
                .withLattice(usual.sector().lattice());
        return usual.toBuilder().radar(radar).sector(sector).build();
    }

    @ParameterizedTest
    @CsvSource({
        "-0.3, 0.3, 9.8, 10.2, 10, 60", // one beam
        "-40, 40, 0, 0.2, 10, 100", // one row
        "20, 20.5, 0, 40, 10, 80", // one column
        "35, 60, -5, 12, 10, 60", // lopsided
        "-90, 90, 70, 90, 60, 50", // the zenith
        "-70, 70, 0, 6, 0, 50", // far off the normal
        "80, 88, 0, 3, 0, 10" // nearly in the face's plane
    })
    void awkwardSectorsHold(double left, double right, double low, double high, double tilt, double rangeKm) {
        Plan plan = Planner.plan(AIRPORT.toBuilder()
                        .radar(AIRPORT.radar().toBuilder().tilt(toRadians(tilt)).build())
                        .sector(degrees(left, right, low, high))
                        .range(rangeKm * 1e3)
                        .build())
                .orElseThrow();
        assertHolds(plan);
        assertThat(plan.beams().size() == 1).isEqualTo(right - left < 1 && high - low < 1);
    }

    @ParameterizedTest
    @CsvSource({"85, 12, 1.08", "50, 12, 1.10", "15, 12, 1.25", "150, 12, 1.05", "111.12, 1, 1.11"})
    @Tag("long")
    void everyRegimeComesCloseToAPerfectLattice(double rangeKm, double dwellSpan, double mostRatio) {
        Radar radar = AIRPORT.radar().toBuilder()
                .dwellTime(dwellSpan == 1 ? 3e-3 : 1e-3, dwellSpan == 1 ? 3e-3 : 12e-3)
                .build();
        Plan plan = Planner.plan(
                        AIRPORT.toBuilder().radar(radar).range(rangeKm * 1e3).build())
                .orElseThrow();
        assertHolds(plan);
        assertThat(plan.load() / plan.edgelessLoad()).isBetween(1.0, mostRatio);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.3", "0.05, 1.3", "0.002, 1.7"})
    void aCornerThatIsBarelyInReachIsStillCovered(double marginDb, double mostRatio) {
        Scenario strip =
                AIRPORT.toBuilder().sector(degrees(38, 45, 0, 3)).range(400e3).build();
        double shortfallDb = ((Uncoverable) Planner.plan(strip)).shortfallDb();
        Plan plan = Planner.plan(strip.withSnrTimes(Math.pow(10, (shortfallDb + marginDb) / 10)))
                .orElseThrow();
        assertHolds(plan);
        assertThat(plan.load() / plan.edgelessLoad()).isLessThan(mostRatio);
    }

    @Test
    void withOneBeamRemovedBothTheCheckerAndTheProofFindTheHole() {
        Scenario scenario = ExampleScenarios.droneWatch();
        List<Beam> beams = new ArrayList<>(Planner.plan(scenario).orElseThrow().beams());
        Beam removed = beams.remove(beams.size() / 2);
        Coverage coverage = Coverage.of(scenario, beams);
        double checked = new DenseChecker(scenario, beams).leastSnr();
        assertThat(scenario.detector().pd(checked)).isLessThan(0.5);
        assertThat(coverage.leastSnr()).isCloseTo(checked, withinPercentage(0.01));
        assertThat(coverage.weakest().azimuth()).isCloseTo(removed.axis().azimuth(), within(removed.width() / 2));
    }

    @Test
    void theSnrTowardsAnyDirectionIsThatOfItsBestBeam() {
        Scenario scenario = AIRPORT.withRange(40e3);
        Plan plan = Planner.plan(scenario).orElseThrow();
        DenseChecker checker = new DenseChecker(scenario, plan.beams());
        RandomScenarios random = new RandomScenarios(0);
        for (int i = 0; i < 2000; i++) {
            Direction direction = new Direction(random.uniform(-1, 1), random.uniform(-0.1, 0.5));
            assertThat(plan.coverage().snrAt(direction))
                    .isCloseTo(checker.snr(direction.azimuth(), direction.elevation()), withinPercentage(1e-8));
        }
        assertThat(Planner.plan(scenario).orElseThrow().beams()).isEqualTo(plan.beams());
    }

    @Test
    void packingAloneCostsTheTriangularFactorOnTheTrueArea() {
        Plan plan = Planner.plan(ExampleScenarios.paperSector()).orElseThrow();
        double high = toRadians(15);
        double trueAreaShare = (high + Math.sin(2 * high) / 2) / (2 * Math.sin(high));
        assertThat(plan.packedLoad())
                .isCloseTo(plan.idealLoad() * 2 / Math.sqrt(3) * trueAreaShare, withinPercentage(0.1));
    }

    @Test
    void barsAreTheRowCountAndSquareRowsLineUp() {
        Sector sector = degrees(-10, 10, 7, 13).withBars(4).withLattice(Lattice.RECTANGULAR);
        Plan plan = Planner.plan(AIRPORT.toBuilder().sector(sector).build()).orElseThrow();
        assertHolds(plan);
        List<Beam> beams = plan.beams();
        int perRow = beams.size() / 4;
        assertThat(beams).hasSize(4 * perRow);
        for (int i = perRow; i < beams.size(); i++) {
            Direction below = beams.get(i - perRow).axis();
            assertThat(beams.get(i).axis().azimuth()).isCloseTo(below.azimuth(), within(toRadians(0.15)));
            assertThat(beams.get(i).axis().elevation() - below.elevation())
                    .isCloseTo(toRadians(1.5), within(toRadians(0.2)));
        }
    }

    @Test
    @Tag("long")
    void saysWhyASectorCannotBeCovered() {
        Uncoverable behind = (Uncoverable) Planner.plan(
                AIRPORT.toBuilder().sector(degrees(-89, 20, -20, 10)).build());
        assertThat(behind.cause()).isEqualTo(Uncoverable.Cause.BEHIND_FACE);
        assertThat(behind.direction()).isEqualTo(new Direction(toRadians(-89), toRadians(-20)));

        Scenario far = AIRPORT.withRange(200e3);
        assertThat(Solver.solve(far).load()).isFinite();
        assertThat(((Uncoverable) Planner.plan(far)).cause()).isEqualTo(Uncoverable.Cause.TOO_WEAK);

        Uncoverable gaps = (Uncoverable) Planner.plan(
                AIRPORT.toBuilder().sector(degrees(-5, 5, 0, 20).withBars(2)).build());
        assertThat(gaps.cause()).isEqualTo(Uncoverable.Cause.TOO_FEW_BARS);
        assertThat(gaps.shortfallDb()).isBetween(10.0, 30.0);
        assertThat(gaps.isProven()).isFalse();
        assertThat(behind.isProven()).isTrue();
    }

    @Test
    void refusesTooManyBeamsAtOnce() {
        Radar pencil = AIRPORT.radar().toBuilder().beamWidth(1e-4, 1e-4).build();
        assertThatThrownBy(() -> Planner.plan(AIRPORT.toBuilder().radar(pencil).build()))
                .isInstanceOf(TooManyBeamsException.class)
                .hasMessageContaining("200,000");
    }
}
