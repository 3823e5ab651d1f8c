package org.beamplan.layout.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Check;
import org.beamplan.internal.Crossing;
import org.beamplan.internal.Golden;
import org.beamplan.layout.Direction;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;

/** A scenario as the planner sees it: where to cover, what that needs, and which frame times are worth trying. */
public final class Task {
    /** A need must stay this far under what a beam's axis gives, or no whole number of beams would cover. */
    public static final double LEAST_HEADROOM = 1e-4;

    /** A direction whose w is under this is taken to lie in the face's plane. */
    private static final double LEAST_W = 1e-4;

    // Closure ratios. With the first, the need is within rounding of its least; no radar can serve the last.
    private static final double LEAST_CLOSURE = 1e-10;
    private static final double USUAL_CLOSURE = 0.1;
    private static final double MOST_CLOSURE = 1e15;

    /** In ln(frame time). */
    private static final double FIRST_STEP = 0.25;

    public final Scenario scenario;
    public final Region region;
    public final BeamLaw law;
    public final BeamLimits limits;
    public final Need need;
    public final NeedTable table;

    /** The span of ln(frame time) outside which the load can only be higher. */
    public final Interval logFrames;

    /** The direction that is hardest to reach, and by how much its least need is over the best beam's level there. */
    public record Hardest(Direction direction, double shortfall) {}

    private final Hardest hardest;

    private Task(Task whole, Region region, Interval logFrames, NeedTable table, BeamLimits limits) {
        scenario = whole.scenario;
        law = whole.law;
        this.limits = limits;
        need = whole.need;
        this.table = table;
        hardest = whole.hardest;
        this.region = region;
        this.logFrames = logFrames;
    }

    public Task(Scenario scenario) {
        this.scenario = scenario;
        region = Region.of(scenario);
        law = new BeamLaw(scenario);
        Check.within("beamWidthExponent, for real beams,", law.widthExponent, 2, Double.MAX_VALUE);
        limits = BeamLimits.of(law);
        need = new Need(scenario, region.elevation());
        double longest = Math.min(logFrameAt(MOST_CLOSURE), logFrameLimit());
        double shortest = shortestWorthTrying(longest);
        table = new FrameTable(
                need,
                shortest,
                shortest == longest && oneLookDecides(longest),
                law.lowestPeak() - law.pattern.mostUsefulLoss());

        NeedProfile toBoundary = need.profileOf(need::toBoundary);
        List<Place> outline = region
                .outline(Arrays.stream(need.knees()).map(Math::asin).toArray())
                .stream()
                .map(this::place)
                .toList();
        Place worst = worst(outline, toBoundary);
        hardest = new Hardest(
                worst.direction, need.toBoundary(need.sightline(worst.height)) + need.leastLogSnr() - worst.bestLevel);
        logFrames = new Interval(shortest, isCoverable() ? longestInReach(outline, shortest, longest) : shortest);
    }

    /** A direction, with the most that one beam can give it. */
    private record Place(Direction direction, double height, double bestLevel) {}

    private Place place(Direction direction) {
        double scanLoss = law.scanLoss(region.tilt().cosines(direction).w());
        return new Place(direction, Math.sin(direction.elevation()), law.highestPeak() - scanLoss);
    }

    private static Place worst(List<Place> outline, NeedProfile needs) {
        return outline.stream()
                .max(Comparator.<Place>comparingDouble(place -> needs.at(place.height) - place.bestLevel)
                        .thenComparingDouble(place -> place.direction.azimuth()))
                .orElseThrow();
    }

    private double logFrameLimit() {
        return Math.log(scenario.maxFrameTime().orElse(Double.POSITIVE_INFINITY));
    }

    private double logFrameAt(double closureRatio) {
        return scenario.hasClosingSpeed()
                ? Math.log(closureRatio * scenario.boundary(region.elevation().min()) / scenario.closingSpeed())
                : logFrameLimit();
    }

    /** While the single look decides everywhere, a longer frame costs nothing. */
    private double shortestWorthTrying(double longest) {
        if (oneLookDecides(longest)) {
            return longest;
        }
        double least = Math.min(longest, logFrameAt(LEAST_CLOSURE));
        if (scenario.singleLookPd().isEmpty()) {
            return least;
        }
        List<Sightline> ends = edgeLines();
        double snr = Math.exp(need.leastLogSnr());
        DoubleUnaryOperator shortfall = logFrame -> scenario.cumulativePd().orElseThrow()
                - Math.min(
                        ends.get(0).cumulativePd(snr, Math.exp(logFrame)),
                        ends.get(1).cumulativePd(snr, Math.exp(logFrame)));
        return Crossing.lastAtOrBelowZero(shortfall, logFrameAt(USUAL_CLOSURE), least, longest, 1e-9)
                .orElse(least);
    }

    /** The air is thickest along the lowest line, and a frame closes most of the range along the highest. */
    private List<Sightline> edgeLines() {
        return List.of(
                scenario.sightline(region.elevation().min()),
                scenario.sightline(region.elevation().max()));
    }

    private boolean oneLookDecides(double logFrame) {
        return edgeLines().stream().allMatch(line -> need.oneLookDecides(line, frameTime(logFrame)));
    }

    private double longestInReach(List<Place> outline, double shortest, double longest) {
        DoubleUnaryOperator shortfall = logFrame -> {
            NeedProfile needs = table.at(logFrame).level();
            Place worst = worst(outline, needs);
            return needs.at(worst.height) + LEAST_HEADROOM - worst.bestLevel;
        };
        return shortest == longest
                ? longest
                : Crossing.lastAtOrBelowZero(shortfall, logFrameAt(USUAL_CLOSURE), shortest, longest, 1e-7)
                        .orElse(shortest);
    }

    /** Never over the limit, and exactly the limit at its logarithm. */
    public double frameTime(double logFrame) {
        return logFrame >= logFrameLimit() ? scenario.maxFrameTime().orElseThrow() : Math.exp(logFrame);
    }

    /** The ln(frame time) at which a load is least, sought from a first guess in so many steps of golden section. */
    public double bestLogFrame(DoubleUnaryOperator load, double guess, int steps) {
        return Golden.minimiseNear(load, guess, FIRST_STEP, logFrames.min(), logFrames.max(), steps);
    }

    double usualLogFrame() {
        return logFrameAt(USUAL_CLOSURE);
    }

    public boolean isBehindFace() {
        return region.tilt().cosines(region.farthestCorner()).w() < LEAST_W;
    }

    public Hardest hardest() {
        return hardest;
    }

    public boolean isCoverable() {
        return !isBehindFace() && hardest.shortfall <= -LEAST_HEADROOM;
    }

    public boolean isStaggered() {
        return scenario.sector().lattice() == Lattice.TRIANGULAR;
    }

    /** One part of this task's region, at a frame time that all the parts share. */
    public Task part(Region part, double logFrame) {
        return new Task(this, part, new Interval(logFrame, logFrame), table, limits);
    }

    /** For relaxing meshes whose every cell has the longest dwell, at about a known price. */
    public Task withNeed(NeedTable other, Interval span, double usualPrice) {
        return new Task(this, region, span, other, limits.withLongestDwell(usualPrice));
    }
}
