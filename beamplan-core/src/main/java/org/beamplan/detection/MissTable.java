package org.beamplan.detection;

/**
 * The single-look miss probability as a piecewise polynomial in the distance S^(-1/4). That distance is proportional to
 * range, so the looks at a closing target are evenly spaced in it and cumulative Pd needs no logarithm or power.
 */
final class MissTable {
    private static final int BINS = 2048;
    private static final int TERMS = 4;
    private static final double ROUNDER = 0x1.8p52;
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
    private final double[] coefficients;

    MissTable(DetectionLaw law, double floorSnr, double floorPd) {
        this.floorPd = floorPd;
        farthest = distance(floorSnr);
        nearest = certainDistance(law, farthest);
        // A little past the farthest distance, so that rounding cannot step off the end.
        double span = (farthest - nearest) * (1 + 1.0 / BINS);
        // A few high-order pieces spare the law, which is slow; the many cubics fitted to them spare the inner loop.
        Piecewise coarse = new Piecewise(x -> law.miss(snr(nearest + x * span)), 96, 8);
        coefficients = new Piecewise(coarse::value, BINS, TERMS).coefficients;
        binsPerDistance = BINS / span;
        steepness = coarse.steepestSlope() / span;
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

    /** The probability that one look misses, at a distance up to the farthest. */
    double miss(double distance) {
        if (distance < nearest) {
            return 0;
        }
        double position = (Math.min(distance, farthest) - nearest) * binsPerDistance;
        int bin = (int) position;
        double x = position - bin - 0.5;
        double[] c = coefficients;
        return c[bin * TERMS] + x * (c[bin * TERMS + 1] + x * (c[bin * TERMS + 2] + x * c[bin * TERMS + 3]));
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
        double start = (first - nearest) * binsPerDistance - 0.5;
        double stride = spacing * binsPerDistance;
        double product = 1;
        double derivative = 0;
        double look = 0;
        for (int j = 0; j < looks && product > 1e-40; j++, look++) {
            double position = start + look * stride;
            // Adding and removing 2^52 times 1.5 rounds to a whole number, and leaves that number in the low bits.
            double shifted = position + ROUNDER;
            int at = ((int) Double.doubleToRawLongBits(shifted) & (BINS - 1)) * TERMS;
            double x = position - (shifted - ROUNDER);
            double cubic = c[at + 3] * x;
            double quadratic = c[at + 2] + cubic;
            double linear = c[at + 1] + quadratic * x;
            double miss = c[at] + linear * x;
            double slope = linear + (quadratic + cubic) * x;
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
