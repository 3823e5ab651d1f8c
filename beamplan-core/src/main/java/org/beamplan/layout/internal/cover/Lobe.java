package org.beamplan.layout.internal.cover;

import java.util.Arrays;
import org.beamplan.scenario.Interval;

/** A beam during the search. Its shape is set through {@link Link#aim}, which fills in what follows from it. */
final class Lobe {
    /** In widths. A cell is seldom outside these, and moves and patches that were sized by one would be no use. */
    static final Interval RADII = new Interval(0.1, 1);

    double u;
    double v;
    double widthU;
    double widthV;
    double dwell;

    // Steps of the table of losses in a unit of u and of v.
    double stepsU;
    double stepsV;

    /** The dwell, in seconds, that gives a unit of S on the axis. */
    double dwellPerPeak;

    // The sizes of its clutter cells.
    double rain;
    double ground;

    /** The tiles of patches within its reach, and for each a bit for every patch that it is counted as serving. */
    int[] tiles = new int[8];

    int[] served = new int[8];
    int tileCount;

    /** Whether it keeps its place in the start's lattice. */
    boolean isAsleep;

    /** About the radius of the sky that it alone serves, in its own widths. Moves and patches are sized by it. */
    double radius = 0.5;

    void addTile(int tile) {
        if (tileCount == tiles.length) {
            tiles = Arrays.copyOf(tiles, 2 * tileCount);
            served = Arrays.copyOf(served, 2 * tileCount);
        }
        tiles[tileCount++] = tile;
    }

    void takeShapeOf(Lobe other) {
        u = other.u;
        v = other.v;
        widthU = other.widthU;
        widthV = other.widthV;
        dwell = other.dwell;
        stepsU = other.stepsU;
        stepsV = other.stepsV;
        dwellPerPeak = other.dwellPerPeak;
        rain = other.rain;
        ground = other.ground;
    }
}
