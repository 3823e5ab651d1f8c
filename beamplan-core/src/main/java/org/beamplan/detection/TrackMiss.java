package org.beamplan.detection;

import org.beamplan.detection.TrackChain.Chances;

/** The chance that a closing target has no track by the required range, averaged over its phase in the frame. */
final class TrackMiss {
    /** With more looks than this, the hazard is nearly linear in their number, and is extrapolated. */
    private static final int MOST_LOOKS = 2000;

    private static final double BASE_ORDER = 2.5;
    private static final double ORDER_PER_RISE = 12;

    private final TrackChain chain;
    private final Closing closing;
    private final double window;
    private final double fineness;

    private TrackMiss(TrackChain chain, Closing closing, double fineness) {
        this.fineness = fineness;
        this.chain = chain;
        this.closing = closing;
        window = closing.window();
    }

    /** A fineness of 1 keeps the digits of a small miss; less takes fewer nodes. */
    static double of(TrackChain chain, Closing closing, double ratio, double fineness) {
        TrackMiss track = new TrackMiss(chain, closing, fineness);
        double looks = track.window / ratio;
        if (looks <= MOST_LOOKS) {
            return track.window > 0 ? track.mean(ratio).untracked() : 1;
        }
        double atMost = track.hazard(MOST_LOOKS);
        double growth = 2 * (atMost - track.hazard(MOST_LOOKS / 2.0));
        return Math.exp(-atMost - (growth > 0 ? growth * (looks / MOST_LOOKS - 1) : 0));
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
        double order = BASE_ORDER
                + fineness * (ORDER_PER_RISE * Math.max(0, rise) * closing.table().steepness + Math.max(0, logRise));
        int panels = (int) Math.ceil(order / GaussRule.MAX_ORDER);
        GaussRule rule = GaussRule.ofOrder((int) Math.ceil(order / panels));
        double width = length / panels;
        double tracked = 0;
        double untracked = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < rule.nodes.length; i++) {
                double first = from + (panel + rule.nodes[i]) * width;
                Chances chances = chain.after(looks, look -> closing.miss(first + look * spacing));
                tracked += rule.weights[i] * chances.tracked();
                untracked += rule.weights[i] * chances.untracked();
            }
        }
        return new Chances(tracked * width / spacing, untracked * width / spacing);
    }
}
