package org.beamplan.detection;

import org.beamplan.detection.TrackChain.Chances;

/** The chance that a closing target has no track by the required range, averaged over its phase in the frame. */
final class TrackMiss {
    private static final double ORDER_PER_RISE = 12;

    /** How finely a miss is worked out. */
    enum Care {
        /** Keeps the digits of a small miss. */
        ALONE(2000, 2.5, 1, 1e-20),
        /** An average over the cross-section needs no digits of a small miss, and evens out the errors of a large one. */
        AVERAGED(256, 1.5, 0.3, 1e-10);

        /** With more looks than this, the hazard is nearly linear in their number, and is extrapolated. */
        private final int mostLooks;

        // Of the quadrature over the phase: its least order, and a factor on what a rising miss adds to it.
        private final double baseOrder;
        private final double fineness;

        private final double negligibleMiss;

        Care(int mostLooks, double baseOrder, double fineness, double negligibleMiss) {
            this.mostLooks = mostLooks;
            this.baseOrder = baseOrder;
            this.fineness = fineness;
            this.negligibleMiss = negligibleMiss;
        }
    }

    private final TrackChain chain;
    private final Closing closing;
    private final double window;
    private final Care care;

    private TrackMiss(TrackChain chain, Closing closing, Care care) {
        this.care = care;
        this.chain = chain;
        this.closing = closing;
        window = closing.window();
    }

    static double of(TrackChain chain, Closing closing, double ratio, Care care) {
        TrackMiss track = new TrackMiss(chain, closing, care);
        double looks = track.window / ratio;
        if (looks <= care.mostLooks) {
            return track.window > 0 ? track.mean(ratio).untracked() : 1;
        }
        double atMost = track.hazard(care.mostLooks);
        double growth = 2 * (atMost - track.hazard(care.mostLooks / 2.0));
        return Math.exp(-atMost - (growth > 0 ? growth * (looks / care.mostLooks - 1) : 0));
    }

    /** -ln(miss), with so many looks spread over the window. */
    private double hazard(double looks) {
        Chances chances = mean(window / looks);
        return chances.tracked() < 0.5 ? -Math.log1p(-chances.tracked()) : -Math.log(chances.untracked());
    }

    private Chances mean(double spacing) {
        // A target whose last look is nearer than the edge gets one look more, so the integrand jumps there.
        int looks = (int) (window / spacing);
        double withExtraLook = Math.max(0, window - looks * spacing);
        Chances near = integrate(1, withExtraLook, spacing, looks + 1);
        Chances far = integrate(1 + withExtraLook, spacing - withExtraLook, spacing, looks);
        return new Chances(near.tracked() + far.tracked(), Math.min(1, near.untracked() + far.untracked()));
    }

    /** Over a part of the frame, weighted by its share of the frame. */
    private Chances integrate(double from, double length, double spacing, int looks) {
        if (looks == 0) {
            return new Chances(0, length / spacing);
        }
        // The more a look's miss can rise over the part, and the smaller it starts, the more nodes.
        double rise = Math.min(closing.distance(from + length), closing.table().farthest) - closing.distance(from);
        double logRise = -Math.log(Math.max(1e-4, closing.miss(from))) * length / spacing;
        double order = care.baseOrder
                + care.fineness
                        * (ORDER_PER_RISE * Math.max(0, rise) * closing.table().steepness + Math.max(0, logRise));
        int panels = (int) Math.ceil(order / GaussRule.MAX_ORDER);
        GaussRule rule = GaussRule.ofOrder((int) Math.ceil(order / panels));
        double width = length / panels;
        double tracked = 0;
        double untracked = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < rule.nodes.length; i++) {
                double first = from + (panel + rule.nodes[i]) * width;
                Chances chances = chain.after(looks, care.negligibleMiss, look -> closing.miss(first + look * spacing));
                tracked += rule.weights[i] * chances.tracked();
                untracked += rule.weights[i] * chances.untracked();
            }
        }
        return new Chances(tracked * width / spacing, untracked * width / spacing);
    }
}
