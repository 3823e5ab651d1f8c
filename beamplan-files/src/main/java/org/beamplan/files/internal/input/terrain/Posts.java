package org.beamplan.files.internal.input.terrain;

/** Where a file's posts lie: in rows from the north, and columns from the west. Steps are positive. */
record Posts(double north, double west, double latitudeStep, double longitudeStep, int rows, int columns) {
    /** A degree of latitude is never shorter, nor one of longitude on the equator. */
    static final double METRES_PER_DEGREE = 110_574;

    double south() {
        return north - (rows - 1) * latitudeStep;
    }

    double width() {
        return (columns - 1) * longitudeStep;
    }

    double latitude(double row) {
        return north - row * latitudeStep;
    }

    /** Within half a turn of zero. */
    double longitude(double column) {
        return wrapped(west + column * longitudeStep);
    }

    double row(double latitude) {
        return (north - latitude) / latitudeStep;
    }

    /** The nearer way round, so that a file may cross 180 degrees, or count from 0 to 360. */
    double column(double longitude) {
        return (wrapped(longitude - west - width() / 2) + width() / 2) / longitudeStep;
    }

    /** How many steps a place lies outside the posts; 0 among them. */
    double stepsOutside(double latitude, double longitude) {
        double row = row(latitude);
        double column = column(longitude);
        return Math.max(0, Math.max(Math.max(-row, row - (rows - 1)), Math.max(-column, column - (columns - 1))));
    }

    /** Whether the posts, with a margin of so many steps, take up some of a square degree. */
    boolean overlaps(Square square, double margin) {
        double apart = Math.abs(wrapped(square.west() + 0.5 - west - width() / 2));
        return north + margin * latitudeStep > square.south()
                && south() - margin * latitudeStep < square.south() + 1
                && apart < 0.5 + width() / 2 + margin * longitudeStep;
    }

    double metresBetweenRows() {
        return latitudeStep * METRES_PER_DEGREE;
    }

    double metresBetweenColumns(double latitude) {
        return longitudeStep * METRES_PER_DEGREE * Math.cos(Math.toRadians(latitude));
    }

    /** For an angle within a turn and a half of zero. */
    static double wrapped(double longitude) {
        return longitude > 180 ? longitude - 360 : longitude < -180 ? longitude + 360 : longitude;
    }
}
