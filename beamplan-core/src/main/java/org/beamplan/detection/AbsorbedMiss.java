package org.beamplan.detection;

/**
 * 1 - Pc on a path that absorbs: the mean, over the phase y from 0 to r_f, of the product over j of the miss at the
 * range x = 1 + y + j r_f. A look at x has the SNR S / (x^4 loss(x)), so the looks are no longer evenly spaced in the
 * table's distance, as {@link CumulativeMiss} needs them to be.
 */
final class AbsorbedMiss {
    private static final double BASE_ORDER = 2.5;
    private static final double ORDER_PER_RISE = 12;

    // With more looks than this, none of them with a greater -ln(miss), an integral gives their sum to about 1e-4.
    private static final int MANY_LOOKS = 40;
    private static final double FAINT_HAZARD = 1;
    private static final int HAZARD_PANELS = 3;

    private final Closing closing;
    private final double spacing;

    private AbsorbedMiss(Closing closing, double spacing) {
        this.closing = closing;
        this.spacing = spacing;
    }

    static double of(Closing closing, double ratio) {
        return closing.nearest() >= closing.table().farthest ? 1 : new AbsorbedMiss(closing, ratio).mean();
    }

    private double mean() {
        double window = closing.window();
        double wholeFrames = Math.floor(window / spacing);
        double firstHazard = -Math.log(closing.table().miss(closing.nearest()));
        if (wholeFrames > MANY_LOOKS && firstHazard < FAINT_HAZARD) {
            return ofManyFaintLooks(window, firstHazard);
        }
        if (wholeFrames > CumulativeMiss.CERTAIN_LOOKS) {
            return 0;
        }
        // A target whose last look is nearer than the edge gets one look more, so the integrand jumps there.
        int looks = (int) wholeFrames;
        double edge = 1 + window - looks * spacing;
        return Math.min(1, (integrate(1, edge, looks + 1) + integrate(edge, 1 + spacing, looks)) / spacing);
    }

    /**
     * By Euler and Maclaurin, the sum of the looks' hazards is their integral over the spacing, plus a term that is
     * linear in the phase and as large as the first hazard. That term's mean exponential is sinh(x) / x.
     */
    private double ofManyFaintLooks(double window, double firstHazard) {
        GaussRule rule = GaussRule.ofOrder(GaussRule.MAX_ORDER);
        double width = window / HAZARD_PANELS;
        double logMiss = 0;
        for (int panel = 0; panel < HAZARD_PANELS; panel++) {
            for (int i = 0; i < rule.nodes.length; i++) {
                logMiss += rule.weights[i] * width * Math.log(closing.miss(1 + (panel + rule.nodes[i]) * width));
            }
        }
        return Math.exp(logMiss / spacing) * Math.sinh(firstHazard / 2) / (firstHazard / 2);
    }

    private double integrate(double from, double to, int looks) {
        if (looks == 0) {
            return to - from;
        }
        // The integrand is smooth, but rises with the nearest look's miss: the more it rises, the more nodes.
        double rise = (closing.distance(to) - closing.distance(from)) * closing.table().steepness;
        double logRise = -Math.log(Math.max(1e-6, closing.miss(from))) * (to - from) / spacing;
        double order = BASE_ORDER + ORDER_PER_RISE * Math.max(0, rise) + Math.max(0, logRise);
        int panels = (int) Math.ceil(order / GaussRule.MAX_ORDER);
        GaussRule rule = GaussRule.ofOrder((int) Math.ceil(order / panels));
        double width = (to - from) / panels;
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < rule.nodes.length; i++) {
                sum += rule.weights[i] * width * missAll(from + (panel + rule.nodes[i]) * width, looks);
            }
        }
        return sum;
    }

    private double missAll(double first, int looks) {
        double product = 1;
        for (int look = 0; look < looks && product > 1e-20; look++) {
            product *= closing.miss(first + look * spacing);
        }
        return product;
    }
}
