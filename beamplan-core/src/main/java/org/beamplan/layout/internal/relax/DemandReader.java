package org.beamplan.layout.internal.relax;

import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.layout.internal.need.NeedSlice;
import org.beamplan.layout.internal.need.Probe;

/** Reads a task's tabulated need, with the scan loss, at one frame time. */
final class DemandReader {
    /** Keeps a point that has strayed past the face's plane finite. */
    private static final double LEAST_SQUARED_W = 1e-12;

    final NeedSlice needs;

    private final Task task;
    private final Tilt tilt;

    DemandReader(Task task, double logFrame) {
        this.task = task;
        tilt = task.sky.tilt();

        needs = task.table.at(logFrame);
    }

    void read(double u, double v, int point, Demands into) {
        double w = w(u, v);
        double sinElevation = tilt.sinElevation(v, w);
        into.sinElevation[point] = sinElevation;

        if (task.law.clutter != null) {
            into.u[point] = u;
            into.v[point] = v;
            into.perW[point] = 1 / w;
        }
        into.value[point] = needs.at(sinElevation, 0) - task.law.scanExponent * QuickLog.of(w);
        double outwards = (task.law.scanExponent / w - needs.perSinElevation * tilt.sin()) / w;
        into.perU[point] = outwards * u;
        into.perV[point] = outwards * v + needs.perSinElevation * tilt.cos();
        into.perLogFrame[point] = needs.perLogFrame;
    }

    /** Reads the gates of a point whose demand has just been read. */
    void addGates(int point, Demands into) {
        into.readGates(point, task.need.gates(), task.law.scanLoss(1 / into.perW[point]));
    }

    /** Reads the demands of fixed places, without their slopes. */
    void read(Probe[] places, Demands into) {
        into.ensure(places.length);
        for (int i = 0; i < places.length; i++) {
            into.value[i] = places[i].demand(needs);
            if (task.law.clutter != null) {

                into.sinElevation[i] = places[i].sinElevation();
                into.readGates(i, task.need.gates(), places[i].extra());
            }
        }
    }

    private static double w(double u, double v) {
        return Math.sqrt(Math.max(LEAST_SQUARED_W, 1 - u * u - v * v));
    }
}
