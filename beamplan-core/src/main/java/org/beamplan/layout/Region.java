package org.beamplan.layout;

import java.util.Comparator;
import java.util.stream.Stream;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/** A sector on a face, in the coordinates of its rows: one angle runs along them and the other across. */
record Region(Face face, Interval azimuth, Interval elevation, boolean alongAzimuth) {
    static Region of(Scenario scenario) {
        Interval elevation = scenario.sector()
                .elevation()
                .orElseThrow(() -> new IllegalArgumentException("Real beams need a sector with elevation bounds"));
        return new Region(Face.of(scenario.radar()), scenario.sector().azimuth(), elevation, true);
    }

    Region turned() {
        return new Region(face, azimuth, elevation, !alongAzimuth);
    }

    Interval along() {
        return alongAzimuth ? azimuth : elevation;
    }

    Interval across() {
        return alongAzimuth ? elevation : azimuth;
    }

    /** A point, with its tangent along the rows. */
    Face.Spot spot(double along, double across) {
        return face.spot(along, across, alongAzimuth);
    }

    /** The direction farthest off the normal. It is a corner, since w is concave along every edge where it is positive. */
    Direction worstCorner() {
        double side = -azimuth.min() > azimuth.max() ? azimuth.min() : azimuth.max();
        return Stream.of(new Direction(side, elevation.min()), new Direction(side, elevation.max()))
                .min(Comparator.comparingDouble(face::w))
                .orElseThrow();
    }

    static double between(Interval interval, double fraction) {
        return interval.min() + fraction * (interval.max() - interval.min());
    }
}
