package org.beamplan.layout;

import java.util.Optional;
import org.beamplan.internal.Decibels;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.scenario.Scenario;

/** There is no plan: some direction {@linkplain #isProven() provably} cannot be covered, or no layout was found. */
public final class Uncoverable implements PlanResult {
    /** Why a direction cannot be covered. */
    public enum Cause {
        /** It lies in the plane of the face, or behind it. */
        BEHIND_FACE,
        /** Even the narrowest beam, pointed straight at it for the longest dwell, falls short; or a {@link #limit()} forbids that. */
        TOO_WEAK,
        /** It lies between rows that the fixed number of bars leaves too far apart. */
        TOO_FEW_BARS
    }

    private final Scenario scenario;
    private final Cause cause;
    private final Direction direction;
    private final double shortfallDb;
    private final boolean isProven;
    private final Optional<RadarLimit> limit;

    private Uncoverable(
            Scenario scenario,
            Cause cause,
            Direction direction,
            double logShortfall,
            boolean isProven,
            Optional<RadarLimit> limit) {
        this.limit = limit;
        this.isProven = isProven;
        this.scenario = scenario;
        this.cause = cause;
        this.direction = direction;
        shortfallDb = Math.max(0, Decibels.ofLog(logShortfall));
    }

    static Uncoverable outOfReach(Scenario scenario, Task task) {
        return task.isBehindFace()
                ? new Uncoverable(
                        scenario,
                        Cause.BEHIND_FACE,
                        task.sky.farthestCorner(),
                        Double.POSITIVE_INFINITY,
                        true,
                        Optional.empty())
                : new Uncoverable(
                        scenario,
                        Cause.TOO_WEAK,
                        task.hardest().direction(),
                        task.hardest().shortfall(),
                        task.hardest().shortfall() >= 0,
                        task.hardest().limit());
    }

    static Uncoverable noLayout(Scenario scenario, Direction weakest, double logShortfall) {
        return new Uncoverable(
                scenario,
                scenario.sector().bars().isPresent() ? Cause.TOO_FEW_BARS : Cause.TOO_WEAK,
                weakest,
                logShortfall,
                false,
                Optional.empty());
    }

    /** Whether no beams at all could cover. If not, the planner has only failed to find some, within its limit on beams. */
    public boolean isProven() {
        return isProven;
    }

    @Override
    public Scenario scenario() {
        return scenario;
    }

    @Override
    public double load() {
        return Double.POSITIVE_INFINITY;
    }

    /** The reason. */
    public Cause cause() {
        return cause;
    }

    /** The limit that keeps the direction out of reach, if SNR alone would not. */
    public Optional<RadarLimit> limit() {
        return limit;
    }

    /** The direction that is worst off. */
    public Direction direction() {
        return direction;
    }

    /** How far its SNR is under the need, in dB: infinite where no beam counts, and for too few bars that of the best try. */
    public double shortfallDb() {
        return shortfallDb;
    }

    @Override
    public String toString() {
        return "Cannot cover " + direction + ": " + cause + ", " + shortfallDb + " dB short"
                + limit.map(each -> ", for the limit on " + each).orElse("");
    }
}
