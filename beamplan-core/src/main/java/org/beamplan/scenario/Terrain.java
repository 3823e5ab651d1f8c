package org.beamplan.scenario;

/**
 * An elevation model on WGS 84. Latitude and longitude are in radians, north and east positive, and longitude is within
 * half a turn of zero. Many threads call it at once, and it must always give the same answer for the same place.
 */
public interface Terrain {
    /** No ground lies farther above or below sea level, in metres. A ray that has climbed past it needs no terrain. */
    double MAX_ALTITUDE = 9000;

    /** The ground's altitude in metres above sea level; NaN where the model has none. */
    double altitude(double latitude, double longitude);

    /** The least distance between the model's posts at a place, in metres; infinite where it has no posts. */
    double postSpacing(double latitude, double longitude);
}
