package org.beamplan.layout.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.beamplan.layout.internal.model.Disc;
import org.beamplan.layout.internal.model.Patch.Point;
import org.beamplan.scenario.Interval;

/**
 * A mesh from any discs: their power diagram (Aurenhammer, 1987), cut off at the region's edge. A point belongs to the
 * disc with the least squared distance less weight, so discs that cover the region each hold their own cell.
 */
public final class DiscMesh {
    /**
     * A disc's weight, over its squared radius. Where four rims meet in a point, a weight under 1 gives the new side to
     * the two discs that overlap most, which frees the other two to shrink.
     */
    private static final double WEIGHT = 0.85;

    /** Weights are stirred by this share, so that no four cells of an even lattice meet in one point. */
    private static final double STIR = 1e-5;

    /** In radii. No cell reaches farther from its centre, even over the hole that a dropped neighbour leaves. */
    private static final double REACH = 3.5;

    /** A side is cut into at most two to this power pieces in the search for its owners. */
    private static final int MOST_SIDE_HALVINGS = 20;

    private static final int NO_NEIGHBOUR = -1;

    private final RowFrame frame;
    private final double aspect;
    private final List<Disc> discs;
    private final double[] weights;
    private final double greatestWeight;
    /** The discs in order of u, and their u. */
    private final int[] byU;

    private final double[] sortedU;
    private final MeshParts parts;

    private DiscMesh(RowFrame frame, double aspect, List<Disc> discs) {
        this.aspect = aspect;
        this.frame = frame;
        this.discs = discs;
        SplittableRandom stir = new SplittableRandom(0);
        weights = discs.stream()
                .mapToDouble(disc -> disc.radiusSquared() * (WEIGHT + STIR * stir.nextDouble()))
                .toArray();
        greatestWeight = Arrays.stream(weights).max().orElseThrow();
        byU = IntStream.range(0, discs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> discs.get(i).centre().u()))
                .mapToInt(i -> i)
                .toArray();
        sortedU = Arrays.stream(byU).mapToDouble(i -> discs.get(i).centre().u()).toArray();
        parts = new MeshParts(discs.size());
    }

    /**
     * Empty if the cells do not tile the region simply, as when the edge cuts one in two.
     *
     * @param aspect what v is divided by in the plane of the discs, so that they stand for ellipses
     */
    public static Optional<Mesh> of(RowFrame frame, double aspect, List<Disc> discs, double logFrame) {
        DiscMesh diagram = new DiscMesh(frame, aspect, discs);
        for (int rank = 0; rank < discs.size(); rank++) {
            diagram.addCorners(rank);
        }
        for (RowFrame side : List.of(frame, frame.turned())) {
            diagram.addSide(side, side.across().min());
            diagram.addSide(side, side.across().max());
        }
        return diagram.parts.isTiling() ? Optional.of(diagram.parts.assemble(logFrame)) : Optional.empty();
    }

    private double power(int disc, Point point) {
        return discs.get(disc).centre().distanceSquared(point) - weights[disc];
    }

    /** A cell's corner, and the neighbour across the side that starts there. */
    private record Corner(Point point, int neighbour) {}

    /** Cuts a square down to one disc's cell, by ever farther neighbours, and adds the corners that it names first. */
    private void addCorners(int rank) {
        int own = byU[rank];
        Disc disc = discs.get(own);
        List<Corner> cell = new ArrayList<>();
        for (double[] way : new double[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
            cell.add(new Corner(disc.moved(REACH * way[0], REACH * way[1]).centre(), NO_NEIGHBOUR));
        }
        double range = range(own, cell);
        for (int before = rank - 1, after = rank + 1; ; ) {
            double left = before >= 0 ? sortedU[rank] - sortedU[before] : Double.POSITIVE_INFINITY;
            double right = after < byU.length ? sortedU[after] - sortedU[rank] : Double.POSITIVE_INFINITY;
            if (!(Math.min(left, right) < range)) {
                break;
            }
            int other = byU[left < right ? before-- : after++];
            if (disc.centre().distanceSquared(discs.get(other).centre()) < range * range) {
                cell = cut(cell, own, other);
                range = range(own, cell);
            }
        }
        for (int i = 0; i < cell.size(); i++) {
            Corner corner = cell.get(i);
            int previous = cell.get((i + cell.size() - 1) % cell.size()).neighbour;
            if (own < corner.neighbour && own < previous && frame.holds(corner.point.stretched(aspect))) {
                parts.addCorner(corner.point.stretched(aspect), own, corner.neighbour, previous);
            }
        }
    }

    /** No disc whose centre is farther off than this can cut the cell. */
    private double range(int own, List<Corner> cell) {
        double farthest = 0;
        for (Corner corner : cell) {
            farthest = Math.max(
                    farthest, corner.point.distanceSquared(discs.get(own).centre()));
        }
        return Math.sqrt(farthest) + Math.sqrt(farthest + greatestWeight - weights[own]);
    }

    private List<Corner> cut(List<Corner> cell, int own, int other) {
        List<Corner> kept = new ArrayList<>(cell.size() + 1);
        for (int i = 0; i < cell.size(); i++) {
            Corner from = cell.get(i);
            Point to = cell.get((i + 1) % cell.size()).point;
            double atFrom = power(own, from.point) - power(other, from.point);
            double atTo = power(own, to) - power(other, to);
            if (atFrom <= 0) {
                kept.add(from);
            }
            if ((atFrom <= 0) != (atTo <= 0)) {
                Point crossing = from.point.towards(to, atFrom / (atFrom - atTo));
                kept.add(new Corner(crossing, atFrom <= 0 ? other : from.neighbour));
            }
        }
        return kept;
    }

    private int owner(Point point) {
        int found = Arrays.binarySearch(sortedU, point.u());
        int nearest = Math.min(byU.length - 1, found >= 0 ? found : -1 - found);
        int best = byU[nearest];
        double least = power(best, point);
        for (int step = -1; step <= 1; step += 2) {
            for (int rank = nearest + step; rank >= 0 && rank < byU.length; rank += step) {
                double gap = sortedU[rank] - point.u();
                if (gap * gap - greatestWeight > least) {
                    break;
                }
                if (power(byU[rank], point) < least) {
                    best = byU[rank];
                    least = power(best, point);
                }
            }
        }
        return best;
    }

    private void addSide(RowFrame side, double otherAngle) {
        Side walk = new Side(side, otherAngle);
        Interval span = side.along();
        walk.stops.add(span.min());
        walk.owners.add(owner(walk.at(span.min())));
        walk.extend(span.min(), span.max(), owner(walk.at(span.max())), 0);
        walk.stops.add(span.max());
        parts.addSide(
                side,
                otherAngle,
                walk.stops.stream().mapToDouble(stop -> stop).toArray(),
                walk.owners.stream().mapToInt(owner -> owner).toArray());
    }

    /** A walk along one side of the region, noting where it passes from cell to cell. */
    private final class Side {
        final RowFrame side;
        final double otherAngle;
        final List<Double> stops = new ArrayList<>();
        final List<Integer> owners = new ArrayList<>();

        Side(RowFrame side, double otherAngle) {
            this.side = side;
            this.otherAngle = otherAngle;
        }

        Point at(double angle) {
            return side.spot(angle, otherAngle).point().stretched(1 / aspect);
        }

        /** Where the two ends' owners tie, either the border between them lies or a third cell does. */
        void extend(double from, double to, int last, int depth) {
            int first = owners.get(owners.size() - 1);
            if (first == last) {
                return;
            }
            double tie = new BrentSolver(0, 1e-9, 0)
                    .findRoot(
                            angle -> {
                                Point point = at(angle);
                                return power(first, point) - power(last, point);
                            },
                            from,
                            to);
            int between = owner(at(tie));
            if (between == first || between == last || depth == MOST_SIDE_HALVINGS) {
                stops.add(tie);
                owners.add(last);
            } else {
                extend(from, tie, between, depth + 1);
                extend(tie, to, last, depth + 1);
            }
        }
    }
}
