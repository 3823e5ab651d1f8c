package org.beamplan.files.internal.input.terrain;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/** The posts of one open file. Its pages are read when first used, and given up again if memory runs short. */
final class Grid {
    final Posts posts;
    final Voids voids;
    private final Raster raster;
    private final int rowShift;
    private final int columnShift;
    private final int rowMask;
    private final int columnMask;
    private final int lastRow;
    private final int lastColumn;
    private final int pagesAcross;
    private final @Nullable Slot[] slots;

    // As in Posts, without the divisions, since this is where a trace spends its time.
    private final double north;
    private final double middleLongitude;
    private final double rowsPerDegree;
    private final double columnsPerDegree;

    /** Its final field lets other threads read a page without a lock. */
    private record Slot(SoftReference<Page> page) {}

    Grid(Raster raster, Mosaic mosaic) {
        this.raster = raster;
        posts = raster.posts();
        voids = new Voids(this, mosaic);
        rowShift = Integer.numberOfTrailingZeros(raster.pageRows());
        columnShift = Integer.numberOfTrailingZeros(raster.pageColumns());
        rowMask = raster.pageRows() - 1;
        columnMask = raster.pageColumns() - 1;
        lastRow = posts.rows() - 1;
        lastColumn = posts.columns() - 1;
        pagesAcross = (lastColumn >> columnShift) + 1;
        slots = new Slot[pagesAcross * ((lastRow >> rowShift) + 1)];
        north = posts.north();
        middleLongitude = posts.west() + posts.width() / 2;
        rowsPerDegree = 1 / posts.latitudeStep();
        columnsPerDegree = 1 / posts.longitudeStep();
    }

    /** Bilinear between the four posts around a place; NaN if this file lacks one of them. */
    double altitude(double latitude, double longitude) {
        double row = (north - latitude) * rowsPerDegree;
        double column = Posts.wrapped(longitude - middleLongitude) * columnsPerDegree + 0.5 * lastColumn;
        if (!(row >= 0 && column >= 0 && row < lastRow && column < lastColumn)) {
            return Double.NaN;
        }
        int top = (int) row;
        int left = (int) column;
        double down = row - top;
        double across = column - left;
        if ((top & rowMask) != rowMask && (left & columnMask) != columnMask) {
            Page page = page(top, left);
            short[] levels = page.levels;
            int at = (top & rowMask) * page.columns + (left & columnMask);
            int northWest = levels[at];
            int northEast = levels[at + 1];
            int southWest = levels[at + page.columns];
            int southEast = levels[at + page.columns + 1];
            if (northWest != Page.VOID && northEast != Page.VOID && southWest != Page.VOID && southEast != Page.VOID) {
                double upper = northWest + across * (northEast - northWest);
                return page.base + page.scale * (upper + down * (southWest + across * (southEast - southWest) - upper));
            }
        }
        double upper = (1 - across) * post(top, left) + across * post(top, left + 1);
        return (1 - down) * upper + down * ((1 - across) * post(top + 1, left) + across * post(top + 1, left + 1));
    }

    boolean holds(int row, int column) {
        return row >= 0 && column >= 0 && row <= lastRow && column <= lastColumn;
    }

    /** Filled if it is a void; NaN if that cannot be done. */
    double post(int row, int column) {
        Page page = page(row, column);
        double measured = page.at(row & rowMask, column & columnMask);
        return Double.isNaN(measured) ? voids.filled(page, row, column, row & rowMask, column & columnMask) : measured;
    }

    /** NaN for a void. */
    double measured(int row, int column) {
        return page(row, column).at(row & rowMask, column & columnMask);
    }

    private Page page(int row, int column) {
        int index = (row >> rowShift) * pagesAcross + (column >> columnShift);
        Slot slot = slots[index];
        Page page = slot == null ? null : slot.page.get();
        return page != null ? page : load(index, row & ~rowMask, column & ~columnMask);
    }

    private synchronized Page load(int index, int firstRow, int firstColumn) {
        Slot slot = slots[index];
        Page page = slot == null ? null : slot.page.get();
        if (page == null) {
            page = raster.read(
                    firstRow,
                    firstColumn,
                    Math.min(rowMask, lastRow - firstRow) + 1,
                    Math.min(columnMask, lastColumn - firstColumn) + 1);
            slots[index] = new Slot(new SoftReference<>(page));
        }
        return page;
    }
}
