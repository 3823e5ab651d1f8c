package org.beamplan.layout.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.layout.internal.model.Patch.Point;

/**
 * What one beam must cover: a convex patch, and all that lies within a small distance of it.
 *
 * <p>A beam's losses are convex in u and v, and so is the need except where its profile peaks. So the worst direction
 * is a corner, or lies where a side crosses the height of such a peak. Those are the probes.
 */
public final class Outline {
    /** For each corner in turn: u, v, height and scan loss, the last two moved the wrong way by the stray. */
    private final double[] corners;

    private final double stray;

    public Outline(Patch patch, double stray, Task task) {
        this.stray = stray;
        corners = new double[4 * patch.corners().size()];
        for (int i = 0; i < patch.corners().size(); i++) {
            Point point = patch.corners().get(i);
            corners[4 * i] = point.u();
            corners[4 * i + 1] = point.v();
            corners[4 * i + 2] = height(point.u(), point.v(), task);
            corners[4 * i + 3] = scanLoss(point.u(), point.v(), task);
        }
    }

    private Outline(double[] corners, double stray) {
        this.corners = corners;
        this.stray = stray;
    }

    private double height(double u, double v, Task task) {
        return task.region.tilt().height(v, Math.sqrt(Math.max(0, 1 - u * u - v * v))) - stray;
    }

    private double scanLoss(double u, double v, Task task) {
        double radius = Math.sqrt(u * u + v * v) + stray;
        return task.law.scanLoss(1 - radius * radius) / 2;
    }

    /** The greatest offset of a corner from an axis, in a beam's widths. */
    double farthestFrom(Point axis, Widths widths) {
        double farthest = 0;
        for (int at = 0; at < corners.length; at += 4) {
            farthest = Math.max(
                    farthest,
                    Math.hypot((corners[at] - axis.u()) / widths.u(), (corners[at + 1] - axis.v()) / widths.v()));
        }
        return farthest;
    }

    /** Fills the probes for a need, and returns them. */
    public Probes probe(NeedProfile needs, Task task, Probes probes) {
        probes.count = 0;
        probes.stray = stray;
        int stretch = needs.stretch(corners[corners.length - 2]);
        for (int from = corners.length - 4, to = 0; to < corners.length; from = to, to += 4) {
            int next = needs.stretch(corners[to + 2], stretch);
            probes.add(corners[to], corners[to + 1], corners[to + 3] + needs.at(corners[to + 2], next));
            for (int knot = Math.min(stretch, next); knot <= Math.max(stretch, next) + 1; knot++) {
                double height = needs.heights[knot];
                if ((corners[from + 2] - height) * (corners[to + 2] - height) < 0 && needs.peaksAt(knot)) {
                    addCrossing(from, to, height, needs.values[knot], task, probes);
                }
            }
            stretch = next;
        }
        return probes;
    }

    private void addCrossing(int from, int to, double height, double need, Task task, Probes probes) {
        double du = corners[to] - corners[from];
        double dv = corners[to + 1] - corners[from + 1];
        double rise = corners[to + 2] - corners[from + 2];
        double share = (height - corners[from + 2]) / rise;
        // Height is not quite linear along a side.
        share += (height - height(corners[from] + share * du, corners[from + 1] + share * dv, task)) / rise;
        share = Math.max(0, Math.min(1, share));
        double u = corners[from] + share * du;
        double v = corners[from + 1] + share * dv;
        probes.add(u, v, scanLoss(u, v, task) + need);
    }

    /** Directions, each with its need plus its scan loss. One instance is refilled for many outlines by one thread. */
    public static final class Probes {
        private double[] values = new double[48];
        private int count;
        private double stray;
        private int worst;
        private final boolean isExact;

        /** With the pattern's own loss, or else with its soft one, which is quicker and never infinite. */
        public Probes(boolean isExact) {
            this.isExact = isExact;
        }

        private void add(double u, double v, double level) {
            if (3 * count == values.length) {
                values = Arrays.copyOf(values, 2 * values.length);
            }
            values[3 * count] = u;
            values[3 * count + 1] = v;
            values[3 * count++ + 2] = level;
        }

        /** The greatest sum of need and losses. Less the sensitivity, it is the logarithm of the dwell that it takes. */
        public double demand(Point axis, Widths widths, BeamLaw law) {
            double perU = 1 / widths.u();
            double perV = 1 / widths.v();
            double most = Double.NEGATIVE_INFINITY;
            for (int at = 0; at < 3 * count; at += 3) {
                double x = (Math.abs(values[at] - axis.u()) + stray) * perU;
                double y = (Math.abs(values[at + 1] - axis.v()) + stray) * perV;
                double level = values[at + 2]
                        + (isExact
                                ? law.pattern.loss(x * x) + law.pattern.loss(y * y)
                                : law.pattern.softLoss(x * x) + law.pattern.softLoss(y * y));
                if (level > most) {
                    most = level;
                    worst = at;
                }
            }
            return law.widthLoss(widths) + most;
        }

        /** The probe that decided the last {@link #demand}. */
        public Point worst() {
            return new Point(values[worst], values[worst + 1]);
        }
    }

    /** The smallest disc around the patch, with v divided by an aspect. */
    Disc disc(double aspect) {
        return Disc.around(IntStream.range(0, corners.length / 4)
                .mapToObj(i -> new Point(corners[4 * i], corners[4 * i + 1] / aspect))
                .toList());
    }

    /** On the other side of the face's middle, where heights and scan losses are the same. */
    Outline mirrored() {
        double[] turned = corners.clone();
        for (int at = 0; at < turned.length; at += 4) {
            turned[at] = -turned[at];
        }
        return new Outline(turned, stray);
    }
}
