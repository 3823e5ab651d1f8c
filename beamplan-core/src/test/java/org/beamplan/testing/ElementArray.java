package org.beamplan.testing;

import java.util.stream.IntStream;

/** The main lobe of an evenly lit line array, by adding up its elements' fields. It knows no formula for the sum. */
public final class ElementArray {
    private static final int ELEMENTS = 2000;
    private static final int STEPS = 4096;

    /** From the axis to the first null, where the phase across the array is a whole turn. */
    private static final double[] FIELD = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> field((double) i / STEPS))
            .toArray();

    private static final double TURNS_PER_WIDTH = 2 * halfPowerTurns();

    private ElementArray() {}

    private static double field(double turns) {
        double sum = 0;
        for (int pair = 0; pair < ELEMENTS / 2; pair++) {
            sum += 2 * Math.cos(2 * Math.PI * turns * (pair + 0.5) / ELEMENTS);
        }
        return sum / ELEMENTS;
    }

    private static double halfPowerTurns() {
        double turns = 0.5;
        for (double step = 0.25; step > 1e-12; step /= 2) {
            turns += field(turns) > Math.sqrt(0.5) ? step : -step;
        }
        return turns;
    }

    /** One-way power at so many half-power widths from the axis; nothing beyond the first null. */
    public static double power(double widths) {
        double position = Math.abs(widths) * TURNS_PER_WIDTH * STEPS;
        if (position >= STEPS) {
            return 0;
        }
        int i = (int) position;
        double field = FIELD[i] + (position - i) * (FIELD[i + 1] - FIELD[i]);
        return field * field;
    }
}
