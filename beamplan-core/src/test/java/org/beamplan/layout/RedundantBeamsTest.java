package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RedundantBeamsTest {
    private static final Scenario SPOT = ExampleScenarios.terminalArea().toBuilder()
            .sector(degrees(-0.1, 0.1, 4.9, 5.1))
            .build();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    private static List<Integer> redundant(Scenario scenario, List<Beam> beams) {
        return Coverage.of(scenario, beams).marginsAt(4).redundantBeams();
    }

    private static Beam onTheSpot(double dwell) {
        return new Beam(new Direction(0, toRadians(5)), toRadians(2), dwell);
    }

    @Test
    void ofBeamsThatWouldEachDoTheShortestIsKept() {
        assertThat(redundant(SPOT, List.of(onTheSpot(2), onTheSpot(1), onTheSpot(3))))
                .containsExactly(0, 2);
    }

    @Test
    void noMoreThanFiveThousandAreSought() {
        assertThat(redundant(SPOT, Collections.nCopies(5005, onTheSpot(1e-9)))).hasSize(5000);
    }

    /** Each beam of the grid is alone only near its axis, and the spare one comes up last. */
    @Test
    void beamsThatArePlainlyNeededDoNotCountTowardsThatLimit() {
        double step = 0.004;
        int side = 80;
        Scenario scenario = SPOT.toBuilder()
                .sector(Sector.of(0.4, 0.4 + side * step, 0.3, 0.3 + side * step))
                .build();
        double dwell = 30 * scenario.detector().snrFor(0.8) / scenario.radar().onAxisSnr(scenario.range(), step, 1);
        List<Beam> beams = new ArrayList<>(List.of(onTheSpot(1e-15)));
        for (int i = 0; i < side * side; i++) {
            beams.add(new Beam(
                    new Direction(0.4 + (i % side + 0.5) * step, 0.3 + (Math.floorDiv(i, side) + 0.5) * step),
                    0.6 * step,
                    dwell * Math.pow(0.6, 4)));
        }
        assertThat(redundant(scenario, beams)).containsExactly(0);
    }

    /** The sector is a speck on the rim of both footprints, so only a proof that takes in all of a footprint finds it. */
    @Test
    void ofTwoBeamsThatBarelyReachASpeckOneIsNeeded() {
        RandomScenarios random = new RandomScenarios(1);
        for (int found = 0; found < 400; ) {
            Direction speck = new Direction(random.uniform(-1.5, 1.5), random.uniform(-0.5, 1.5));
            Scenario scenario = SPOT.toBuilder()
                    .radar(SPOT.radar().toBuilder()
                            .tilt(random.uniform(-0.3, 1.2))
                            .scanLossExponent(0)
                            .build())
                    .sector(Sector.of(
                            speck.azimuth(), speck.azimuth() + 1e-6, speck.elevation(), speck.elevation() + 1e-6))
                    .build();
            List<Beam> beams = new ArrayList<>();
            for (int i = 0; i < 2 && Face.of(scenario.radar()).w(speck) > 0.05; i++) {
                beams.add(barelyReaching(scenario, speck, random));
            }
            if (!beams.isEmpty()) {
                found++;
                assertThat(redundant(scenario, beams)).hasSize(1);
                assertThat(redundant(scenario, beams.subList(0, 1))).isEmpty();
            }
        }
    }

    /** A long, thin beam with the speck at one of its tips. */
    private static Beam barelyReaching(Scenario scenario, Direction speck, RandomScenarios random) {
        Face face = Face.of(scenario.radar());
        while (true) {
            double length = random.logUniform(0.01, 0.8);
            double offset = random.oneOf(-length, length);
            boolean isFlat = random.chance(0.5);
            double u = face.u(speck) + (isFlat ? offset : 0);
            double v = face.v(speck) + (isFlat ? 0 : offset);
            if (Math.hypot(u, v) < 0.999) {
                DoubleFunction<Beam> beam = dwell -> new Beam(
                        face.direction(u, v), isFlat ? length : length / 20, dwell, isFlat ? length / 20 : length);
                double marginDb = new DenseChecker(scenario, List.of(beam.apply(1)))
                        .marginDb(speck.azimuth(), speck.elevation(), 4);
                return beam.apply(Math.pow(10, (0.05 - marginDb) / 10));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void withoutItsRedundantBeamsARandomTableStillHoldsAndNeedsTheRest(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario wide = seed % 2 == 0 ? ProofTest.wideSector(random) : random.airspaceTask();
        List<Beam> beams = ProofTest.randomBeams(wide, random);
        Scenario scenario = wide.withSnrTimes(
                Math.pow(10, (1 - Coverage.of(wide, beams).marginsAt(4).leastDb()) / 10));
        List<Integer> spare = Coverage.of(scenario, beams).marginsAt(4).redundantBeams();
        List<Beam> rest = IntStream.range(0, beams.size())
                .filter(beam -> !spare.contains(beam))
                .mapToObj(beams::get)
                .toList();
        assertThat(new DenseChecker(scenario, rest).leastMarginDb(4))
                .isGreaterThanOrEqualTo(-ProofTest.checkerErrorDb(scenario));
        for (int i = 0; i < rest.size() && rest.size() > 1; i++) {
            List<Beam> fewer = new ArrayList<>(rest);
            fewer.remove(i);
            assertThat(Coverage.of(scenario, fewer).marginsAt(4).leastDb()).isLessThan(0.001);
        }
    }
}
