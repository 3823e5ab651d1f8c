package org.beamplan.files.internal.input.terrain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF of heights in latitude and longitude. Its strips or tiles are both blocks here, and each is read alone. */
final class GeoTiff implements Raster {
    /** In bytes, unpacked: room for a tile of 3601 floats square in a single strip. */
    static final int LARGEST_BLOCK = 64 << 20;

    private static final int MOST_POSTS_ACROSS = 2_000_000;
    private static final int MOST_POSTS_IN_PAGE = 1 << 24;
    private static final int LEAST_PAGE_SIDE = 256;

    // Tags.
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int STRIP_OFFSETS = 273;
    private static final int ORIENTATION = 274;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_SIZES = 279;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_SIZES = 325;

    /** Where each block is in the file, and its packed size. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
    private record Index(double[] offsets, double[] sizes) {}

    private final Source source;
    private final TiffTags tags;
    private final TiffSamples samples;
    private final Posts posts;
    private final GeoKeys.Meaning meaning;
    private final float absentValue;
    private final boolean isTiled;
    private final int blockRows;
    private final int blockColumns;
    private final int blocksAcross;
    private @Nullable Index index;

    GeoTiff(Source source) {
        this.source = source;
        tags = new TiffTags(source);
        samples = new TiffSamples(tags);
        int rows = side(HEIGHT);
        int columns = side(WIDTH);
        GeoKeys keys = new GeoKeys(tags);
        posts = keys.posts(rows, columns);
        meaning = keys.meaning();
        absentValue = keys.hasNoData() ? Float.NaN : (float) meaning.offset();
        isTiled = tags.has(TILE_WIDTH);
        blockColumns = isTiled ? side(TILE_WIDTH) : columns;
        blockRows = isTiled ? side(TILE_HEIGHT) : Math.min(rows, tags.number(ROWS_PER_STRIP, rows));
        blocksAcross = (columns - 1) / blockColumns + 1;
        if (blockRows < 1) {
            throw source.damaged("its strips have no rows");
        }
        if (tags.number(ORIENTATION, 1) != 1) {
            throw source.needsWarping("is stored turned or mirrored");
        }
        long postsInPage = (long) Math.min(rows, pageRows()) * Math.min(columns, pageColumns());
        long rowsUnpacked = samples.isCompressed() ? blockRows : Math.min(blockRows, pageRows());
        if (postsInPage > MOST_POSTS_IN_PAGE || rowsUnpacked * blockColumns * samples.size > LARGEST_BLOCK) {
            throw source.needsWarping("has strips or tiles over the limit of " + (LARGEST_BLOCK >> 20) + " MB or "
                    + MOST_POSTS_IN_PAGE + " posts");
        }
        if (blocks() > TiffTags.MOST_VALUES) {
            throw source.refusal("has more than the limit of " + TiffTags.MOST_VALUES
                    + " strips or tiles. Cut out the part that is needed, with gdal_translate -projwin.");
        }
    }

    private int side(int tag) {
        int side = tags.number(tag, 0);
        if (side < 2 || side > MOST_POSTS_ACROSS) {
            throw source.refusal("is " + side + " posts across, or its tiles are, and the limits are 2 to "
                    + MOST_POSTS_ACROSS + ". Check it with gdalinfo.");
        }
        return side;
    }

    private long blocks() {
        return (long) blocksAcross * ((posts.rows() - 1) / blockRows + 1);
    }

    @Override
    public Posts posts() {
        return posts;
    }

    /** An uncompressed strip can be read in part, however tall it is. */
    @Override
    public int pageRows() {
        return Raster.pageSide(isTiled ? Math.max(LEAST_PAGE_SIDE, blockRows) : samples.isCompressed() ? blockRows : 1);
    }

    @Override
    public int pageColumns() {
        return Raster.pageSide(Math.max(LEAST_PAGE_SIDE, blockColumns));
    }

    /** Read on first use, since most files of a folder are never needed. A file that is cut off anywhere fails here. */
    private synchronized Index index() {
        if (index == null) {
            Index read = new Index(
                    tags.numbers(isTiled ? TILE_OFFSETS : STRIP_OFFSETS),
                    tags.numbers(isTiled ? TILE_SIZES : STRIP_SIZES));
            if (read.offsets.length != blocks() || read.sizes.length != blocks()) {
                throw source.damaged("it does not list each of its strips or tiles");
            }
            long fileSize = source.size();
            for (int i = 0; i < read.offsets.length; i++) {
                if (!(read.offsets[i] >= 0 && read.sizes[i] >= 0 && read.offsets[i] + read.sizes[i] <= fileSize)) {
                    throw source.cutOff();
                }
            }
            index = read;
        }
        return index;
    }

    @Override
    public Page read(int firstRow, int firstColumn, int rows, int columns) {
        Window window = new Window(firstRow, firstColumn, rows, columns);
        for (int down = firstRow / blockRows; down * blockRows < firstRow + rows; down++) {
            for (int across = firstColumn / blockColumns; across * blockColumns < firstColumn + columns; across++) {
                window.take(down * blocksAcross + across, down * blockRows, across * blockColumns);
            }
        }
        return Page.ofMetres(window.metres, columns);
    }

    /** The posts of one page, as they are gathered from the blocks that it overlaps. */
    private final class Window {
        final float[] metres;
        private final int firstRow;
        private final int firstColumn;
        private final int rows;
        private final int columns;
        private final long[] bits = new long[blockColumns];
        private final float[] values = new float[blockColumns];

        Window(int firstRow, int firstColumn, int rows, int columns) {
            this.firstRow = firstRow;
            this.firstColumn = firstColumn;
            this.rows = rows;
            this.columns = columns;
            metres = new float[rows * columns];
            Arrays.fill(metres, absentValue);
        }

        void take(int block, int top, int left) {
            long offset = (long) index().offsets[block];
            long size = (long) index().sizes[block];
            if (size == 0) {
                return;
            }
            int from = Math.max(top, firstRow);
            int to = Math.min(top + blockRows, firstRow + rows);
            int rowSize = blockColumns * samples.size;
            int firstUnpacked = samples.isCompressed() ? top : from;
            int length = (to - firstUnpacked) * rowSize;
            // LZW can make noise half as large again.
            if (samples.isCompressed() ? size > 2L * LARGEST_BLOCK : size < (long) (to - top) * rowSize) {
                throw source.damaged("a block of it has the wrong size");
            }
            byte[] bytes = samples.unpack(
                    samples.isCompressed()
                            ? source.read(offset, (int) size)
                            : source.read(offset + (long) (from - top) * rowSize, length),
                    length);
            for (int row = from; row < to; row++) {
                samples.decodeRow(bytes, (row - firstUnpacked) * rowSize, bits, values);
                place(row, left);
            }
        }

        private void place(int row, int left) {
            float noData = (float) meaning.noData();
            double scale = meaning.scale();
            double offset = meaning.offset();
            int end = Math.min(left + blockColumns, firstColumn + columns);
            int shift = (row - firstRow) * columns - firstColumn;
            for (int column = Math.max(left, firstColumn); column < end; column++) {
                float value = values[column - left];
                metres[shift + column] = value == noData ? Float.NaN : (float) (value * scale + offset);
            }
        }
    }
}
