package org.beamplan.layout.internal.geometry;

import org.beamplan.scenario.Interval;

/**
 * A rectangle in u and v that holds a box of directions, by its middle and its half sides.
 *
 * @param leastW no direction of the box has a smaller cosine off the normal
 * @param mostW nor a greater
 */
public record Window(double u, double v, double halfU, double halfV, double leastW, double mostW) {
    public static Window around(Tilt tilt, Interval azimuth, Interval elevation) {
        double sinLeft = Math.sin(azimuth.min());
        double cosLeft = Math.cos(azimuth.min());
        double sinRight = Math.sin(azimuth.max());
        double cosRight = Math.cos(azimuth.max());
        double sinLow = Math.sin(elevation.min());
        double cosLow = Math.cos(elevation.min());
        double sinHigh = Math.sin(elevation.max());
        double cosHigh = Math.cos(elevation.max());
        Tilt.Cosines a = tilt.cosines(sinLeft, cosLeft, sinLow, cosLow);
        Tilt.Cosines b = tilt.cosines(sinRight, cosRight, sinLow, cosLow);
        Tilt.Cosines c = tilt.cosines(sinLeft, cosLeft, sinHigh, cosHigh);
        Tilt.Cosines d = tilt.cosines(sinRight, cosRight, sinHigh, cosHigh);
        // A direction strays from the bilinear blend of the corners by the bulge of a parallel plus a meridian's.
        double stray = (azimuth.length() * azimuth.length() + elevation.length() * elevation.length()) / 8;
        double left = least(a.u(), b.u(), c.u(), d.u());
        double right = -least(-a.u(), -b.u(), -c.u(), -d.u());
        double bottom = least(a.v(), b.v(), c.v(), d.v());
        double top = -least(-a.v(), -b.v(), -c.v(), -d.v());
        return new Window(
                (left + right) / 2,
                (bottom + top) / 2,
                (right - left) / 2 + stray,
                (top - bottom) / 2 + stray,
                least(a.w(), b.w(), c.w(), d.w()) - stray,
                stray - least(-a.w(), -b.w(), -c.w(), -d.w()));
    }

    private static double least(double a, double b, double c, double d) {
        double first = a < b ? a : b;
        double second = c < d ? c : d;
        return first < second ? first : second;
    }
}
