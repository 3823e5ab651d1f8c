package org.beamplan.layout.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.internal.Check;
import org.beamplan.internal.Crossing;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Hole;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.Need;
import org.beamplan.layout.internal.model.NeedProfile;
import org.beamplan.layout.internal.model.Region;
import org.beamplan.layout.internal.model.Tilt;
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
    private final Region region;
    private final BeamLaw law;
    private final Need need;
    private final List<Beam> beams;
    private final BeamField field;
    private final Map<NeedProfile, Result> results = new ConcurrentHashMap<>();

    public Proof(Scenario scenario, Region region, Need need, List<Beam> beams) {
        this.scenario = scenario;
        this.region = region;
        this.need = need;
        this.beams = beams;
        law = new BeamLaw(scenario);
        field = new BeamField(region.tilt(), law, beams);
    }

    public static Proof of(Scenario scenario, List<Beam> beams) {
        Region region = Region.of(scenario);
        Check.positive(
                "the cosine off the normal at the sector's worst corner",
                region.tilt().cosines(region.farthestCorner()).w());
        return new Proof(scenario, region, new Need(scenario, region.elevation()), beams);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Every level need has the same weakest direction, so one search against 0 serves them all. */
    private Result against(NeedProfile needs) {
        NeedProfile key = needs.isLevel() ? NeedProfile.ZERO : needs;
        Result result = results.containsKey(key) ? results.get(key) : WeakestSearch.run(region, law, field, key);
        results.put(key, result);
        return needs.isLevel() ? new Result(result.lowerBound() - needs.at(0), result.weakest()) : result;
    }

    /** Of ln S at the boundary. */
    public Result leastLogSnr() {
        return against(need.profileOf(need::toBoundary));
    }

    public Result leastMargin(double frameTime) {
        return against(need.profile(frameTime));
    }

    /**
     * A margin over any need bounds the level at each height, and so the cumulative Pd there. That bound is tight if
     * the need is that of the least cumulative Pd itself. So each round takes the need of the least value yet seen.
     */
    public double leastCumulativePd(double frameTime, Result leastMargin) {
        NeedProfile needs = need.profile(frameTime);
        Result result = leastMargin;
        double bound = 0;
        double seen = 1;
        for (int round = 0; ; round++) {
            bound = Math.max(bound, leastCumulativePd(needs, result.lowerBound(), frameTime));
            Sightline line = scenario.sightline(result.weakest().elevation());
            seen = Math.min(seen, line.cumulativePd(Math.exp(logSnrAt(result.weakest())), frameTime));
            boolean isTight = seen - bound <= CUMULATIVE_TOLERANCE * (1 - seen) || bound >= SOLVABLE_PD.max();
            if (isTight || round == MOST_CUMULATIVE_ROUNDS) {
                return bound;
            }
            double probability = SOLVABLE_PD.clamp(seen);
            needs = need.profileOf(
                    along -> need.toBoundary(along) + Math.log(along.snrForCumulativePd(probability, frameTime)));
            result = against(needs);
        }
    }

    private double leastCumulativePd(NeedProfile needs, double margin, double frameTime) {
        return Arrays.stream(needs.heights())
                .map(height -> {
                    Sightline line = need.sightline(height);
                    return line.cumulativePd(Math.exp(needs.at(height) + margin - need.toBoundary(line)), frameTime);
                })
                .min()
                .orElseThrow();
    }

    private double levelAt(Direction direction) {
        Tilt.Cosines at = region.tilt().cosines(direction);
        return at.w() <= 0 ? Double.NEGATIVE_INFINITY : field.bestLevel(at.u(), at.v()) - law.scanLoss(at.w());
    }

    public double logSnrAt(Direction direction) {
        return levelAt(direction) - need.toBoundary(need.sightline(Math.sin(direction.elevation())));
    }

    public double marginAt(Direction direction, double frameTime) {
        return levelAt(direction) - need.profile(frameTime).at(Math.sin(direction.elevation()));
    }

    public double reach(Direction direction, double frameTime) {
        Sightline line = need.sightline(Math.sin(direction.elevation()));
        double level = levelAt(direction);
        return Math.exp(Crossing.lastAtOrBelowZero(
                                logRatio -> need.at(line.withBoundary(line.boundary() * Math.exp(logRatio)), frameTime)
                                        - level,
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
                : new HoleSurvey(region, direction -> marginAt(direction, frameTime)).holes(least);
    }

    public List<Integer> spareBeams(double frameTime) {
        return new SpareBeams(region, law, field, need.profile(frameTime)).among(beams);
    }
}
