package org.beamplan.layout;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;
import org.jspecify.annotations.Nullable;

/**
 * A smooth value of a sightline, bilinear over elevation and range. A map asks for it at a million places. Nodes are
 * worked out as they are needed, and threads that race write the same values.
 */
final class SightlineTable {
    /** Rows are even in the sine of elevation up to about this, and in its logarithm beyond, as the loss in air is. */
    private static final double LOW_SINE = 0.005;

    private static final double TOP = stretched(1);

    // In the logarithm of a range over the longest boundary. Outside these, nothing is kept.
    private static final double NEAREST = -9;
    private static final double FARTHEST = 1;

    @SuppressWarnings("ArrayRecordComponent") // The values are filled in as they are needed.
    private record Row(Sightline line, float[] values) {}

    private final Scenario scenario;
    private final ToDoubleFunction<Sightline> value;
    private final double longest;
    private final int steps;
    private final @Nullable Row[] rows;

    /** With so many steps along each side. */
    SightlineTable(Scenario scenario, int steps, ToDoubleFunction<Sightline> value) {
        this.scenario = scenario;
        this.steps = steps;
        this.value = value;
        longest = scenario.boundary(scenario.lowestVisibleElevation());
        rows = new Row[steps + 1];
    }

    private static double stretched(double sine) {
        double x = Math.abs(sine) / LOW_SINE;
        return Math.copySign(Math.log(x + Math.sqrt(x * x + 1)), sine);
    }

    double at(double elevation, double range) {
        double across = steps * (Math.log(range / longest) - NEAREST) / (FARTHEST - NEAREST);
        if (!(across >= 0 && across < steps)) {
            return value.applyAsDouble(scenario.sightline(elevation, range));
        }
        double up = steps * (stretched(Math.sin(elevation)) + TOP) / (2 * TOP);
        int row = Math.min(steps - 1, (int) up);
        double below = along(row, across);
        return below + (up - row) * (along(row + 1, across) - below);
    }

    private double along(int index, double across) {
        Row row = rows[index];
        if (row == null) {
            double sine = LOW_SINE * Math.sinh(TOP * (2.0 * index / steps - 1));
            float[] values = new float[steps + 1];
            Arrays.fill(values, Float.NaN);
            row = new Row(scenario.sightline(Math.asin(Math.max(-1, Math.min(1, sine))), longest), values);
            rows[index] = row;
        }
        int column = (int) across;
        double near = node(row, column);
        return near + (across - column) * (node(row, column + 1) - near);
    }

    private double node(Row row, int column) {
        if (Float.isNaN(row.values[column])) {
            double range = longest * Math.exp(NEAREST + (FARTHEST - NEAREST) * column / steps);
            row.values[column] = (float) value.applyAsDouble(row.line.withBoundary(range));
        }
        return row.values[column];
    }
}
