package org.beamplan.layout;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamplan.testing.ExampleScenarios.degrees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.testing.DenseChecker;
import org.beamplan.testing.ExampleScenarios;
import org.junit.jupiter.api.Test;

class ScanCheckTest {
    private static final Scenario SMALL = ExampleScenarios.terminalArea().toBuilder()
            .sector(degrees(-8, 8, 4, 12))
            .build();
    private static final Plan PLAN = Planner.plan(SMALL).orElseThrow();

    private static ScanCheck check(List<Beam> beams) {
        return ScanCheck.of(Scan.of(SMALL, beams, PLAN.frameTime()));
    }

    private static List<Beam> with(Beam... more) {
        return Stream.concat(PLAN.beams().stream(), Stream.of(more)).toList();
    }

    @Test
    void aPlanHasNoFaultNoHoleAndNoRedundantBeam() {
        ScanCheck check = check(PLAN.beams());
        assertThat(check.faults()).isEmpty();
        assertThat(check.margins().holes()).isEmpty();
        assertThat(check.margins().redundantBeams()).isEmpty();
        assertThat(check.scan().load()).isCloseTo(PLAN.load(), withinPercentage(1e-10));
    }

    @Test
    void beamsThatPointBackwardsLightNothing() {
        // Each is the mirror image, in the face's plane, of a beam of the plan, so it has the same u and v.
        double tilt = SMALL.radar().tilt();
        Face face = Face.of(SMALL.radar());
        List<Beam> backwards = PLAN.beams().stream()
                .map(beam -> {
                    double v = face.v(beam.axis());
                    double w = -face.w(beam.axis());
                    return new Beam(
                            new Direction(
                                    Math.atan2(face.u(beam.axis()), w * Math.cos(tilt) - v * Math.sin(tilt)),
                                    Math.asin(v * Math.cos(tilt) + w * Math.sin(tilt))),
                            beam.width(),
                            beam.dwellTime());
                })
                .toList();
        assertThat(Coverage.of(SMALL, backwards).leastSnr()).isZero();
        assertThat(check(backwards).faults()).containsExactly(ScanCheck.Fault.HOLE, ScanCheck.Fault.BEHIND_FACE);
        assertThat(check(backwards).margins().holes())
                .singleElement()
                .satisfies(hole -> assertThat(hole.share()).isEqualTo(1));
    }

    @Test
    void eachLimitThatIsBrokenIsNamedWithItsBeams() {
        Direction ahead = new Direction(0, 0.1);
        int last = PLAN.beams().size();
        ScanCheck check = check(with(
                new Beam(ahead, toRadians(1.69), 1e-3),
                new Beam(ahead, toRadians(2), 13e-3),
                new Beam(ahead, toRadians(2), 1e-3, toRadians(3))));
        assertThat(check.beamsWith(ScanCheck.Fault.BEAM_WIDTH)).containsExactly(last);
        assertThat(check.beamsWith(ScanCheck.Fault.DWELL_TIME)).containsExactly(last + 1);
        assertThat(check.beamsWith(ScanCheck.Fault.ELEVATION_BEAM_WIDTH)).containsExactly(last + 2);
        assertThat(ScanCheck.of(Scan.of(SMALL, PLAN.beams(), 4.81)).faults())
                .containsExactly(ScanCheck.Fault.FRAME_TIME);
        assertThat(ScanCheck.of(Scan.of(SMALL, PLAN.beams(), 0.01)).faults()).containsExactly(ScanCheck.Fault.LOAD);
        Scenario listed = SMALL.withRadar(
                SMALL.radar().toBuilder().dwellTimeChoices(1e-3, 12e-3).build());
        assertThat(ScanCheck.of(Scan.of(listed, PLAN.beams(), 4.8)).faults())
                .containsExactly(ScanCheck.Fault.DWELL_TIME);
    }

    @Test
    void aHoleAroundOneRoundBeamHasTheAreaThatGeometryGives() {
        Scenario square = SMALL.toBuilder()
                .radar(SMALL.radar().toBuilder().tilt(0).scanLossExponent(0).build())
                .sector(degrees(-0.5, 0.5, -0.5, 0.5))
                .build();
        double width = toRadians(1);
        double needed = square.detector().snrFor(0.8);
        // At its half-power radius, where the two-way loss is fourfold, the beam just meets the need.
        double dwell = 4 * needed / square.radar().onAxisSnr(square.range(), width, 1);
        List<Hole> holes = Coverage.of(square, List.of(new Beam(new Direction(0, 0), width, dwell * 1.02)))
                .marginsAt(1)
                .holes();
        double radius = 0.5 * Math.sqrt(Math.log(4 * 1.02) / Math.log(4));
        double cut = radius * radius * Math.acos(0.5 / radius) - 0.5 * Math.sqrt(radius * radius - 0.25);
        assertThat(holes).hasSize(4).allSatisfy(hole -> {
            assertThat(hole.share()).isCloseTo((1 - Math.PI * radius * radius + 4 * cut) / 4, withinPercentage(1));
            assertThat(hole.depthDb()).isCloseTo(10 * Math.log10(4 / 1.02), within(0.002));
            assertThat(Math.abs(hole.deepest().azimuth())).isCloseTo(toRadians(0.5), within(1e-5));
        });
    }

    @Test
    void twoDroppedBeamsLeaveTwoHolesAsDeepAsTheCheckerFinds() {
        List<Beam> beams = new ArrayList<>(PLAN.beams());
        beams.sort(Comparator.comparingDouble(beam -> Math.hypot(
                Math.abs(beam.axis().azimuth()) - toRadians(4), beam.axis().elevation() - toRadians(8))));
        Beam first = beams.remove(0);
        beams.remove(beams.stream()
                .filter(beam -> beam.axis().azimuth() * first.axis().azimuth() < 0)
                .findFirst()
                .orElseThrow());
        DenseChecker checker = new DenseChecker(SMALL, beams);
        List<Hole> holes = check(beams).margins().holes();
        assertThat(holes)
                .hasSize(2)
                .allSatisfy(hole -> assertThat(-hole.depthDb())
                        .isCloseTo(
                                checker.marginDb(
                                        hole.deepest().azimuth(), hole.deepest().elevation(), 4.8),
                                within(0.002)));
        assertThat(-holes.get(0).depthDb()).isCloseTo(checker.leastMarginDb(4.8), within(0.002));
        assertThat(holes.get(1).depthDb()).isCloseTo(holes.get(0).depthDb(), within(0.3));
    }

    /** Four beams leave a cusp between them, whose depth falls off far faster than the survey's grid could show. */
    @Test
    void holesAreFollowedToTheirDeepestPointsDeepestFirst() {
        double step = 0.002;
        int side = 25;
        Scenario square = SMALL.toBuilder()
                .radar(SMALL.radar().toBuilder().tilt(0).scanLossExponent(0).build())
                .sector(Sector.of(0, (side - 1) * step, 0, (side - 1) * step))
                .build();
        Face face = Face.of(square.radar());
        double dwell = square.detector().snrFor(0.8) / square.radar().onAxisSnr(square.range(), step, 1);
        // The loss is fourfold between two beams and sixteenfold between four, and the beams weaken upwards.
        List<Beam> grid = IntStream.range(0, side * side)
                .mapToObj(i -> new Beam(
                        face.direction(i % side * step, Math.floorDiv(i, side) * step),
                        step,
                        dwell * 12 * Math.pow(0.99, i / (double) side)))
                .toList();
        List<Hole> holes = Coverage.of(square, grid).marginsAt(1).holes();
        assertThat(holes).hasSize((side - 1) * (side - 1));
        for (int rank = 0; rank < 100; rank++) {
            // Where the four meet, the level is the geometric mean of theirs.
            int cell = holes.size() - 1 - rank;
            double row = Math.floorDiv(cell, side - 1) + 0.5 + (cell % (side - 1) + 0.5) / side;
            assertThat(holes.get(rank).depthDb())
                    .isCloseTo(10 * Math.log10(16 / (12 * Math.pow(0.99, row))), within(0.001));
        }
    }

    @Test
    void aHolesShareIsOfTheSkyThatCanBeSeen() {
        Scenario halfHidden = SMALL.toBuilder()
                .airspace(Airspace.builder()
                        .horizon(ExampleScenarios.horizon(-8, 4, 8, 12))
                        .build())
                .build();
        List<Beam> faint = List.of(new Beam(new Direction(0, 0.1), toRadians(2), 1e-9));
        assertThat(Coverage.of(halfHidden, faint).marginsAt(4.8).holes())
                .singleElement()
                .satisfies(hole -> assertThat(hole.share()).isEqualTo(1));
    }

    @Test
    void ofTwoEqualBeamsOnlyOneIsRedundantAndSoIsOneOutsideTheSector() {
        int last = PLAN.beams().size();
        List<Beam> beams = with(
                PLAN.beams().get(7),
                new Beam(new Direction(1, 0.1), toRadians(2), 1e-3),
                new Beam(new Direction(0, 0.1), toRadians(5), 1e-6));
        assertThat(check(beams).margins().redundantBeams()).containsExactly(last, last + 1, last + 2);
    }

    @Test
    void theLongestRangeOfAStrongerTableFollowsTheFourthRoot() {
        Scan stronger = Scan.of(SMALL.withSnrTimes(16), PLAN.beams(), 4.8);
        assertThat(ScanCheck.atLongestRange(stronger, new Interval(1e3, 1e6))
                        .scan()
                        .scenario()
                        .range())
                .isCloseTo(2 * SMALL.range(), withinPercentage(0.01));
        assertThat(ScanCheck.atLongestRange(stronger, new Interval(1e3, 15e4))
                        .scan()
                        .scenario()
                        .range())
                .isEqualTo(15e4);
        assertThat(ScanCheck.atLongestRange(stronger, new Interval(3e5, 4e5)).faults())
                .containsExactly(ScanCheck.Fault.HOLE);
    }

    @Test
    void eachStepOfACheckCanBeInterrupted() {
        Margins sound = check(PLAN.beams()).margins();
        Margins holed = check(PLAN.beams().subList(0, 5)).margins();
        for (ThrowingCallable step : List.<ThrowingCallable>of(
                () -> Coverage.of(SMALL, PLAN.beams()).leastSnr(), sound::redundantBeams, holed::holes)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(step).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
