package org.beamplan.internal;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Argument guards. Each rejects NaN, and names the argument and its value. */
public final class Check {
    private Check() {}

    public static double positive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be positive and finite");
        }
        return value;
    }

    public static double within(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be from " + min + " to " + max);
        }
        return value;
    }

    /** Lets long work be cancelled. The thread's interrupt flag stays set. */
    public static void notInterrupted() {
        if (Parallel.isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }

    /** For a builder's field that has no default. */
    public static <T> T given(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is missing: set it on the builder");
        }
        return value;
    }
}
