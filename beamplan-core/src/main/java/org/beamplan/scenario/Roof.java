package org.beamplan.scenario;

import java.util.Arrays;

/** The ceiling that follows the ground along one bearing, in the terms of {@link Plane}, leg by leg. */
final class Roof {
    static final Roof NONE = new Roof(new float[0][], new double[0]);

    private static final float[] OUT_OF_SIGHT = {};

    /** For each leg, the rises at even steps from its start to its end. */
    private final float[][] rises;

    /** For each leg, the steepest ray that passes under the roof there. */
    private final double[] steepest;

    private Roof(float[][] rises, double[] steepest) {
        this.rises = rises;
        this.steepest = steepest;
    }

    /** A copy with room for more legs, which are to be set before it is shared. */
    Roof lengthened(int legs) {
        Roof longer = new Roof(Arrays.copyOf(rises, legs), Arrays.copyOf(steepest, legs));
        Arrays.fill(longer.rises, rises.length, legs, OUT_OF_SIGHT);
        Arrays.fill(longer.steepest, rises.length, legs, Double.NEGATIVE_INFINITY);
        return longer;
    }

    /** A leg that lies wholly under the skyline of the ground before it is not kept, since no ray gets there. */
    void set(int leg, float[] legRises, double skyline) {
        double step = Profile.LEG / (legRises.length - 1);
        double slope = legRises[0] / (leg * Profile.LEG);
        for (int i = 1; i < legRises.length; i++) {
            double run = leg * Profile.LEG + i * step;
            slope = legRises[i] > slope * run ? legRises[i] / run : slope;
        }
        if (slope >= skyline) {
            rises[leg] = legRises;
            steepest[leg] = slope;
        }
    }

    /**
     * The greatest run, up to a limit, at which a ray is under the roof. The antenna is under it, so there is one. It
     * never grows with the slope, nor falls as the limit grows.
     */
    double farthestRunUnder(double slope, double limit) {
        for (int leg = Math.min(rises.length - 1, (int) (limit / Profile.LEG)); ; leg--) {
            double run = steepest[leg] < slope ? -1 : farthestInLeg(leg, slope, limit);
            if (run >= 0) {
                return run;
            }
        }
    }

    /** Negative if there is none. */
    private double farthestInLeg(int leg, double slope, double limit) {
        float[] legRises = rises[leg];
        double start = leg * Profile.LEG;
        double step = Profile.LEG / (legRises.length - 1);
        double outerRun = limit < start + Profile.LEG ? limit : start + Profile.LEG;
        double outerRoom = riseAt(legRises, (outerRun - start) / step) - slope * outerRun;
        if (outerRoom >= 0) {
            return outerRun;
        }
        for (int i = Math.min(legRises.length - 2, (int) ((outerRun - start) / step)); i >= 0; i--) {
            double run = start + i * step;
            double room = legRises[i] - slope * run;
            if (room >= 0) {
                return run + (outerRun - run) * room / (room - outerRoom);
            }
            outerRun = run;
            outerRoom = room;
        }
        return -1;
    }

    /** Whether a ray is surely under the roof all the way between two runs. */
    boolean staysOver(double slope, double from, double to) {
        for (int leg = (int) (from / Profile.LEG); leg < rises.length && leg * Profile.LEG < to; leg++) {
            float[] legRises = rises[leg];
            double step = Profile.LEG / (legRises.length - 1);
            for (double run = Math.max(from, leg * Profile.LEG), end = Math.min(to, (leg + 1) * Profile.LEG); ; ) {
                double place = (run - leg * Profile.LEG) / step;
                if (legRises.length == 0 || riseAt(legRises, place) < slope * run) {
                    return false;
                } else if (run >= end) {
                    break;
                }
                run = Math.min(end, leg * Profile.LEG + (Math.floor(place + 1e-9) + 1) * step);
            }
        }
        return true;
    }

    /** The roof's rises up to a run, among the legs that a ray can get to. The greatest is at least 0. */
    Interval risesWithin(double run) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int leg = 0; leg < rises.length && leg * Profile.LEG <= run; leg++) {
            float[] legRises = rises[leg];
            double end = Math.min(1, run / Profile.LEG - leg) * (legRises.length - 1);
            for (int i = 0; i < end + 1 && legRises.length > 0; i++) {
                double rise = i < end ? legRises[i] : riseAt(legRises, end);
                least = rise < least ? rise : least;
                greatest = rise > greatest ? rise : greatest;
            }
        }
        return new Interval(Math.min(least, greatest), greatest);
    }

    private static double riseAt(float[] legRises, double place) {
        int i = Math.min(legRises.length - 2, (int) place);
        return legRises[i] + (place - i) * ((double) legRises[i + 1] - legRises[i]);
    }
}
