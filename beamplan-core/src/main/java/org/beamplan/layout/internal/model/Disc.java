package org.beamplan.layout.internal.model;

import java.util.List;
import org.beamplan.layout.internal.model.Patch.Point;

/** A circle in u and v, with its inside. */
public record Disc(Point centre, double radiusSquared) {
    /** A point on the rim must not be found outside by rounding. */
    private static final double ROUNDING = 1 + 1e-9;

    /** The smallest disc that holds some points, by Welzl's method (1991) unrolled into loops. */
    public static Disc around(List<Point> points) {
        Disc disc = new Disc(points.get(0), 0);
        for (int i = 1; i < points.size(); i++) {
            if (!disc.holds(points.get(i))) {
                disc = withOnRim(points.get(i), points.subList(0, i));
            }
        }
        return disc;
    }

    private static Disc withOnRim(Point first, List<Point> others) {
        Disc disc = new Disc(first, 0);
        for (int j = 0; j < others.size(); j++) {
            Point second = others.get(j);
            if (!disc.holds(second)) {
                disc = new Disc(first.towards(second, 0.5), first.distanceSquared(second) / 4);
                for (Point third : others.subList(0, j)) {
                    disc = disc.holds(third) ? disc : through(first, second, third, disc);
                }
            }
        }
        return disc;
    }

    private static Disc through(Point a, Point b, Point c, Disc ifInLine) {
        double bu = b.u() - a.u();
        double bv = b.v() - a.v();
        double cu = c.u() - a.u();
        double cv = c.v() - a.v();
        double twiceCross = 2 * (bu * cv - bv * cu);
        double du = (cv * (bu * bu + bv * bv) - bv * (cu * cu + cv * cv)) / twiceCross;
        double dv = (bu * (cu * cu + cv * cv) - cu * (bu * bu + bv * bv)) / twiceCross;
        return du * du + dv * dv <= 1 ? new Disc(new Point(a.u() + du, a.v() + dv), du * du + dv * dv) : ifInLine;
    }

    private boolean holds(Point point) {
        return centre.distanceSquared(point) <= radiusSquared * ROUNDING;
    }

    public double radius() {
        return Math.sqrt(radiusSquared);
    }

    /** The same disc, moved by shares of its radius. */
    public Disc moved(double alongU, double alongV) {
        return new Disc(new Point(centre.u() + alongU * radius(), centre.v() + alongV * radius()), radiusSquared);
    }
}
