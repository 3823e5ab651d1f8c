package org.beamplan.detection;

/**
 * The single-look miss probability as a piecewise polynomial in the distance S^(-1/4). That distance is proportional to
 * range, so the looks at a closing target are evenly spaced in it and cumulative Pd needs no logarithm or power.
 */
final class MissTable {
    private static final int BINS = 96;
    private static final int TERMS = 8;
    private static final double NEGLIGIBLE_MISS = 1e-20;

    /** Inside this distance a look never misses. */
    final double nearest;
    /** Beyond this distance a look does not count. */
    final double farthest;
    /** Pd at the farthest distance. */
    final double floorPd;
    /** The miss probability's steepest slope, which sets how finely it must be integrated. */
    final double steepness;

    private final double binsPerDistance;
    private final double[] coefficients = new double[BINS * TERMS];

    MissTable(DetectionLaw law, double floorSnr, double floorPd) {
        this.floorPd = floorPd;
        farthest = distance(floorSnr);
        nearest = certainDistance(law, farthest);
        binsPerDistance = BINS / (farthest - nearest);
        double[] nodes = new double[TERMS];
        for (int i = 0; i < TERMS; i++) {
            nodes[i] = 0.5 * Math.cos(Math.PI * (i + 0.5) / TERMS);
        }
        double steepest = 0;
        for (int bin = 0; bin < BINS; bin++) {
            fit(law, bin, nodes);
            steepest = Math.max(steepest, coefficients[bin * TERMS + 1] * binsPerDistance);
        }
        steepness = steepest;
    }

    static double distance(double snr) {
        return 1 / Math.sqrt(Math.sqrt(snr));
    }

    static double snr(double distance) {
        double square = distance * distance;
        return 1 / (square * square);
    }

    private static double certainDistance(DetectionLaw law, double farthest) {
        double certain = 0;
        for (double step = farthest / 2; step > farthest / 1000; step /= 2) {
            if (law.miss(snr(certain + step)) < NEGLIGIBLE_MISS) {
                certain += step;
            }
        }
        return certain;
    }

    /** Interpolates at Chebyshev nodes by divided differences, then expands about the bin's middle. */
    private void fit(DetectionLaw law, int bin, double[] nodes) {
        int first = bin * TERMS;
        for (int i = 0; i < TERMS; i++) {
            coefficients[first + i] = law.miss(snr(nearest + (bin + 0.5 + nodes[i]) / binsPerDistance));
        }
        for (int order = 1; order < TERMS; order++) {
            for (int i = TERMS - 1; i >= order; i--) {
                coefficients[first + i] =
                        (coefficients[first + i] - coefficients[first + i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }
        for (int order = TERMS - 2; order >= 0; order--) {
            for (int i = order; i < TERMS - 1; i++) {
                coefficients[first + i] -= nodes[order] * coefficients[first + i + 1];
            }
        }
    }

    /**
     * The probability that a run of evenly spaced looks all miss. Adds that probability's derivative in the spacing,
     * times the weight, to the sum.
     */
    double missAll(double first, double spacing, int looks, double weight, DerivativeSum sum) {
        if (first < nearest && looks > 0) {
            return 0;
        }
        double[] c = coefficients;
        double start = (first - nearest) * binsPerDistance;
        double stride = spacing * binsPerDistance;
        double product = 1;
        double derivative = 0;
        double look = 0;
        for (int j = 0; j < looks && product > 1e-40; j++, look++) {
            double position = start + look * stride;
            double whole = Math.floor(position);
            if (whole > BINS - 1) {
                whole = BINS - 1;
            }
            int at = ((int) whole) * TERMS;
            double x = position - whole - 0.5;
            double x2 = x * x;
            double x4 = x2 * x2;
            double miss = (c[at] + c[at + 1] * x)
                    + x2 * (c[at + 2] + c[at + 3] * x)
                    + x4 * ((c[at + 4] + c[at + 5] * x) + x2 * (c[at + 6] + c[at + 7] * x));
            // The slope only steers searches, so its two smallest terms are left out.
            double slope =
                    (c[at + 1] + 2 * c[at + 2] * x) + x2 * (3 * c[at + 3] + 4 * c[at + 4] * x) + x4 * 5 * c[at + 5];
            derivative = derivative * miss + product * look * slope;
            product *= miss;
        }
        sum.value += weight * derivative * binsPerDistance;
        return product;
    }

    /** A running total, local to one evaluation. */
    static final class DerivativeSum {
        double value;
    }
}
