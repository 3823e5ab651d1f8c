package org.beamplan.detection;

import org.beamplan.detection.MissTable.DerivativeSum;

/**
 * 1 - Pc, with its derivatives.
 *
 * @param value the probability that every look misses, averaged over the target's phase in the frame
 * @param perLogRatio its derivative in ln r_f
 * @param perLogSnr its derivative in ln S
 */
record CumulativeMiss(double value, double perLogRatio, double perLogSnr) {
    /** Each look that counts has Pd of at least 1e-3, so this many leave a miss below 1e-21. */
    static final double CERTAIN_LOOKS = 50_000;

    /** A miss this small comes from the integrand's steep tail, and needs more nodes for the same relative accuracy. */
    private static final double SMALL_MISS = 2e-3;

    private static final double BASE_ORDER = 4;
    private static final double ORDER_PER_RISE = 8;

    /** At the distance S^(-1/4) of the required range, and the closure ratio. */
    static CumulativeMiss of(MissTable table, double distance, double ratio) {
        CumulativeMiss miss = of(table, distance, ratio, 1);
        return miss.value < SMALL_MISS ? of(table, distance, ratio, 1.5) : miss;
    }

    private static CumulativeMiss of(MissTable table, double distance, double ratio, double fineness) {
        double window = table.farthest - distance;
        if (window <= 0) {
            return new CumulativeMiss(1, 0, 0);
        }
        double spacing = ratio * distance;
        double wholeFrames = Math.floor(window / spacing);
        if (!(wholeFrames <= CERTAIN_LOOKS)) {
            return new CumulativeMiss(0, 0, 0);
        }
        // A target whose last look is nearer than the edge gets one look more, so the integrand jumps there.
        int looks = (int) wholeFrames;
        double withExtraLook = window - looks * spacing;
        double edge = distance + withExtraLook;
        double end = distance + spacing;
        DerivativeSum perSpacing = new DerivativeSum();
        double integral = integrate(table, distance, withExtraLook, spacing, looks + 1, fineness, perSpacing)
                + integrate(table, edge, spacing - withExtraLook, spacing, looks, fineness, perSpacing);
        double miss = Math.max(0, Math.min(1, integral / spacing));

        // Leibniz's rule: the interval's ends and the edge move too.
        double atEnd = table.missAll(end, spacing, looks, 0, perSpacing);
        double edgeShift = looks * table.floorPd * table.missAll(edge, spacing, looks, 0, perSpacing);
        double perLogRatio = atEnd + perSpacing.value + edgeShift - miss;
        double perLogDistance = atEnd * (1 - table.missAll(distance, spacing, 1, 0, perSpacing)) / ratio;
        return new CumulativeMiss(miss, perLogRatio, -(perLogDistance + perLogRatio) / 4);
    }

    private static double integrate(
            MissTable table,
            double from,
            double length,
            double spacing,
            int looks,
            double fineness,
            DerivativeSum perSpacing) {
        if (looks == 0) {
            return length;
        }
        double start = Math.max(from, table.nearest);
        double uncertain = length - (start - from);
        if (uncertain <= 0) {
            return 0;
        }
        // The error falls geometrically with the order, at a rate set by how far the miss can rise over the panel.
        double baseOrder = fineness * BASE_ORDER;
        double extraOrder = fineness * ORDER_PER_RISE * uncertain * table.steepness;
        int panels = 1 + (int) (extraOrder / (GaussRule.MAX_ORDER - baseOrder));
        GaussRule rule = GaussRule.ofOrder((int) Math.ceil(baseOrder + extraOrder / panels));
        double width = uncertain / panels;
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < rule.nodes.length; i++) {
                double weight = rule.weights[i] * width;
                sum += weight
                        * table.missAll(start + (panel + rule.nodes[i]) * width, spacing, looks, weight, perSpacing);
            }
        }
        return sum;
    }
}
