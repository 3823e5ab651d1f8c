package org.beamplan.layout.internal.relax;

import java.util.Arrays;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.need.GateTable;
import org.beamplan.layout.internal.need.Gates;
import org.jspecify.annotations.Nullable;

/**
 * The need and the scan loss at a set of points, each taken as a plane about the place where its point was when the round
 * began. So the steps of a round cost no logarithms, whatever the need is like.
 */
final class Demands {
    private final boolean isInClutter;

    // For each point: the demand in ln S, and its derivatives by u, v and ln(frame time).
    double[] value = {};
    double[] perU = {};
    double[] perV = {};
    double[] perLogFrame = {};

    // Where it was read.
    double[] sinElevation = {};

    // Only in clutter: its place and the reciprocal of its w, its gates, and the demand at which they were read.
    double[] u = {};
    double[] v = {};
    double[] perW = {};

    @Nullable
    Gates[] gates = {};

    double[] valueOfGates = {};

    Demands(BeamLaw law) {
        isInClutter = law.clutter != null;
    }

    /** In ln S, how much more a point asks of one beam than it would in noise.  */
    double inClutter(int point, Cell cell) {
        Exposure exposure = cell.exposure;
        Gates own = exposure == null ? null : gates[point];
        return own == null || exposure == null
                ? 0
                : QuickLog.of(own.most(exposure.rain, 0)) - valueOfGates[point] - exposure.pardon;
    }

    /** Of what the point asks of one beam at the gate that decides. */
    double noiseShare(int point, Cell cell) {
        Exposure exposure = cell.exposure;
        Gates own = exposure == null ? null : gates[point];
        if (own == null || exposure == null) {
            return 1;
        }
        own.demand(exposure.rain, 0);
        return own.noiseShare;
    }

    /** Reads the gates of a point whose demand has just been read, or holds this extra beside the need. */
    void readGates(int point, GateTable table, double extra) {
        Gates own = gates[point];
        gates[point] = table.read(sinElevation[point], 0, value[point] - extra, extra, own == null ? new Gates() : own);
        valueOfGates[point] = value[point];
    }

    void shareGates(int point, Demands others, int other) {
        if (isInClutter) {
            gates[point] = others.gates[other];
            valueOfGates[point] = others.valueOfGates[other];
        }
    }

    void ensure(int count) {
        if (value.length < count) {
            int capacity = count + count / 8 + 4;
            value = Arrays.copyOf(value, capacity);
            perU = Arrays.copyOf(perU, capacity);
            perV = Arrays.copyOf(perV, capacity);
            perLogFrame = Arrays.copyOf(perLogFrame, capacity);

            sinElevation = Arrays.copyOf(sinElevation, capacity);
        }
        if (isInClutter && gates.length < value.length) {
            u = Arrays.copyOf(u, value.length);
            v = Arrays.copyOf(v, value.length);
            perW = Arrays.copyOf(perW, value.length);
            gates = Arrays.copyOf(gates, value.length);
            valueOfGates = Arrays.copyOf(valueOfGates, value.length);
        }
    }
}
