package org.beamplan.files.internal.input.terrain;

import java.nio.ShortBuffer;
import java.util.stream.IntStream;

/** An SRTM tile: big-endian 16-bit metres, north row first, with no header. Its name says where it lies. */
record Hgt(Source source, Posts posts) implements Raster {
    static final int COARSE_SIDE = 1201;

    private static final int FINE_SIDE = 3601;

    static Hgt open(Source source, Square square) {
        long size = source.size();
        int side = IntStream.of(COARSE_SIDE, FINE_SIDE)
                .filter(each -> size == 2L * each * each)
                .findFirst()
                .orElseThrow(() -> source.refusal("has " + size + " bytes, but an SRTM tile has 2884802 or 25934402."
                        + " It is cut off, or is something else. Download it again."));
        return new Hgt(source, square.filledWith(side));
    }

    @Override
    public int pageRows() {
        return 128;
    }

    /** Half of a fine tile's row, so that a range which ends in the tile takes little more memory than it needs. */
    @Override
    public int pageColumns() {
        return 2048;
    }

    @Override
    public Page read(int firstRow, int firstColumn, int rows, int columns) {
        int side = posts.columns();
        ShortBuffer band = source.read(2L * firstRow * side, 2 * rows * side).asShortBuffer();
        short[] metres = new short[rows * columns];
        for (int row = 0; row < rows; row++) {
            band.get(row * side + firstColumn, metres, row * columns, columns);
        }
        return Page.ofMetres(metres, columns);
    }
}
