package org.beamplan.layout.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A convex polygon in u and v that can be halved. */
public record Patch(List<Point> corners) {
    public record Point(double u, double v) {
        public double distanceSquared(Point other) {
            return (u - other.u) * (u - other.u) + (v - other.v) * (v - other.v);
        }

        public Point stretched(double alongV) {
            return new Point(u, v * alongV);
        }

        public Point towards(Point other, double share) {
            return new Point(u + share * (other.u - u), v + share * (other.v - v));
        }
    }

    /** The convex hull, anticlockwise, by Andrew's monotone chain (1979). */
    public static Patch around(List<Point> points) {
        List<Point> sorted = points.stream()
                .sorted(Comparator.comparingDouble(Point::u).thenComparingDouble(Point::v))
                .toList();
        if (sorted.size() < 2) {
            return new Patch(sorted);
        }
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
        return leftness(a, b, c) > 0;
    }

    private static double leftness(Point a, Point b, Point c) {
        return (b.u - a.u) * (c.v - a.v) - (b.v - a.v) * (c.u - a.u);
    }

    /** The ends of what lies inside this patch of a segment; none if nothing does. */
    public List<Point> clip(Point from, Point to) {
        double enters = 0;
        double leaves = 1;
        for (int i = 0; i < corners.size(); i++) {
            Point next = corners.get((i + 1) % corners.size());
            double atFrom = leftness(corners.get(i), next, from);
            double atTo = leftness(corners.get(i), next, to);
            if (atFrom < 0 && atTo < 0) {
                return List.of();
            } else if (atFrom < 0) {
                enters = Math.max(enters, atFrom / (atFrom - atTo));
            } else if (atTo < 0) {
                leaves = Math.min(leaves, atFrom / (atFrom - atTo));
            }
        }
        return enters > leaves ? List.of() : List.of(from.towards(to, enters), from.towards(to, leaves));
    }

    public Point centre() {
        return Disc.around(corners).centre();
    }

    /** The two parts on either side of a cut across its length. */
    public List<Patch> halves() {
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
                part.add(a.towards(b, atA / (atA - atB)));
            }
        }
        return new Patch(part);
    }

    public Point farthestFrom(Point point) {
        Point farthest = point;
        for (Point corner : corners) {
            farthest = corner.distanceSquared(point) > farthest.distanceSquared(point) ? corner : farthest;
        }
        return farthest;
    }
}
