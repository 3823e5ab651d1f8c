package org.beamplan.layout.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.layout.Beam;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.BeamPattern;
import org.beamplan.layout.internal.model.Tilt;
import org.beamplan.layout.internal.model.Widths;

/**
 * A set of beams as levels over u and v, before scan loss. They are held in a k-d tree whose every node bounds the
 * level of the beams under it, so that a question about one place costs the logarithm of their number.
 */
final class BeamField {
    private static final int LEAF_BEAMS = 6;

    private final double[] u;
    private final double[] v;
    private final double[] peaks;
    private final double[] perWidthU;
    private final double[] perWidthV;
    private final BeamPattern pattern;

    /** The beams' numbers, with each node's in one stretch. */
    private final int[] order;

    private final Node root;

    /** A rectangle in u and v. */
    record Window(double left, double right, double bottom, double top) {
        static Window at(double u, double v) {
            return new Window(u, u, v, v);
        }
    }

    /** A stretch of the order, with the rectangle of its axes, its highest peak and its greatest widths. */
    private final class Node {
        final int from;
        final int to;
        final List<Node> halves;
        double left = 1;
        double right = -1;
        double bottom = 1;
        double top = -1;
        double peak = Double.NEGATIVE_INFINITY;
        double perU = Double.POSITIVE_INFINITY;
        double perV = Double.POSITIVE_INFINITY;

        Node(int from, int to) {
            this.from = from;
            this.to = to;
            for (int i = from; i < to; i++) {
                int beam = order[i];
                left = Math.min(left, u[beam]);
                right = Math.max(right, u[beam]);
                bottom = Math.min(bottom, v[beam]);
                top = Math.max(top, v[beam]);
                peak = Math.max(peak, peaks[beam]);
                perU = Math.min(perU, perWidthU[beam]);
                perV = Math.min(perV, perWidthV[beam]);
            }
            int middle = to - from <= LEAF_BEAMS
                    ? to
                    : (right - left) * perU > (top - bottom) * perV
                            ? part(u, (left + right) / 2)
                            : part(v, (bottom + top) / 2);
            halves = middle == to ? List.of() : List.of(new Node(from, middle), new Node(middle, to));
        }

        /** Puts the beams under a value first, and returns where the rest begin; or the middle, if they all coincide. */
        private int part(double[] places, double value) {
            int rest = from;
            for (int i = from; i < to; i++) {
                int beam = order[i];
                if (places[beam] < value) {
                    order[i] = order[rest];
                    order[rest++] = beam;
                }
            }
            return rest == from || rest == to ? (from + to) / 2 : rest;
        }

        double highestIn(Window window) {
            double x = Math.max(0, Math.max(left - window.right, window.left - right)) * perU;
            double y = Math.max(0, Math.max(bottom - window.top, window.bottom - top)) * perV;
            return peak - pattern.loss(x * x) - pattern.loss(y * y);
        }
    }

    BeamField(Tilt tilt, BeamLaw law, List<Beam> beams) {
        u = beams.stream().mapToDouble(beam -> tilt.cosines(beam.axis()).u()).toArray();
        v = beams.stream().mapToDouble(beam -> tilt.cosines(beam.axis()).v()).toArray();
        peaks = beams.stream()
                .mapToDouble(beam -> law.peak(new Widths(beam.width(), beam.elevationWidth()), beam.dwellTime()))
                .toArray();
        perWidthU = beams.stream().mapToDouble(beam -> 1 / beam.width()).toArray();
        perWidthV =
                beams.stream().mapToDouble(beam -> 1 / beam.elevationWidth()).toArray();
        pattern = law.pattern;
        // A beam behind the face has the u and v of its mirror image in front, but lights nothing there.
        order = IntStream.range(0, u.length)
                .filter(beam -> tilt.cosines(beams.get(beam).axis()).w() > 0)
                .toArray();
        root = new Node(0, order.length);
    }

    /** The numbers of the beams in front of the face. */
    int[] all() {
        return order.clone();
    }

    /** A beam's least level within a distance of a point. */
    double level(int beam, double atU, double atV, double stray) {
        double x = (Math.abs(atU - u[beam]) + stray) * perWidthU[beam];
        double y = (Math.abs(atV - v[beam]) + stray) * perWidthV[beam];
        return peaks[beam] - pattern.loss(x * x) - pattern.loss(y * y);
    }

    double highestLevelIn(int beam, Window window) {
        return level(
                beam,
                Math.max(window.left, Math.min(window.right, u[beam])),
                Math.max(window.bottom, Math.min(window.top, v[beam])),
                0);
    }

    /** The rectangle outside which a beam is under a level; empty if even its axis is. */
    Optional<Window> footprint(int beam, double level) {
        if (peaks[beam] <= level) {
            return Optional.empty();
        }
        double widths = Math.sqrt(pattern.offsetSquaredAt(peaks[beam] - level));
        double alongU = widths / perWidthU[beam];
        double alongV = widths / perWidthV[beam];
        return Optional.of(new Window(u[beam] - alongU, u[beam] + alongU, v[beam] - alongV, v[beam] + alongV));
    }

    double bestLevel(double atU, double atV) {
        return bestLevel(root, Window.at(atU, atV), Double.NEGATIVE_INFINITY);
    }

    private double bestLevel(Node node, Window point, double known) {
        double best = known;
        if (node.halves.isEmpty()) {
            for (int i = node.from; i < node.to; i++) {
                best = Math.max(best, level(order[i], point.left, point.bottom, 0));
            }
            return best;
        }
        double first = node.halves.get(0).highestIn(point);
        double second = node.halves.get(1).highestIn(point);
        if (Math.max(first, second) > best) {
            best = bestLevel(node.halves.get(first >= second ? 0 : 1), point, best);
        }
        return Math.min(first, second) > best ? bestLevel(node.halves.get(first >= second ? 1 : 0), point, best) : best;
    }

    /** The beams that reach a level somewhere in a rectangle. */
    IntStream reaching(Window window, double level) {
        IntStream.Builder found = IntStream.builder();
        collect(root, window, level, found);
        return found.build();
    }

    private void collect(Node node, Window window, double level, IntStream.Builder found) {
        if (node.highestIn(window) < level) {
            return;
        }
        for (Node half : node.halves) {
            collect(half, window, level, found);
        }
        for (int i = node.from; i < node.to && node.halves.isEmpty(); i++) {
            if (highestLevelIn(order[i], window) >= level) {
                found.add(order[i]);
            }
        }
    }
}
