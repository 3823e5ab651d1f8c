package org.beamplan.scenario;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.beamplan.internal.Check;

/** The terrain as the antenna sees it: linear in azimuth between its points, and closed round the circle. In radians. */
public final class Horizon {
    /** The most points that a horizon may have. */
    public static final int MAX_POINTS = 36_001;

    private static final double TURN = 2 * Math.PI;
    /** Azimuths this close are one direction, such as 0 and 360 deg after rounding. */
    private static final double SAME_AZIMUTH = 1e-12;

    /** Rising, from minus half a turn to under half a turn. */
    private final double[] azimuths;

    private final double[] elevations;
    private final boolean isLevel;

    private Horizon(double[] azimuths, double[] elevations) {
        this.azimuths = azimuths;
        this.elevations = elevations;
        isLevel = Arrays.stream(elevations).allMatch(each -> each == elevations[0]);
    }

    /**
     * A horizon through points in any order. One point makes it level.
     *
     * @param azimuths each within a turn of zero
     * @param elevations one for each azimuth, within a quarter turn of zero
     * @throws IllegalArgumentException if one direction is given two elevations
     */
    public static Horizon of(double[] azimuths, double[] elevations) {
        Check.within("the number of points", azimuths.length, 1, MAX_POINTS);
        Check.within("the number of elevations", elevations.length, azimuths.length, azimuths.length);
        TreeMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < azimuths.length; i++) {
            double azimuth = wrapped(Check.within("azimuth in radians", azimuths[i], -TURN, TURN));
            double elevation = Check.within("elevation in radians", elevations[i], -Math.PI / 2, Math.PI / 2);
            Map.Entry<Double, Double> twin = points.ceilingEntry(azimuth - SAME_AZIMUTH);
            if (twin == null || twin.getKey() > azimuth + SAME_AZIMUTH) {
                points.put(azimuth, elevation);
            } else if (Math.abs(twin.getValue() - elevation) > SAME_AZIMUTH) {
                throw new IllegalArgumentException("The horizon has two elevations at an azimuth of " + azimuths[i]
                        + " radians, " + twin.getValue() + " and " + elevation + ": move one a little to the side");
            }
        }
        return new Horizon(
                points.keySet().stream().mapToDouble(x -> x).toArray(),
                points.values().stream().mapToDouble(x -> x).toArray());
    }

    private static double wrapped(double azimuth) {
        return azimuth - TURN * Math.floor((azimuth + Math.PI + SAME_AZIMUTH) / TURN);
    }

    /** The terrain's elevation at any azimuth. */
    public double elevationAt(double azimuth) {
        if (isLevel && Math.abs(azimuth) <= TURN) {
            return elevations[0];
        }
        int before = lastAtOrBefore(azimuth);
        double share = (azimuth - azimuth(before)) / (azimuth(before + 1) - azimuth(before));
        return elevation(before) + share * (elevation(before + 1) - elevation(before));
    }

    /** The ends of a span of azimuth and, between them in rising order, every azimuth at which the horizon bends. */
    public double[] corners(Interval span) {
        DoubleStream.Builder corners = DoubleStream.builder().add(span.min());
        for (int i = lastAtOrBefore(span.min()) + 1; azimuth(i) < span.max(); i++) {
            corners.add(azimuth(i));
        }
        return corners.add(span.max()).build().toArray();
    }

    /** The least elevation over a span of azimuth. */
    public double lowest(Interval span) {
        return Arrays.stream(corners(span)).map(this::elevationAt).min().orElseThrow();
    }

    /** Points are numbered on round the circle, in both directions, so that no span needs cutting. */
    private int lastAtOrBefore(double azimuth) {
        int turns = (int) Math.floor((Check.within("azimuth in radians", azimuth, -1e3, 1e3) + Math.PI) / TURN);
        int found = Arrays.binarySearch(azimuths, azimuth - turns * TURN);
        return turns * azimuths.length + (found >= 0 ? found : -2 - found);
    }

    private double azimuth(int point) {
        return azimuths[Math.floorMod(point, azimuths.length)] + TURN * Math.floorDiv(point, azimuths.length);
    }

    private double elevation(int point) {
        return elevations[Math.floorMod(point, elevations.length)];
    }
}
