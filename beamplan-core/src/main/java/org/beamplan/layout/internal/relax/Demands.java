package org.beamplan.layout.internal.relax;

import java.util.Arrays;

/**
 * The need and the scan loss at a set of points, each taken as a plane about the place where its point was when the round
 * began. So the steps of a round cost no logarithms, whatever the need is like.
 */
final class Demands {
    // For each point: the demand in ln S, and its derivatives by u, v and ln(frame time).
    double[] value = {};
    double[] perU = {};
    double[] perV = {};
    double[] perLogFrame = {};

    // Where it was read.
    double[] sinElevation = {};
    double[] shortening = {};

    void ensure(int count) {
        if (value.length < count) {
            int capacity = count + count / 8 + 4;
            value = Arrays.copyOf(value, capacity);
            perU = Arrays.copyOf(perU, capacity);
            perV = Arrays.copyOf(perV, capacity);
            perLogFrame = Arrays.copyOf(perLogFrame, capacity);
            sinElevation = Arrays.copyOf(sinElevation, capacity);
            shortening = Arrays.copyOf(shortening, capacity);
        }
    }
}
