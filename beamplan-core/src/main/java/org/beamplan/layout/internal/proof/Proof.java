package org.beamplan.layout.internal.proof;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.internal.Check;
import org.beamplan.internal.Crossing;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Hole;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.layout.internal.need.GateField;
import org.beamplan.layout.internal.need.Need;
import org.beamplan.layout.internal.need.NeedField;
import org.beamplan.layout.internal.need.NeedProfile;
import org.beamplan.layout.internal.proof.WeakestSearch.Result;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;

/** What can be shown of a set of beams in a scenario. Each bound is a {@link WeakestSearch} against some need. */
public final class Proof {
    private static final Interval SOLVABLE_PD =
            new Interval(Scenario.MIN_REQUIRED_PROBABILITY, Scenario.MAX_REQUIRED_PROBABILITY);

    private static final int MOST_CUMULATIVE_ROUNDS = 4;
    /** A bound on cumulative Pd is tight enough when its chance of a miss is within this share of one that occurs. */
    private static final double CUMULATIVE_TOLERANCE = 2e-3;

    /** In the logarithm of a range over the boundary. */
    private static final double FARTHEST_REACH = 25;

    /** In the same. In clutter the requirements may hold only within a span of ranges, which is sought in such steps. */
    private static final double REACH_STEP = 0.2;

    private static final int REACH_STEPS = 35;

    /** The greatest loss to clutter is sought on a grid with so many steps each way, and under every beam. */
    private static final int LOSS_STEPS = 60;

    private static final double NO_NEARER_GATES = Double.NEGATIVE_INFINITY;

    private final Scenario scenario;
    private final VisibleSky sky;
    private final BeamLaw law;
    private final Need need;
    private final double[] knees;
    private final List<Beam> beams;
    private final BeamField field;
    private final Map<Question, Result> results = new ConcurrentHashMap<>();

    private record Question(NeedField needs, double nearerLogSinr) {}

    public Proof(Scenario scenario, VisibleSky sky, Need need, List<Beam> beams) {
        this(scenario, sky, need, new BeamLaw(scenario), beams);
    }

    public Proof(Scenario scenario, VisibleSky sky, Need need, BeamLaw law, List<Beam> beams) {
        this.scenario = scenario;
        this.sky = sky;
        this.need = need;
        this.beams = beams;
        this.law = law;
        knees = need.knees();
        field = new BeamField(sky.tilt(), law, beams);
    }

    public static Proof of(Scenario scenario, List<Beam> beams) {
        VisibleSky sky = VisibleSky.of(scenario);
        Check.positive(
                "the cosine off the normal at the sector's worst corner",
                sky.tilt().cosines(sky.farthestCorner()).w());
        return new Proof(scenario, sky, new Need(scenario, sky.elevation()), beams);
    }

    public Scenario scenario() {
        return scenario;
    }

    private Criterion criterion(NeedField needs, double nearerLogSinr) {
        return new Criterion(
                needs, law.clutter == null ? null : new GateField(scenario, need.gates(), needs, nearerLogSinr));
    }

    /** All the requirements. */
    private Criterion criterion(double frameTime) {
        return criterion(need.field(frameTime), need.leastLogSnr());
    }

    /** In noise every flat need has the same weakest direction, so one search against 0 serves them all. */
    private Result against(NeedField needs, double nearerLogSinr) {
        boolean isFlat = law.clutter == null && needs instanceof NeedProfile profile && profile.isFlat();
        Question key = isFlat ? new Question(NeedProfile.ZERO, NO_NEARER_GATES) : new Question(needs, nearerLogSinr);
        Result result = results.containsKey(key)
                ? results.get(key)
                : WeakestSearch.leastMargin(sky, law, field, criterion(key.needs, key.nearerLogSinr), knees);
        results.put(key, result);
        return isFlat ? new Result(result.lowerBound() - needs.least(), result.weakest(), result.leastDwell()) : result;
    }

    /** Of ln SINR at the boundary. */
    public Result leastLogSnr() {
        return against(need.toBoundaries(), NO_NEARER_GATES);
    }

    /** Of ln SINR wherever one look must hold. In noise that is least at the boundary, where it is known already. */
    public double leastForOneLook(Result atBoundary) {
        return law.clutter == null || scenario.singleLookPd().isEmpty()
                ? atBoundary.lowerBound()
                : against(need.toBoundaries(), 0).lowerBound();
    }

    public Result leastMargin(double frameTime) {
        return against(need.field(frameTime), need.leastLogSnr());
    }

    /**
     * For each beam, a margin that it has all over its own share of the sky, where the shares together are the whole.
     * So the beams still hold after each has given up its margin, as long as it is given its least dwell. In
     * clutter it is the ln(dwell) that the beam may give up, and -10 where no dwell would do.
     *
     * @return positive infinity for a beam with no share; negative infinity for all if some direction is not lit
     */
    public List<Result> marginOfEachBeam(double frameTime, double tolerance) {
        return WeakestSearch.marginOfEachBeam(sky, law, field, criterion(frameTime), knees, tolerance);
    }

    /**
     * A margin over any need bounds the SNR in each direction, and so the cumulative Pd there. That bound is tight if
     * the need is that of the least cumulative Pd itself. So each round takes the need of the least value yet seen.
     */
    public double leastCumulativePd(double frameTime, Result leastMargin) {
        NeedField needs = need.field(frameTime);
        Result result = leastMargin;
        double bound = 0;
        double seen = 1;
        for (int round = 0; ; round++) {
            bound = Math.max(bound, leastCumulativePd(needs, result.lowerBound(), frameTime));
            Sightline line = need.sightline(result.weakest());
            seen = Math.min(seen, line.cumulativePd(Math.exp(logSnrAt(result.weakest())), frameTime));
            boolean isTight = seen - bound <= CUMULATIVE_TOLERANCE * (1 - seen) || bound >= SOLVABLE_PD.max();
            if (isTight || round == MOST_CUMULATIVE_ROUNDS) {
                return bound;
            }
            double probability = SOLVABLE_PD.clamp(seen);
            needs = need.fieldOf(along -> Math.log(along.snrForCumulativePd(probability, frameTime)));
            result = against(needs, NO_NEARER_GATES);
        }
    }

    private double leastCumulativePd(NeedField needs, double margin, double frameTime) {
        return needs.samples(need)
                .mapToDouble(sample -> sample.line().cumulativePd(Math.exp(sample.logSnr() + margin), frameTime))
                .min()
                .orElseThrow();
    }

    public Looks looks(Direction direction) {
        return new Looks(field, need, law, sky.tilt(), direction);
    }

    /** The ln SINR at the boundary. */
    public double logSnrAt(Direction direction) {
        return looks(direction).marginAlong(need.sightline(direction), 0, NO_NEARER_GATES);
    }

    public double marginAt(Direction direction, double frameTime) {
        ClutterDemand clutter =
                law.clutter == null ? null : criterion(frameTime).demandOn(field);
        return clutter != null
                ? looks(direction).over(clutter, direction.azimuth())
                : looks(direction)
                        .inNoiseOver(need.field(frameTime).at(direction.azimuth(), Math.sin(direction.elevation())));
    }

    public double reach(Direction direction, double frameTime) {
        Sightline line = need.sightline(direction);
        Looks looks = looks(direction);
        DoubleUnaryOperator shortfall = logRatio -> {
            Sightline moved = line.withBoundary(line.boundary() * Math.exp(logRatio));
            return -looks.marginAlong(moved, need.logSnr(moved, frameTime), need.leastLogSnr());
        };
        double start = 0;
        for (int step = 0; law.clutter != null && shortfall.applyAsDouble(start) > 0; step++) {
            if (step == REACH_STEPS) {
                return 0;
            }
            start -= REACH_STEP;
        }
        double farthest = start < 0 ? start + REACH_STEP : FARTHEST_REACH;
        return line.boundary()
                * Math.exp(Crossing.lastAtOrBelowZero(shortfall, start, -FARTHEST_REACH, farthest, 1e-7)
                        .orElse(Double.NEGATIVE_INFINITY));
    }

    /** The greatest logarithm of SNR over SINR that a sample of directions shows, each at the gate that decides it. */
    public double greatestClutterLoss(double frameTime) {
        ClutterDemand clutter = criterion(frameTime).demandOn(field);
        if (clutter == null) {
            return 0;
        }
        Stream<Direction> grid = IntStream.range(0, (LOSS_STEPS + 1) * (LOSS_STEPS + 1))
                .mapToObj(i -> new Direction(
                        sky.azimuth().at((double) (i % (LOSS_STEPS + 1)) / LOSS_STEPS),
                        sky.elevation().at(Math.pow((double) Math.floorDiv(i, LOSS_STEPS + 1) / LOSS_STEPS, 2))));
        Stream<Direction> underBeams = beams.stream()
                .flatMap(beam -> DoubleStream.of(0, 0.25, 0.5)
                        .mapToObj(widths -> new Direction(
                                beam.axis().azimuth(),
                                Math.max(-Math.PI / 2, beam.axis().elevation() - widths * beam.elevationWidth()))));
        return Stream.of(grid, underBeams, Stream.of(leastMargin(frameTime).weakest()))
                .flatMap(each -> each)
                .map(each -> {
                    double azimuth = sky.azimuth().clamp(each.azimuth());
                    return new Direction(
                            azimuth, sky.elevation().clamp(Math.max(sky.floorAt(azimuth), each.elevation())));
                })
                .filter(sky::contains)
                .mapToDouble(each -> looks(each).lossTo(clutter, each.azimuth()))
                .reduce(0, Math::max);
    }

    public List<Hole> holes(double frameTime) {
        Result least = leastMargin(frameTime);
        return least.lowerBound() >= 0
                ? List.of()
                : new HoleSurvey(sky, direction -> marginAt(direction, frameTime)).holes(least);
    }

    public List<Integer> spareBeams(double frameTime) {
        return new SpareBeams(sky, law, field, criterion(frameTime)).among(beams);
    }
}
