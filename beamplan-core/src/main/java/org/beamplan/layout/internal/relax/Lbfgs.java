package org.beamplan.layout.internal.relax;

/**
 * Limited-memory BFGS by the two-loop recursion (Nocedal, 1980), with a diagonal scaling and a line search that
 * backtracks to Armijo's condition. One instance serves one thread.
 */
final class Lbfgs {
    /** A function that also fills in its gradient, and may be infinite where it is not defined. */
    interface Function {
        double evaluate(double[] x, double[] gradient);
    }

    private static final int MEMORY = 4;
    private static final int MAX_BACKTRACKS = 12;
    private static final double BACKTRACK = 0.3;
    /** The share of the promised fall that a step must deliver. */
    private static final double SUFFICIENT_FALL = 1e-4;
    /** A promised fall under this is lost in rounding. */
    private static final double LEAST_FALL = 1e-13;

    private final double[][] steps;
    private final double[][] gradientChanges;
    private final double[] curvatures = new double[MEMORY];
    private final double[] projections = new double[MEMORY];
    private final double[] direction;
    private final double[] trial;
    private double[] gradient;
    private double[] trialGradient;
    private double stepScale = 0.5;
    private int stored;

    Lbfgs(int size) {
        steps = new double[MEMORY][size];
        gradientChanges = new double[MEMORY][size];
        direction = new double[size];
        trial = new double[size];
        gradient = new double[size];
        trialGradient = new double[size];
    }

    /** Moves x downhill and returns the value there. Entries whose scaling is 0 stay as they are. */
    double minimise(Function function, double[] x, double[] scaling, int iterations) {
        stored = 0;
        double value = function.evaluate(x, gradient);
        for (int iteration = 0; iteration < iterations; iteration++) {
            chooseDirection(scaling);
            double fall = dot(gradient, direction);
            if (!(fall > LEAST_FALL)) {
                break;
            }
            double trialValue = backtrack(function, x, value, fall);
            if (!(trialValue < value)) {
                break;
            }
            remember(x, scaling);
            value = trialValue;
        }
        return value;
    }

    private double backtrack(Function function, double[] x, double value, double fall) {
        double length = 1;
        for (int attempt = 0; attempt < MAX_BACKTRACKS; attempt++, length *= BACKTRACK) {
            for (int i = 0; i < x.length; i++) {
                trial[i] = x[i] - length * direction[i];
            }
            double trialValue = function.evaluate(trial, trialGradient);
            if (trialValue <= value - SUFFICIENT_FALL * length * fall) {
                return trialValue;
            }
        }
        return value;
    }

    private void remember(double[] x, double[] scaling) {
        int slot = stored % MEMORY;
        double[] step = steps[slot];
        double[] change = gradientChanges[slot];
        double scaledSquare = 0;
        for (int i = 0; i < x.length; i++) {
            step[i] = trial[i] - x[i];
            change[i] = scaling[i] == 0 ? 0 : trialGradient[i] - gradient[i];
            scaledSquare += scaling[i] * change[i] * change[i];
        }
        curvatures[slot] = dot(step, change);
        if (curvatures[slot] > 0) {
            stepScale = curvatures[slot] / scaledSquare;
            stored++;
        } else {
            stored = 0;
        }
        System.arraycopy(trial, 0, x, 0, x.length);
        double[] old = gradient;
        gradient = trialGradient;
        trialGradient = old;
    }

    /** Each pass over the vectors also finds the product that the next one needs. */
    private void chooseDirection(double[] scaling) {
        System.arraycopy(gradient, 0, direction, 0, direction.length);
        int oldest = Math.max(0, stored - MEMORY);
        double product = stored == 0 ? 0 : dot(steps[(stored - 1) % MEMORY], direction);
        for (int k = stored - 1; k >= oldest; k--) {
            int slot = k % MEMORY;
            projections[slot] = product / curvatures[slot];
            product =
                    addToDirection(-projections[slot], gradientChanges[slot], steps[Math.max(oldest, k - 1) % MEMORY]);
        }
        double[] along = direction;
        double[] firstChange = gradientChanges[oldest % MEMORY];
        double scale = stepScale;
        product = 0;
        for (int i = 0; i < along.length; i++) {
            along[i] *= scale * scaling[i];
            product += firstChange[i] * along[i];
        }
        for (int k = oldest; k < stored; k++) {
            int slot = k % MEMORY;
            product = addToDirection(
                    projections[slot] - product / curvatures[slot], steps[slot], gradientChanges[(k + 1) % MEMORY]);
        }
    }

    /** Returns the new direction's product with another vector. */
    private double addToDirection(double factor, double[] vector, double[] other) {
        double[] along = direction;
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < along.length; i += 2) {
            double first = along[i] + factor * vector[i];
            double second = along[i + 1] + factor * vector[i + 1];
            along[i] = first;
            along[i + 1] = second;
            even += first * other[i];
            odd += second * other[i + 1];
        }
        if (i < along.length) {
            along[i] += factor * vector[i];
            even += along[i] * other[i];
        }
        return even + odd;
    }

    /** In four running sums, so that no addition waits for the one before. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }
}
