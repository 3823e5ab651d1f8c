package org.beamplan.layout.internal.proof;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.internal.Check;
import org.beamplan.internal.Crossing;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Hole;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.layout.internal.geometry.VisibleSky;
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

    private final Scenario scenario;
    private final VisibleSky sky;
    private final BeamLaw law;
    private final Need need;
    private final double[] knees;
    private final List<Beam> beams;
    private final BeamField field;
    private final Map<NeedField, Result> results = new ConcurrentHashMap<>();

    public Proof(Scenario scenario, VisibleSky sky, Need need, List<Beam> beams) {
        this.scenario = scenario;
        this.sky = sky;
        this.need = need;
        this.beams = beams;
        law = new BeamLaw(scenario);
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

    /** Every flat need has the same weakest direction, so one search against 0 serves them all. */
    private Result against(NeedField needs) {
        boolean isFlat = needs instanceof NeedProfile profile && profile.isFlat();
        NeedField key = isFlat ? NeedProfile.ZERO : needs;
        Result result =
                results.containsKey(key) ? results.get(key) : WeakestSearch.leastMargin(sky, law, field, key, knees);
        results.put(key, result);
        return isFlat ? new Result(result.lowerBound() - needs.least(), result.weakest(), result.leastDwell()) : result;
    }

    /** Of ln S at the boundary. */
    public Result leastLogSnr() {
        return against(need.fieldOf(line -> 0));
    }

    public Result leastMargin(double frameTime) {
        return against(need.field(frameTime));
    }

    /**
     * For each beam, a margin that it has all over its own share of the sky, where the shares together are the whole.
     * So the beams still hold after each has given up its margin, as long as it keeps its least dwell.
     *
     * @return positive infinity for a beam with no share; negative infinity for all if some direction is not lit
     */
    public List<Result> marginOfEachBeam(double frameTime, double tolerance) {
        return WeakestSearch.marginOfEachBeam(sky, law, field, need.field(frameTime), knees, tolerance);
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
            result = against(needs);
        }
    }

    private double leastCumulativePd(NeedField needs, double margin, double frameTime) {
        return needs.samples(need)
                .mapToDouble(sample -> sample.line().cumulativePd(Math.exp(sample.logSnr() + margin), frameTime))
                .min()
                .orElseThrow();
    }

    public double inFreeSpaceAt(Direction direction) {
        Tilt.Cosines at = sky.tilt().cosines(direction);
        double leastDwell = law.roundTrips.leastDwell(direction.azimuth(), direction.elevation());
        return at.w() <= 0
                ? Double.NEGATIVE_INFINITY
                : field.bestLogSnr(at.u(), at.v(), leastDwell) - law.scanLoss(at.w());
    }

    public double logSnrAt(Direction direction) {
        return inFreeSpaceAt(direction) - need.toBoundary(need.sightline(direction));
    }

    public double marginAt(Direction direction, double frameTime) {
        return inFreeSpaceAt(direction)
                - need.field(frameTime).at(direction.azimuth(), Math.sin(direction.elevation()));
    }

    public double reach(Direction direction, double frameTime) {
        Sightline line = need.sightline(direction);
        double logSnr = inFreeSpaceAt(direction);
        return Math.exp(Crossing.lastAtOrBelowZero(
                                logRatio -> need.at(line.withBoundary(line.boundary() * Math.exp(logRatio)), frameTime)
                                        - logSnr,
                                0,
                                -FARTHEST_REACH,
                                FARTHEST_REACH,
                                1e-7)
                        .orElse(Double.NEGATIVE_INFINITY))
                * line.boundary();
    }

    public List<Hole> holes(double frameTime) {
        Result least = leastMargin(frameTime);
        return least.lowerBound() >= 0
                ? List.of()
                : new HoleSurvey(sky, direction -> marginAt(direction, frameTime)).holes(least);
    }

    public List<Integer> spareBeams(double frameTime) {
        return new SpareBeams(sky, law, field, need.field(frameTime)).among(beams);
    }
}
