package org.beamplan.app.map;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Viewshed;

/** What one sector makes of each level, on cells between wedges of bearing and rings of distance. A cell is as its middle. */
public final class SectorMap {
    // Rings are half a post apart, within these numbers. A wedge is about as wide at the rim as a ring is deep.
    private static final Interval RINGS = new Interval(400, 1000);
    private static final Interval WEDGE_DEGREES = new Interval(0.1, 0.2);

    private static final int ROUGH_RINGS = 100;
    private static final double ROUGH_WEDGE_DEGREES = 1;
    private static final int LEAST_WEDGES = 20;

    /** In radians. A horizon's corner is a wedge's edge too, so that no mast falls between, unless it is this near another. */
    private static final double LEAST_WEDGE = Math.toRadians(0.02);

    /** Between beams, the pattern changes by up to about so many dB in one beam width. On their far skirts it is steeper. */
    private static final double DB_PER_WIDTH = 30;

    /** The beams are asked again at least whenever the range has changed by this share. */
    private static final double MOST_STRETCH = 0.1;

    private final Watch watch;
    private final Columns columns;
    private final double depth;
    private final double[] edges;

    /** By level, wedge and ring. */
    private final byte[][][] cells;

    /** In square metres, by level and by the code of a cover. */
    private final double[][] areas;

    SectorMap(Watch watch, List<Level> levels, boolean isRough) {
        this.watch = watch;
        double spacing = watch.scenario()
                .airspace()
                .ground()
                .map(ground -> ground.terrain()
                        .postSpacing(
                                ground.position().latitude(), ground.position().longitude()))
                .map(metres -> Double.isFinite(metres) ? metres : 0)
                .orElse(Double.POSITIVE_INFINITY);
        int rings = isRough ? ROUGH_RINGS : (int) RINGS.clamp(2 * watch.radius() / spacing);
        depth = watch.radius() / rings;
        columns = new Columns(
                watch.scenario().airspace(), watch.sector().result().study().horizon(), watch.radius(), rings);
        edges = edges(
                Math.toRadians(
                        isRough
                                ? ROUGH_WEDGE_DEGREES
                                : rings > RINGS.at(0.5) ? WEDGE_DEGREES.min() : WEDGE_DEGREES.max()),
                isRough);
        cells = new byte[levels.size()][wedges()][];
        forEach(wedges(), wedge -> {
            Viewshed.Section section = columns.along(bearing(wedge));
            Watch.Bearing beams = watch.along(bearing(wedge));
            for (int level = 0; level < levels.size(); level++) {
                cells[level][wedge] = classify(section, beams, levels.get(level));
            }
        });
        areas = Arrays.stream(cells).map(this::sum).toArray(double[][]::new);
    }

    /** On all cores, until the calling thread is interrupted. */
    public static void forEach(int count, IntConsumer job) {
        Thread caller = Thread.currentThread();
        IntStream.range(0, count).parallel().forEach(index -> {
            if (caller.isInterrupted()) {
                throw new CancellationException();
            }
            job.accept(index);
        });
    }

    private double[] edges(double width, boolean isRough) {
        Interval span = watch.span();
        int count = (int) Math.max(LEAST_WEDGES, Math.ceil(span.length() / width - 1e-6));
        DoubleStream corners = watch.sector().result().study().horizon().filter(horizon -> !isRough).stream()
                .flatMapToDouble(horizon -> Arrays.stream(horizon.corners(span)));
        double least = Math.min(LEAST_WEDGE, span.length() / count / 2);
        DoubleStream.Builder kept = DoubleStream.builder().add(span.min());
        double last = span.min();
        for (double edge : DoubleStream.concat(
                        IntStream.range(1, count).mapToDouble(i -> span.at((double) i / count)), corners)
                .sorted()
                .toArray()) {
            if (edge - last >= least && span.max() - edge >= least) {
                kept.add(edge);
                last = edge;
            }
        }
        return kept.add(span.max()).build().toArray();
    }

    private byte[] classify(Viewshed.Section section, Watch.Bearing beams, Level level) {
        byte[] covers = new byte[rings()];
        // The last place at which the beams were asked. Their answer stands while its margin cannot have been used up.
        double margin = 0;
        double askedSine = 0;
        double askedRange = 1;
        int askedRing = -1;
        for (int ring = 0; ring < covers.length && !Double.isNaN(section.ground()[ring]); ring++) {
            double ground = section.ground()[ring];
            double altitude = level.altitude(ground);
            double ahead = columns.ahead(ring, altitude);
            double above = columns.above(ring, altitude);
            Cover cover;
            if (altitude < section.lowestVisible()[ring]) {
                cover = Cover.HIDDEN;
                askedRing = ring;
                margin = 0;
            } else if (beams.isProven(ahead, above, altitude, ground)) {
                cover = Cover.COVERED;
                askedRing = ring;
                margin = 0;
            } else {
                double range = Math.sqrt(ahead * ahead + above * above);
                double widths = Math.abs(above / range - askedSine) * range / ahead / watch.narrowest();
                double stretch = Math.abs(range / askedRange - 1);
                if (widths > 0.5
                        || stretch > MOST_STRETCH
                        || DB_PER_WIDTH * widths + 3 * Watch.DB_PER_LOG_RANGE * stretch >= Math.abs(margin)) {
                    margin = marginDb(section, beams, level, ring);
                    // If the answer has changed, the edge may lie among the rings that were passed over.
                    byte code = watched(margin).code();
                    for (int back = ring - 1; back > askedRing && covers[back] != code; back--) {
                        covers[back] =
                                watched(marginDb(section, beams, level, back)).code();
                    }
                    askedRing = ring;
                    askedSine = above / range;
                    askedRange = range;
                }
                cover = watched(margin);
            }
            covers[ring] = cover.code();
        }
        return covers;
    }

    private static Cover watched(double marginDb) {
        return marginDb >= 0 ? Cover.COVERED : Cover.UNWATCHED;
    }

    private double marginDb(Viewshed.Section section, Watch.Bearing beams, Level level, int ring) {
        double altitude = level.altitude(section.ground()[ring]);
        double ahead = columns.ahead(ring, altitude);
        double above = columns.above(ring, altitude);
        return beams.marginDb(Math.atan2(above, ahead), Math.sqrt(ahead * ahead + above * above));
    }

    private double[] sum(byte[][] level) {
        double[] sums = new double[Cover.values().length];
        for (int wedge = 0; wedge < wedges(); wedge++) {
            double perDistance = (edges[wedge + 1] - edges[wedge]) * depth;
            for (int ring = 0; ring < rings(); ring++) {
                sums[level[wedge][ring]] += perDistance * columns.distance(ring);
            }
        }
        return sums;
    }

    public Watch watch() {
        return watch;
    }

    public String name() {
        return watch.sector().first().sectorName();
    }

    Columns columns() {
        return columns;
    }

    int wedges() {
        return edges.length - 1;
    }

    int rings() {
        return columns.count();
    }

    /** Of a ring, in metres. */
    double depth() {
        return depth;
    }

    /** The bearing at which a wedge starts, in radians. */
    double edge(int wedge) {
        return edges[wedge];
    }

    double bearing(int wedge) {
        return (edges[wedge] + edges[wedge + 1]) / 2;
    }

    /** The number of the cell at a bearing and a distance; negative outside the sector. */
    public int cellAt(double bearing, double distance) {
        if (distance >= depth * rings()) {
            return -1;
        }
        double turned = bearing - 2 * Math.PI * Math.floor((bearing - edges[0]) / (2 * Math.PI));
        int found = Arrays.binarySearch(edges, turned);
        int wedge = found >= 0 ? found : -2 - found;
        return wedge < 0 || wedge >= wedges() ? -1 : wedge * rings() + Math.min(rings() - 1, (int) (distance / depth));
    }

    public Cover cover(int level, int cell) {
        return cell < 0 ? Cover.UNMAPPED : cover(level, cell / rings(), cell % rings());
    }

    Cover cover(int level, int wedge, int ring) {
        return Cover.of(cells[level][wedge][ring]);
    }

    /** Of the sector's whole area. */
    public double share(int level, Cover cover) {
        return areas[level][cover.code()] / Arrays.stream(areas[level]).sum();
    }
}
