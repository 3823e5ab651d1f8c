package org.beamplan.files.internal.input.terrain;

/** One elevation file, whose header has been read and checked. Every method may throw {@code BadInput}. */
interface Raster {
    Posts posts();

    /** The height of the pieces in which it is best read: a power of two, and at least {@link Voids#PATCH}. */
    int pageRows();

    /** Their width, likewise. */
    int pageColumns();

    Page read(int firstRow, int firstColumn, int rows, int columns);

    /** The least size of a page that holds so many rows or columns. */
    static int pageSide(int posts) {
        return Math.max(Voids.PATCH, Integer.highestOneBit(2 * posts - 1));
    }
}
