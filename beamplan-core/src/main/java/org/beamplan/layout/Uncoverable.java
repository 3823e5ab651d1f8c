package org.beamplan.layout;

import org.beamplan.internal.Decibels;
import org.beamplan.scenario.Scenario;

/** Some direction of the sector cannot be given the SNR that it needs, at any load. */
public final class Uncoverable implements PlanResult {
    /** Why a direction cannot be covered. */
    public enum Cause {
        /** It lies in the plane of the face, or behind it. */
        BEHIND_FACE,
        /** Even the narrowest beam, pointed straight at it for the longest dwell, falls short. */
        TOO_WEAK,
        /** It lies between rows that the fixed number of bars leaves too far apart. */
        TOO_FEW_BARS
    }

    private final Scenario scenario;
    private final Cause cause;
    private final Direction direction;
    private final double shortfallDb;

    Uncoverable(Scenario scenario, Cause cause, Direction direction, double logShortfall) {
        this.scenario = scenario;
        this.cause = cause;
        this.direction = direction;
        shortfallDb = Math.max(0, Decibels.ofLog(logShortfall));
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

    /** The direction that is worst off. */
    public Direction direction() {
        return direction;
    }

    /** How far its SNR is under the need, in dB: infinite behind the face, and for too few bars that of the best try. */
    public double shortfallDb() {
        return shortfallDb;
    }

    @Override
    public String toString() {
        return "Cannot cover " + direction + ": " + cause + ", " + shortfallDb + " dB short";
    }
}
