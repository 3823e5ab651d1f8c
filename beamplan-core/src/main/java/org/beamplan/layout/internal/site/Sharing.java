package org.beamplan.layout.internal.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.design.Outcome;
import org.beamplan.design.internal.RangeAllocator;
import org.beamplan.internal.Loads;
import org.beamplan.internal.Parallel;
import org.beamplan.scenario.Demand;

/**
 * Shares one transmitter's load between its parts. Ranges are chosen on estimates, and the plans at those ranges then
 * correct the estimates, until the two agree.
 */
final class Sharing<R extends Outcome> {
    private static final int MOST_ROUNDS = 12;

    /** Rounds aim this share under the budget, and end within twice as much of it. */
    private static final double SLACK = 5e-4;

    /** After so many rounds, loads are taken to move in steps, and each further miss doubles the slack. */
    private static final int PATIENT_ROUNDS = 3;

    /** A part and its twins, which are served alike. */
    record Claim<R extends Outcome>(Demand demand, int count, RangePlans<R> plans) {}

    private final List<Claim<R>> claims;
    private final List<Demand> demands;

    Sharing(List<Claim<R>> claims) {
        this.claims = claims;
        demands = claims.stream()
                .map(claim -> claim.demand.withWeight(claim.count * claim.demand.weight()))
                .toList();
    }

    /** A plan for each claim: at the wanted ranges if they fit, and at the least if none do. */
    List<R> grant(double budget, Progress progress) {
        double[] ranges = demands.stream()
                .mapToDouble(demand -> demand.scenario().range())
                .toArray();
        if (Loads.fits(load(ranges), budget)) {
            return plans(ranges);
        }
        double[] best = demands.stream().mapToDouble(Demand::minRange).toArray();
        double slack = SLACK;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            double[] last = ranges;
            ranges = RangeAllocator.ranges(
                    demands,
                    budget * (1 - slack),
                    (i, scenario) -> claims.get(i).count * claims.get(i).plans.estimate(scenario.range()));
            double load = load(ranges);
            progress.take(0.5).finish();
            if (load <= budget && utility(ranges) > utility(best)) {
                best = ranges;
            }
            if ((load <= budget && load >= budget * (1 - 2 * slack)) || Arrays.equals(ranges, last)) {
                break;
            }
            slack *= round >= PATIENT_ROUNDS ? 2 : 1;
        }
        return plans(best);
    }

    private List<R> plans(double[] ranges) {
        return Parallel.map(
                IntStream.range(0, ranges.length).boxed().toList(),
                i -> claims.get(i).plans.at(ranges[i]));
    }

    private double load(double[] ranges) {
        List<R> plans = plans(ranges);
        return IntStream.range(0, ranges.length)
                .mapToDouble(i -> claims.get(i).count * plans.get(i).load())
                .sum();
    }

    private double utility(double[] ranges) {
        return IntStream.range(0, ranges.length)
                .mapToDouble(i -> demands.get(i).weight() * demands.get(i).satisfaction(ranges[i]))
                .sum();
    }
}
