package org.beamplan.testing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Ground;
import org.beamplan.scenario.Scenario;

/**
 * The boundary over terrain, by marching along each ray, with a geodesic and a geometry of its own. It takes only
 * altitudes and the spacing of posts from the terrain, and leaves a horizon table out.
 *
 * <p>The definition lets steps of up to half a post fall anywhere, and a ray that grazes a crest then has a quite
 * different boundary. So this gives the two ends of what any such steps can give. A plan must hold {@link #atLeast}.
 */
public final class MarchedBoundary {
    private static final double BEARING_STEP = Math.toRadians(0.05);
    private static final int STEPS_PER_HALF_POST = 6;

    /** In metres of altitude: for crests between these finer steps, and the rounding of the ground. */
    private static final double SLACK = 0.05;

    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    /** At each step, the lowest and highest that the ground may be taken to be. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Section(double[] low, double[] high) {}

    private final Scenario scenario;
    private final Airspace airspace;
    private final Ground ground;
    private final double step;
    private final double[] sines;
    private final double[] cosines;
    private final Map<Long, Section> sections = new ConcurrentHashMap<>();

    public MarchedBoundary(Scenario scenario) {
        this.scenario = scenario;
        airspace = scenario.airspace();
        ground = airspace.ground().orElseThrow();
        step = ground.terrain()
                        .postSpacing(
                                ground.position().latitude(), ground.position().longitude())
                / (2 * STEPS_PER_HALF_POST);
        sines = new double[(int) (1.002 * scenario.range() / step) + 3];
        cosines = new double[sines.length];
        for (int i = 0; i < sines.length; i++) {
            sines[i] = Math.sin(i * step / airspace.earthRadius());
            cosines[i] = Math.cos(i * step / airspace.earthRadius());
        }
    }

    /** In metres, at an azimuth from the face and an elevation short of the vertical, in radians. */
    public double atLeast(double azimuth, double elevation) {
        return longer(azimuth, elevation, false);
    }

    public double atMost(double azimuth, double elevation) {
        return longer(azimuth, elevation, true);
    }

    private double longer(double azimuth, double elevation, boolean isGenerous) {
        double place = (airspace.facing() + azimuth) / BEARING_STEP;
        return Math.max(
                march((long) Math.floor(place + 1e-6), elevation, isGenerous),
                march((long) Math.ceil(place - 1e-6), elevation, isGenerous));
    }

    private double march(long bearing, double elevation, boolean isGenerous) {
        Section section = sections.computeIfAbsent(bearing, index -> section(index * BEARING_STEP));
        double[] floor = isGenerous ? section.low : section.high;
        double[] underRoof = isGenerous ? section.high : section.low;
        double maxHeight = airspace.maxHeight().orElse(1e12);
        double ceiling = airspace.ceiling().orElse(1e12);
        double antenna = airspace.earthRadius() + airspace.siteAltitude();
        double sine = Math.sin(elevation);
        double cosine = Math.cos(elevation);
        double farthest = 0;
        double[] before = {0, airspace.siteAltitude()};
        for (int i = 1; i < sines.length; i++) {
            // The law of sines, in the triangle of the earth's centre, the antenna and the point.
            double opposite = cosine * cosines[i] - sine * sines[i];
            double range = antenna * sines[i] / opposite;
            double altitude = antenna * cosine / opposite - airspace.earthRadius();
            double end = Math.min(
                    shareWhile(scenario.range() - before[0], scenario.range() - range),
                    Math.min(
                            shareWhile(ceiling - before[1], ceiling - altitude),
                            shareWhile(before[1] - floor[i - 1], altitude - floor[i])));
            double roomBefore = underRoof[i - 1] + maxHeight - before[1];
            double roomAtEnd = roomBefore + end * (underRoof[i] + maxHeight - altitude - roomBefore);
            if (roomBefore >= 0 || roomAtEnd >= 0) {
                farthest = before[0] + end * shareWhile(roomBefore, roomAtEnd) * (range - before[0]);
            }
            if (end < 1) {
                break;
            }
            before[0] = range;
            before[1] = altitude;
        }
        return farthest;
    }

    /** The share of a step after which a quantity that changes evenly has fallen to zero; 1 if it ends above. */
    private static double shareWhile(double start, double end) {
        return end >= 0 ? 1 : Math.max(0, start) / (Math.max(0, start) - end);
    }

    private Section section(double bearing) {
        double[] altitudes = altitudes(bearing, sines.length + STEPS_PER_HALF_POST);
        double[] low = new double[sines.length];
        double[] high = new double[sines.length];
        for (int i = 0; i < sines.length; i++) {
            double below = 0;
            double above = 0;
            for (int from = Math.max(0, i - STEPS_PER_HALF_POST + 1); from < i; from++) {
                for (int to = i + 1; to <= from + STEPS_PER_HALF_POST; to++) {
                    double chord = altitudes[from] + (altitudes[to] - altitudes[from]) * (i - from) / (to - from);
                    below = Math.max(below, altitudes[i] - chord);
                    above = Math.max(above, chord - altitudes[i]);
                }
            }
            // A crest or a fold between two of these steps stands out by a fraction of what the chords show.
            double slack = SLACK + Math.max(below, above) / 2;
            low[i] = altitudes[i] - below - slack;
            high[i] = altitudes[i] + above + slack;
        }
        return new Section(low, high);
    }

    /** The geodesic's differential equations, by the midpoint rule. */
    private double[] altitudes(double bearing, int count) {
        double[] state = {ground.position().latitude(), ground.position().longitude(), bearing};
        double[] altitudes = new double[count];
        for (int i = 0; i < count; i += STEPS_PER_HALF_POST) {
            double length = STEPS_PER_HALF_POST * step;
            double[] next = moved(state, moved(state, state, length / 2), length);
            for (int k = 0; k < STEPS_PER_HALF_POST && i + k < count; k++) {
                double share = (double) k / STEPS_PER_HALF_POST;
                altitudes[i + k] = ground.terrain()
                        .altitude(
                                state[0] + share * (next[0] - state[0]),
                                Math.IEEEremainder(state[1] + share * (next[1] - state[1]), 2 * Math.PI));
                if (Double.isNaN(altitudes[i + k])) {
                    throw new IllegalStateException("The terrain ends within the range");
                }
            }
            state = next;
        }
        return altitudes;
    }

    private static double[] moved(double[] from, double[] ratesAt, double length) {
        double sine = Math.sin(ratesAt[0]);
        double flatness = 1 - ECCENTRICITY_SQUARED * sine * sine;
        double across = EQUATORIAL_RADIUS / Math.sqrt(flatness);
        double along = across * (1 - ECCENTRICITY_SQUARED) / flatness;
        double eastward = length * Math.sin(ratesAt[2]) / (across * Math.cos(ratesAt[0]));
        return new double[] {
            from[0] + length * Math.cos(ratesAt[2]) / along, from[1] + eastward, from[2] + eastward * sine
        };
    }
}
