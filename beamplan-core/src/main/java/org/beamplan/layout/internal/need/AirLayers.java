package org.beamplan.layout.internal.need;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.beamplan.internal.Decibels;
import org.beamplan.internal.Sorted;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Sightline;

/** Spans of elevation within which the path loss hardly changes. Each is known by its lowest line, which loses the most. */
final class AirLayers {
    /** Only a ray that grazes the top of the rain would need more. */
    private static final int MOST_HALVINGS = 20;

    private final List<Sightline> lines = new ArrayList<>();
    private final double[] sines;

    /** The loss changes by no more than the tolerance across a layer, in ln S, unless that would take more than about so many. */
    AirLayers(Need need, Interval sinElevation, double tolerance, int most) {
        Sightline lowest = need.sightline(sinElevation.min());
        Sightline highest = need.sightline(sinElevation.max());
        DoubleStream.Builder found = DoubleStream.builder();
        add(need, sinElevation, lowest, highest, Math.max(tolerance, 2 * change(lowest, highest) / most), 0, found);
        sines = found.build().toArray();
    }

    private static double change(Sightline low, Sightline high) {
        return Decibels.toLog(
                low.pathLossDb() - high.withBoundary(low.boundary()).pathLossDb());
    }

    private void add(
            Need need,
            Interval span,
            Sightline low,
            Sightline high,
            double tolerance,
            int halvings,
            DoubleStream.Builder found) {
        if (change(low, high) <= tolerance || halvings == MOST_HALVINGS) {
            found.add(span.min());
            lines.add(low);
            return;
        }
        Sightline middle = need.sightline(span.at(0.5));
        add(need, new Interval(span.min(), span.at(0.5)), low, middle, tolerance, halvings + 1, found);
        add(need, new Interval(span.at(0.5), span.max()), middle, high, tolerance, halvings + 1, found);
    }

    List<Sightline> lines() {
        return lines;
    }

    int layerOf(double sinElevation) {
        return Math.max(0, Sorted.lastAtOrBelow(sines, sinElevation));
    }
}
