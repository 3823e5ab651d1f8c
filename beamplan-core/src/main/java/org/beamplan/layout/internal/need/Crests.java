package org.beamplan.layout.internal.need;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.geometry.VisibleSky;

/**
 * The lines along which the need stands out from its surroundings: a skyline, or the elevation at which the boundary meets
 * the ceiling. A cell may be weakest on one, however well its corners are served. They are nodes joined by short links.
 */
public final class Crests {
    public final Probe[] nodes;

    /** Pairs of nodes. */
    public final int[] links;

    private Crests(Probe[] nodes, int[] links) {
        this.nodes = nodes;
        this.links = links;
    }

    /** These crests and some lone nodes. */
    public Crests with(List<Probe> more) {
        return more.isEmpty()
                ? this
                : new Crests(Stream.concat(Arrays.stream(nodes), more.stream()).toArray(Probe[]::new), links);
    }

    /** Collects the crests of one sky. */
    public static final class Builder {
        private final VisibleSky sky;
        private final Function<Direction, Probe> probeAt;
        private final double spacing;
        private final List<Probe> nodes = new ArrayList<>();
        private final IntStream.Builder links = IntStream.builder();

        /** The spacing of the nodes is in radians. */
        public Builder(VisibleSky sky, Function<Direction, Probe> probeAt, double spacing) {
            this.sky = sky;
            this.probeAt = probeAt;
            this.spacing = spacing;
        }

        /** Returns the node's number. */
        int add(Direction direction) {
            nodes.add(probeAt.apply(direction));
            return nodes.size() - 1;
        }

        void link(int one, int other) {
            links.add(one).add(other);
        }

        /** Adds what is in the sky of a line. The sky's lower edge stands in for a horizon that dips under it. */
        public void addLine(List<Direction> corners, boolean isHorizon) {
            Direction last = corners.get(0);
            int lastNode = addIfVisible(last, isHorizon);
            for (int corner = 1; corner < corners.size(); corner++) {
                Direction from = corners.get(corner - 1);
                Direction to = corners.get(corner);
                double along = to.azimuth() - from.azimuth();
                double up = to.elevation() - from.elevation();
                for (double share : shares(from.elevation(), up, Math.hypot(along, up))) {
                    Direction here = new Direction(from.azimuth() + share * along, from.elevation() + share * up);
                    int node = addIfVisible(here, isHorizon);
                    if (node >= 0 && lastNode >= 0) {
                        link(lastNode, node);
                    }
                    lastNode = node;
                }
            }
        }

        /** Even steps along a piece, and the places where it crosses the sky's edges. */
        private double[] shares(double elevation, double up, double length) {
            int steps = (int) Math.ceil(length / spacing);
            return DoubleStream.concat(
                            IntStream.rangeClosed(1, steps).mapToDouble(step -> (double) step / steps),
                            DoubleStream.of(
                                            sky.elevation().min(),
                                            sky.elevation().max())
                                    .map(edge -> (edge - elevation) / up)
                                    .filter(share -> share > 0 && share < 1))
                    .sorted()
                    .distinct()
                    .toArray();
        }

        private int addIfVisible(Direction direction, boolean isHorizon) {
            double rounding = 1e-9;
            double floor = isHorizon ? sky.elevation().min() : sky.floorAt(direction.azimuth());
            return direction.elevation() > floor - rounding
                            && direction.elevation() < sky.elevation().max() + rounding
                    ? add(direction)
                    : -1;
        }

        public Crests build() {
            return new Crests(nodes.toArray(Probe[]::new), links.build().toArray());
        }
    }
}
