package org.beamplan.app.map;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.beamplan.app.result.Group;
import org.beamplan.app.result.Part;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Echoes;
import org.beamplan.layout.ScanCheck;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Ground;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/** One sector's beams on all their faces, asked by bearing. It knows nothing of what hides a target. In metres and radians. */
public final class Watch {
    private static final double TURN = 2 * Math.PI;

    /** In radians: an azimuth this far outside a part is on its edge. */
    private static final double ROUNDING = 1e-9;

    // A reach is sought between these shares of the radius.
    private static final double LEAST_REACH = 1e-3;
    private static final double MOST_REACH = 2;

    private static final int MOST_REACH_STEPS = 12;
    private static final double REACH_TOLERANCE_DB = 0.01;

    /** The fall in dB for each unit of ln(range), in free space. */
    static final double DB_PER_LOG_RANGE = 40 / Math.log(10);

    private static final int RAYS_PER_WIDTH = 5;
    private static final int MOST_RAYS = 140;

    /** Pd is worked out at SNRs this many dB apart. */
    private static final double PD_STEP_DB = 0.05;

    private record Source(Part part, Echoes echoes, Map<Long, Double> pds) {}

    private final Group sector;
    private final List<Source> sources = new ArrayList<>();
    private final double narrowest;
    private final double widest;

    /** For a sector that has beams on some face. */
    Watch(Group sector) {
        this.sector = sector;
        IdentityHashMap<ScanCheck, Source> twins = new IdentityHashMap<>();
        Group withBeams = sector.where(part -> part.check().isPresent());
        for (Part part : withBeams.parts()) {
            Source first = twins.computeIfAbsent(
                    part.proof(), check -> new Source(part, check.margins().echoes(), new ConcurrentHashMap<>()));
            sources.add(new Source(part, first.echoes, first.pds));
        }
        List<Beam> beams = withBeams.beams();
        double least = scenario().radar().beamWidth().min();
        narrowest = beams.stream()
                .mapToDouble(beam -> Math.min(beam.width(), beam.elevationWidth()))
                .min()
                .orElse(least);
        widest = beams.stream().mapToDouble(Beam::elevationWidth).max().orElse(least);
    }

    public Group sector() {
        return sector;
    }

    /** That of one of its parts, for what they have in common. */
    public Scenario scenario() {
        return sources.get(0).part.scenario();
    }

    /** Of bearing, clockwise from min to max. */
    public Interval span() {
        return sector.result().study().span(sector.first().sector());
    }

    public boolean spans(double bearing) {
        return Math.abs(Math.IEEEremainder(bearing - span().at(0.5), TURN)) <= span().length() / 2 + ROUNDING;
    }

    /** How far along the ground its map goes: its range, if ground can be followed so far. */
    public double radius() {
        return Math.min(
                sources.stream()
                        .mapToDouble(source -> source.part.range())
                        .max()
                        .orElseThrow(),
                Math.min(Ground.MAX_DISTANCE, scenario().airspace().earthRadius() / 2));
    }

    /** The least width of any of its beams. */
    public double narrowest() {
        return narrowest;
    }

    /** Rising, at even steps through the sector and as far beyond it as its beams spill. */
    public double[] elevations() {
        Interval own = scenario().sector().elevation().orElseThrow();
        Interval spill = new Interval(Math.max(-1.55, own.min() - 2 * widest), Math.min(1.57, own.max() + 2 * widest));
        int steps = (int) Math.min(MOST_RAYS, Math.ceil(RAYS_PER_WIDTH * spill.length() / narrowest));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> spill.at((double) i / steps))
                .toArray();
    }

    public Bearing along(double bearing) {
        return new Bearing(bearing);
    }

    /** The beams as they bear on one upright plane. */
    public final class Bearing {
        /** Those whose faces look this way, beginning with any that searches it. */
        private final List<Source> facing = new ArrayList<>();

        private final double bearing;
        private final Optional<Part> own;
        private final boolean isProven;
        private final double range;
        private final double leastSlope;
        private final double mostSlope;
        private final double ceiling;
        private final double maxHeight;

        private Bearing(double bearing) {
            this.bearing = bearing;
            Part searching = null;
            for (Source source : sources) {
                double azimuth = azimuth(source);
                Interval part = source.part.scenario().sector().azimuth();
                if (Math.abs(part.clamp(azimuth) - azimuth) <= ROUNDING) {
                    searching = source.part;
                    facing.add(0, source);
                } else if (Math.abs(azimuth) < TURN / 4) {
                    facing.add(source);
                }
            }
            own = Optional.ofNullable(searching);
            isProven = searching != null && searching.proof().margins().holds();
            range = searching == null ? 0 : searching.range();
            Interval elevation = scenario().sector().elevation().orElseThrow();
            leastSlope = Math.tan(elevation.min());
            mostSlope = Math.tan(elevation.max());
            Airspace airspace = scenario().airspace();
            // A level that was asked for in the ceiling's own words may differ from it by rounding.
            ceiling = airspace.ceiling().orElse(Double.POSITIVE_INFINITY) + 1e-3;
            maxHeight = airspace.maxHeight().orElse(Double.POSITIVE_INFINITY) + 1e-3;
        }

        private double azimuth(Source source) {
            return Math.IEEEremainder(bearing - source.part.mount().bearing(), TURN);
        }

        /** The altitudes of a column between which the requirements are to hold, hidden or not; NaN if it is out of range. */
        public double[] required(Columns columns, int column, double ground) {
            double top = Math.min(columns.altitudeOfRay(column, mostSlope), Math.min(ceiling, ground + maxHeight));
            return new double[] {
                columns.altitudeOfRay(column, leastSlope),
                own.isEmpty() ? Double.NaN : Math.min(top, columns.altitudeAtRange(column, range))
            };
        }

        boolean isOverCeiling(double altitude, double ground) {
            return altitude > ceiling || altitude - ground > maxHeight;
        }

        /** Whether the proof covers a point that is in sight, by how far it is ahead of the antenna and above it. */
        boolean isProven(double ahead, double above, double altitude, double ground) {
            return isProven
                    && !isOverCeiling(altitude, ground)
                    && above >= leastSlope * ahead
                    && above <= mostSlope * ahead
                    && ahead * ahead + above * above <= range * range;
        }

        /** The best beam's. */
        double marginDb(double elevation, double atRange) {
            double best = Double.NEGATIVE_INFINITY;
            for (Source source : facing) {
                best = Math.max(best, source.echoes.marginDb(new Direction(azimuth(source), elevation), atRange));
            }
            return best;
        }

        /** The best beam's, in one look. */
        public double pd(double elevation, double atRange) {
            double best = 0;
            for (Source source : facing) {
                double snrDb = source.echoes.snrDb(new Direction(azimuth(source), elevation), atRange);
                long step = Math.round(Math.max(-30, Math.min(70, snrDb)) / PD_STEP_DB);
                best = Math.max(
                        best,
                        source.pds.computeIfAbsent(
                                step,
                                same -> source.part.scenario().detector().pd(Math.pow(10, step * PD_STEP_DB / 10))));
            }
            return best;
        }

        /** The range out to which the requirements hold, up to twice the radius. */
        public double reach(double elevation) {
            Interval allowed = new Interval(Math.log(LEAST_REACH), Math.log(MOST_REACH));
            double radius = radius();
            double at = 0;
            double margin = marginDb(elevation, radius);
            double fall = DB_PER_LOG_RANGE;
            for (int i = 0; i < MOST_REACH_STEPS && Math.abs(margin) > REACH_TOLERANCE_DB; i++) {
                double next = allowed.clamp(at + margin / fall);
                if (next == at) {
                    return margin < 0 ? 0 : radius * MOST_REACH;
                }
                double there = marginDb(elevation, radius * Math.exp(next));
                double seen = (margin - there) / (next - at);
                fall = seen > 1 ? seen : DB_PER_LOG_RANGE;
                at = next;
                margin = there;
            }
            return radius * Math.exp(at);
        }
    }
}
