package org.beamplan.files.internal.input.tabular;

import javax.xml.stream.XMLStreamException;

/** A block of a sheet's cells, such as B2:C9. Rows count from 1 and columns from 0, and both ends are included. */
record CellRange(int top, int left, int bottom, int right) {
    static final int MOST_COLUMNS = 16_384;

    static CellRange of(String address) throws XMLStreamException {
        int colon = address.indexOf(':');
        CellRange first = cell(colon < 0 ? address : address.substring(0, colon));
        CellRange last = colon < 0 ? first : cell(address.substring(colon + 1));
        return new CellRange(first.top, first.left, last.bottom, last.right);
    }

    private static CellRange cell(String written) throws XMLStreamException {
        String address = written.replace("$", "");
        int column = 0;
        int at = 0;
        for (; at < Math.min(3, address.length()) && Character.isLetter(address.charAt(at)); at++) {
            column = 26 * column + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        if (column < 1 || column > MOST_COLUMNS) {
            throw new XMLStreamException("No such column");
        }
        int row = Xml.count(address.substring(at));
        return new CellRange(row, column - 1, row, column - 1);
    }

    static String name(long row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString() + row;
    }
}
