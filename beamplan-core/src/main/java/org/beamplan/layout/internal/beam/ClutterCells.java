package org.beamplan.layout.internal.beam;

import org.beamplan.layout.internal.geometry.Skyline;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How much rain and ground a beam takes in. Both depend on its axis and widths, and not on its dwell. With e for a two-way
 * effective width, the rain's cell is the solid angle e_u e_v / w. The ground's is the arc e_u / cos(azimuth), times the
 * beam's gain at the skyline.
 */
public final class ClutterCells {
    /** The integral of a two-way pattern over its one-way half-power width. It suits both beam shapes to 0.01 dB. */
    private static final double EFFECTIVE_WIDTH = Math.sqrt(Math.PI / (8 * Math.log(2)));

    /** Keeps the cells of a beam in the face's plane finite. */
    private static final double LEAST_COSINE = 1e-6;

    /** How many of the widest beam's widths past the sector's sides the skyline is followed. */
    private static final double OVERHANG = 3;

    /**
     * One cell, with the derivatives of its logarithm. Those hold the skyline level, and are good to a few per cent. A
     * round beam's width has the sum of the last two.
     */
    public record Cell(double size, double perU, double perV, double perLogWidthU, double perLogWidthV) {
        public static final Cell NONE = new Cell(0, 0, 0, 0, 0);
    }

    private final Tilt tilt;
    private final BeamPattern pattern;
    private final LossTable losses;
    private final Widths narrowest;
    private final double sidelobeLoss;
    private final double sidelobeGain;
    private final @Nullable Skyline skyline;
    private final double sinLevelSkyline;

    /** The receive width is the narrowest, times the transmit width's ratio to it to this power. */
    private final double receiveExponent;

    ClutterCells(Scenario scenario, BeamPattern pattern, Widths narrowest, Widths widest) {
        this.pattern = pattern;
        this.narrowest = narrowest;
        losses = LossTable.of(pattern);
        tilt = Tilt.of(scenario.radar());
        sidelobeLoss = -2 * Math.log(scenario.clutter().orElseThrow().sidelobeLevel());
        sidelobeGain = Math.exp(-sidelobeLoss);
        skyline = scenario.counts(Clutter.Source.GROUND) ? new Skyline(scenario, OVERHANG * widest.u()) : null;
        sinLevelSkyline = skyline == null ? -1 : Math.sin(skyline.highest(0, 0));
        receiveExponent = Math.max(0, Math.min(1, scenario.radar().beamWidthExponent() / 2 - 1));
    }

    public boolean hasGround() {
        return skyline != null;
    }

    public boolean hasLevelSkyline() {
        return skyline == null || skyline.isLevel();
    }

    /** In steradians, for a beam whose axis has these direction cosines. */
    public Cell rain(double u, double v, Widths widths) {
        double w = w(u, v);
        double sharpU = sharpening(widths.u(), narrowest.u());
        double sharpV = sharpening(widths.v(), narrowest.v());
        return new Cell(
                effective(widths.u(), sharpU) * effective(widths.v(), sharpV) / w,
                u / (w * w),
                v / (w * w),
                growth(sharpU),
                growth(sharpV));
    }

    /** In radians; 0 if the ground's echo does not count. */
    public Cell ground(double u, double v, Widths widths) {
        return skyline == null ? Cell.NONE : ground(u, v, widths, sinSkylineUnder(u, v, widths.u()));
    }

    /** The sine of the highest skyline within half a beam's width, which broadens in azimuth off the normal. */
    public double sinSkylineUnder(double u, double v, double widthU) {
        if (skyline == null || skyline.isLevel()) {
            return sinLevelSkyline;
        }
        double forward = w(u, v) * tilt.cos() - v * tilt.sin();
        double azimuth = Math.atan2(u, forward);
        double half = Math.min(Math.PI, widthU / Math.max(LEAST_COSINE, forward)) / 2;
        return Math.sin(skyline.highest(azimuth - half, azimuth + half));
    }

    /** As {@link #ground(double, double, Widths)}, with the skyline already looked up. */
    public Cell ground(double u, double v, Widths widths, double sinSkyline) {
        double w = w(u, v);
        double forward = w * tilt.cos() - v * tilt.sin();
        double level = Math.max(LEAST_COSINE, Math.sqrt(u * u + forward * forward));
        double sharpU = sharpening(widths.u(), narrowest.u());
        double arc = effective(widths.u(), sharpU) / Math.max(LEAST_COSINE, forward / level);
        // No face lights more than half of a ring of ground.
        double broadening = arc < Math.PI ? u / (level * level * forward) : 0;
        double arcPerU = broadening * (forward + u * u / w * tilt.cos());
        double arcPerV = broadening * u * (v / w * tilt.cos() + tilt.sin());
        arc = Math.min(Math.PI, arc);
        double clearance = tilt.sinElevation(v, w) - sinSkyline;
        if (clearance <= 0) {
            return new Cell(arc, arcPerU, arcPerV, growth(sharpU), 0);
        }
        Tilt.Cosines under =
                tilt.cosines(u / level, forward / level, sinSkyline, Math.sqrt(1 - sinSkyline * sinSkyline));
        double x = (under.u() - u) / widths.u();
        double y = (under.v() - v) / widths.v();
        double loss = under.w() <= 0 ? sidelobeLoss : pattern.loss(x * x) + pattern.loss(y * y);
        if (loss >= sidelobeLoss) {
            return new Cell(arc * sidelobeGain, arcPerU, arcPerV, growth(sharpU), 0);
        }
        double spreadU = 2 * x * x * losses.slope(x * x);
        double spreadV = 2 * y * y * losses.slope(y * y);
        double perSinElevation = -(spreadU + spreadV) / clearance;
        return new Cell(
                arc * Math.exp(-loss),
                arcPerU - perSinElevation * tilt.sin() * u / w,
                arcPerV + perSinElevation * (tilt.cos() - tilt.sin() * v / w),
                growth(sharpU) + spreadU,
                spreadV);
    }

    /** Whether a ground cell is so small that only sidelobes can be lighting it, give or take its broadening. */
    public boolean isInSidelobes(double groundCell, Widths widths) {
        return groundCell < 2 * widths.u() * sidelobeGain;
    }

    private static double w(double u, double v) {
        return Math.sqrt(Math.max(LEAST_COSINE * LEAST_COSINE, 1 - u * u - v * v));
    }

    /** The square of the transmit width over the receive width. */
    private double sharpening(double width, double least) {
        double ratio = width / least;
        return receiveExponent == 1
                ? 1
                : receiveExponent == 0 ? ratio * ratio : Math.pow(ratio, 2 - 2 * receiveExponent);
    }

    private static double effective(double width, double sharpening) {
        return EFFECTIVE_WIDTH * width * Math.sqrt(2 / (1 + sharpening));
    }

    /** How fast the logarithm of the effective width rises with that of the width. */
    private double growth(double sharpening) {
        return (1 + receiveExponent * sharpening) / (1 + sharpening);
    }
}
