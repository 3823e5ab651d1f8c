package org.beamplan.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A convex polygon in u and v that can be halved. */
record Patch(List<Point> corners) {
    record Point(double u, double v) {
        double distanceSquared(Point other) {
            return (u - other.u) * (u - other.u) + (v - other.v) * (v - other.v);
        }
    }

    /** The convex hull, by Andrew's monotone chain. */
    static Patch around(List<Point> points) {
        List<Point> sorted = points.stream()
                .sorted(Comparator.comparingDouble(Point::u).thenComparingDouble(Point::v))
                .toList();
        List<Point> hull = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int start = hull.size();
            for (int i = 0; i < sorted.size(); i++) {
                Point next = sorted.get(side == 0 ? i : sorted.size() - 1 - i);
                while (hull.size() >= start + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(next);
            }
            hull.remove(hull.size() - 1);
        }
        return new Patch(hull);
    }

    private static boolean turnsLeft(Point a, Point b, Point c) {
        return (b.u - a.u) * (c.v - a.v) > (b.v - a.v) * (c.u - a.u);
    }

    /** Near the centre of the smallest circle around it: steps of shrinking length towards the farthest corner. */
    Point centre() {
        Point centre = corners.get(0);
        for (int step = 2; step < 200; step++) {
            Point farthest = farthestFrom(centre);
            centre = between(centre, farthest, 1.0 / step);
        }
        return centre;
    }

    /** The two parts on either side of a cut across its length. */
    List<Patch> halves() {
        Point from = farthestFrom(centre());
        Point to = farthestFrom(from);
        return List.of(nearer(from, to), nearer(to, from));
    }

    private Patch nearer(Point kept, Point other) {
        List<Point> part = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            double atA = a.distanceSquared(kept) - a.distanceSquared(other);
            double atB = b.distanceSquared(kept) - b.distanceSquared(other);
            if (atA <= 0) {
                part.add(a);
            }
            if (atA * atB < 0) {
                part.add(between(a, b, atA / (atA - atB)));
            }
        }
        return new Patch(part);
    }

    private Point farthestFrom(Point point) {
        Point farthest = point;
        for (Point corner : corners) {
            farthest = corner.distanceSquared(point) > farthest.distanceSquared(point) ? corner : farthest;
        }
        return farthest;
    }

    private static Point between(Point a, Point b, double share) {
        return new Point(a.u + share * (b.u - a.u), a.v + share * (b.v - a.v));
    }
}
