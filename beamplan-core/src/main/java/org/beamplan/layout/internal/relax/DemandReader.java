package org.beamplan.layout.internal.relax;

import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.layout.internal.mesh.Points;

/** Reads a task's tabulated need, with the scan loss, at one frame time. It is quickest for places near the last. */
final class DemandReader {
    /** Keeps a point that has strayed past the face's plane finite. */
    private static final double LEAST_SQUARED_W = 1e-12;

    private final Task task;
    private final double[] knots;
    private final double[] needs;
    private final double[] rises;
    private final double[] slopes;
    private final double[] relief = new double[3];
    private double logFrame = Double.NaN;
    private int stretch;

    DemandReader(Task task) {
        this.task = task;
        knots = task.table.knots();
        needs = new double[knots.length];
        rises = new double[knots.length];
        slopes = new double[knots.length];
    }

    void setLogFrame(double newLogFrame) {
        if (newLogFrame != logFrame) {
            logFrame = newLogFrame;
            task.table.fill(logFrame, needs, rises);
            for (int k = 1; k < knots.length; k++) {
                slopes[k - 1] = (needs[k] - needs[k - 1]) / (knots[k] - knots[k - 1]);
            }
        }
    }

    /** The most that the need anywhere rises with ln(frame time). */
    double steepestRise() {
        double steepest = 0;
        for (double rise : rises) {
            steepest = Math.max(steepest, rise);
        }
        return steepest;
    }

    /** The need with no ground in the way. */
    double inOpenSky(double sinElevation) {
        while (stretch > 0 && sinElevation < knots[stretch]) {
            stretch--;
        }
        while (stretch < knots.length - 2 && sinElevation > knots[stretch + 1]) {
            stretch++;
        }
        return needs[stretch] + slopes[stretch] * (sinElevation - knots[stretch]);
    }

    /** Reads the demand at a point in open sky. */
    void read(Points points, int point, Demands into) {
        Tilt tilt = task.sky.tilt();
        double u = points.u[point];
        double v = points.v[point];
        double squaredW = Math.max(LEAST_SQUARED_W, 1 - u * u - v * v);
        double w = Math.sqrt(squaredW);
        into.value[point] = inOpenSky(tilt.sinElevation(v, w)) - task.law.scanExponent / 2 * Math.log(squaredW);
        double outwards = (task.law.scanExponent / w - slopes[stretch] * tilt.sin()) / w;
        into.perU[point] = outwards * u;
        into.perV[point] = outwards * v + slopes[stretch] * tilt.cos();
        into.perLogFrame[point] = (rises[stretch] + rises[stretch + 1]) / 2;
    }

    /** Reads the demand at a point with what the ground takes off it, and returns that. */
    double readOverGround(Points points, int point, Demands into) {
        read(points, point, into);
        if (!task.relief.isFlat()) {
            task.relief.leastNear(points.u[point], points.v[point], relief);
            into.value[point] += relief[0];
            into.perU[point] += relief[1];
            into.perV[point] += relief[2];
        }
        return relief[0];
    }
}
