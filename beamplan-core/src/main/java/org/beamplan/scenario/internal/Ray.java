package org.beamplan.scenario.internal;

import java.util.stream.DoubleStream;
import org.beamplan.internal.Sorted;
import org.beamplan.scenario.Airspace;

/**
 * The two-way loss along one elevation, L(r) = 2 ∫ γ(h(s)) ds from 0 to r, in natural logarithms.
 *
 * <p>The ray is cut where it passes from layer to layer. On each piece γ is smooth, and is replaced by the parabola
 * through its ends and middle, as in Simpson's rule, so that L is a cubic there.
 */
public final class Ray {
    /** The gas loss falls up to sevenfold across a layer. Over a third of that, the cubic is good to 0.1 %. */
    private static final int PIECES_PER_LAYER = 3;

    /** Where each piece starts; the last entry is where the ray leaves the air. */
    private final double[] starts;
    /** For each piece, the loss at its start and then the cubic's coefficients in the distance from there. */
    private final double[] cubics;

    public Ray(Air air, double elevation) {
        Airspace airspace = air.airspace;
        double[] crossings = crossings(air, elevation);
        starts = new double[PIECES_PER_LAYER * (crossings.length - 1) + 1];
        cubics = new double[4 * starts.length];
        for (int piece = 0; piece < starts.length - 1; piece++) {
            int layer = piece / PIECES_PER_LAYER;
            double length = (crossings[layer + 1] - crossings[layer]) / PIECES_PER_LAYER;
            double middle = airspace.altitudeAt(starts[piece] + length / 2, elevation);
            double atStart = air.rate(airspace.altitudeAt(starts[piece], elevation), middle);
            double atMiddle = air.rate(middle, middle);
            double atEnd = air.rate(airspace.altitudeAt(starts[piece] + length, elevation), middle);
            cubics[4 * piece + 1] = atStart;
            cubics[4 * piece + 2] = (4 * atMiddle - 3 * atStart - atEnd) / (2 * length);
            cubics[4 * piece + 3] = 2 * (atStart - 2 * atMiddle + atEnd) / (3 * length * length);
            cubics[4 * piece + 4] = cubics[4 * piece] + length * (atStart + 4 * atMiddle + atEnd) / 6;
            starts[piece + 1] = starts[piece] + length;
        }
    }

    /** From 0 up, the ranges at which the ray meets a layer's bound. A ray below the level meets some twice. */
    private static double[] crossings(Air air, double elevation) {
        Airspace airspace = air.airspace;
        double antenna = airspace.earthRadius() + airspace.siteAltitude();
        double toLowest = -antenna * Math.sin(elevation);
        DoubleStream.Builder ranges = DoubleStream.builder();
        for (double altitude : air.layerBounds()) {
            double rise = altitude - airspace.siteAltitude();
            double halfChord = Math.sqrt(toLowest * toLowest + rise * (2 * antenna + rise));
            ranges.add(toLowest - halfChord).add(toLowest + halfChord);
        }
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        ranges.build().filter(range -> range > 0).sorted().distinct())
                .toArray();
    }

    /** The loss out to a range in metres and back. */
    public double logLoss(double range) {
        int piece = Sorted.lastAtOrBelow(starts, range);
        double along = range - starts[piece];
        int at = 4 * piece;
        return cubics[at] + along * (cubics[at + 1] + along * (cubics[at + 2] + along * cubics[at + 3]));
    }
}
