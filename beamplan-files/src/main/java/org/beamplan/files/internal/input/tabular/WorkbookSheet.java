package org.beamplan.files.internal.input.tabular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.beamplan.files.internal.input.units.Quantity;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, with each cell as it would be typed. A formula gives its stored result and is never parsed. */
final class WorkbookSheet implements Sheet {
    private static final int MOST_ROWS = 1 << 24;

    private record Cell(String text, @Nullable Flaw flaw) {
        static final Cell EMPTY = new Cell("", null);
        static final Cell NO_RESULT = new Cell("(formula with no saved result)", Flaw.NO_RESULT);
        static final Cell UNCALCULATED = new Cell("(formula that was never calculated)", Flaw.UNCALCULATED);
    }

    /** Merged cells that the row in hand may lie in, and what they show. */
    private record Merge(CellRange range, Cell shown) {}

    private final Workbook book;
    private final String part;
    private final Map<Long, Row> head = new HashMap<>();
    private final Map<Integer, List<CellRange>> mergesByTop = new HashMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private boolean areMergesKnown;
    private boolean hasFormula;
    private boolean hasFormulaBesidesZero;

    WorkbookSheet(Workbook book, String part) {
        this.book = book;
        this.part = part;
        book.archive.read(part, xml -> new Pass(xml, 1).run(HEAD_LINES, row -> head.put(row.line(), row)));
    }

    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    @Override
    public Row rowAt(int line) {
        return head.getOrDefault((long) line, new Row(line, List.of()));
    }

    @Override
    public void scan(long firstLine, Consumer<Row> action) {
        if (!areMergesKnown) {
            book.archive.read(part, this::readMerges);
            areMergesKnown = true;
        }
        book.archive.read(part, xml -> new Pass(xml, firstLine).run(Long.MAX_VALUE, action));
    }

    /** A sheet lists them after its rows. */
    private void readMerges(Xml xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("mergeCell")) {
                CellRange range = CellRange.of(xml.attribute("ref"));
                mergesByTop
                        .computeIfAbsent(range.top(), top -> new ArrayList<>())
                        .add(range);
            }
        }
    }

    @Override
    public boolean hidesRow(long line) {
        return hiddenRows.get((int) line);
    }

    @Override
    public boolean hidesColumn(int column) {
        return hiddenColumns.get(column);
    }

    /** LibreOffice may save a script's zeros as if they were results. */
    @Override
    public Optional<String> doubt() {
        return hasFormula && !hasFormulaBesidesZero && !book.awaitsCalculation()
                ? Optional.of("every formula gives 0, as when a script wrote them and nothing has calculated them."
                        + " If that is so, recalculate the workbook (Ctrl+Shift+F9 in LibreOffice), and save it.")
                : Optional.empty();
    }

    /** One reading from the top. */
    private final class Pass {
        private final Xml xml;
        private final long firstLine;
        private final List<Cell> cells = new ArrayList<>();
        private final List<Merge> merges = new ArrayList<>();

        /** For each column, the last row of an array formula, which only its first cell states. */
        private final int[] arrayBottom = new int[CellRange.MOST_COLUMNS];

        private int line;

        Pass(Xml xml, long firstLine) {
            this.xml = xml;
            this.firstLine = firstLine;
        }

        void run(long lastLine, Consumer<Row> action) throws XMLStreamException {
            while (line < lastLine && xml.next()) {
                if (xml.is("col") && xml.isTrue("hidden")) {
                    int last = Math.min(xml.count("max", 0), CellRange.MOST_COLUMNS);
                    hiddenColumns.set(Math.min(last, Math.max(0, xml.count("min", 1) - 1)), last);
                } else if (xml.is("row") && xml.depth() == 3) {
                    readRow();
                    if (line >= firstLine) {
                        spreadMerges();
                        action.accept(row());
                    }
                }
            }
        }

        private void readRow() throws XMLStreamException {
            line = xml.count("r", line + 1);
            if (line > MOST_ROWS) {
                throw new XMLStreamException("No such row");
            }
            if (xml.isTrue("hidden")) {
                hiddenRows.set(line);
            }
            cells.clear();
            int column = -1;
            for (int row = xml.depth(); xml.nextInside(row); ) {
                if (xml.is("c")) {
                    String address = xml.attribute("r");
                    column = address.isEmpty()
                            ? column + 1
                            : CellRange.of(address).left();
                    if (column >= CellRange.MOST_COLUMNS) {
                        throw new XMLStreamException("No such column");
                    }
                    put(column, readCell(column));
                }
            }
        }

        private Cell readCell(int column) throws XMLStreamException {
            String type = xml.attribute("t");
            NumberFormat format = book.format(xml.count("s", 0));
            boolean isFormula = line <= arrayBottom[column];
            String stored = "";
            for (int cell = xml.depth(); xml.nextInside(cell); ) {
                if (xml.is("v")) {
                    stored = xml.text();
                } else if (xml.is("is")) {
                    stored = xml.richText();
                } else if (xml.is("f")) {
                    isFormula = true;
                    if (xml.attribute("t").equals("array")
                            && !xml.attribute("ref").isEmpty()) {
                        CellRange range = CellRange.of(xml.attribute("ref"));
                        for (int i = range.left(); i <= range.right(); i++) {
                            arrayBottom[i] = range.bottom();
                        }
                    }
                }
            }
            if (isFormula) {
                // Empty text is a result, as of =IF(A1>0,A1,""), if a spreadsheet program has been there.
                if (stored.isEmpty() && (!type.equals("str") || book.awaitsCalculation())) {
                    return Cell.NO_RESULT;
                }
                boolean isZero = stored.equals("0") || stored.equals("0.0");
                hasFormula = true;
                hasFormulaBesidesZero |= !isZero;
                if (isZero && book.awaitsCalculation()) {
                    return Cell.UNCALCULATED;
                }
            }
            return stored.isEmpty() && !type.equals("e") ? Cell.EMPTY : cell(type, stored, format);
        }

        private Cell cell(String type, String stored, NumberFormat format) throws XMLStreamException {
            return switch (type) {
                case "s" -> new Cell(book.string(Xml.count(stored)), null);
                case "str", "inlineStr" -> new Cell(stored, null);
                case "b" -> new Cell(String.valueOf(!stored.equals("0") && !stored.equals("false")), null);
                case "e" -> new Cell(stored.isEmpty() ? "#VALUE!" : stored, null);
                case "d" -> new Cell(stored.replaceFirst("T00:00:00(\\.0+)?Z?$", ""), Flaw.DATE);
                default -> number(stored, format);
            };
        }

        private Cell number(String stored, NumberFormat format) {
            try {
                return new Cell(
                        format.text(Double.parseDouble(stored), book.dayZero()),
                        format == NumberFormat.DATE ? Flaw.DATE : null);
            } catch (NumberFormatException e) {
                // Scripts store NaN, INF and text here. Whatever reads the cell will name it.
                return new Cell(stored, null);
            }
        }

        /** A merged cell's value holds in each of its rows, unless it is a heading or the row has nothing of its own. */
        private void spreadMerges() {
            for (CellRange range : mergesByTop.getOrDefault(line, List.of())) {
                merges.add(new Merge(range, range.left() < cells.size() ? cells.get(range.left()) : Cell.EMPTY));
            }
            merges.removeIf(merge -> merge.range.bottom() < line);
            if (cells.isEmpty()) {
                return;
            }
            for (Merge merge : merges) {
                boolean isQuantity = Quantity.isOne(merge.shown.text);
                if (merge.range.top() > firstLine || isQuantity) {
                    put(merge.range.left(), merge.shown);
                }
                for (int i = merge.range.left() + 1; isQuantity && i <= merge.range.right(); i++) {
                    put(i, new Cell("", Flaw.MERGED_ACROSS));
                }
            }
        }

        /** Formatting may run on to the sheet's edge, so empty cells do not lengthen a row. */
        private void put(int column, Cell cell) {
            while (cells.size() <= column && !cell.equals(Cell.EMPTY)) {
                cells.add(Cell.EMPTY);
            }
            if (column < cells.size()) {
                cells.set(column, cell);
            }
        }

        private Row row() {
            Map<Integer, Flaw> flaws = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                Flaw flaw = cells.get(i).flaw;
                if (flaw != null) {
                    flaws.put(i, flaw);
                }
            }
            return new Row(line, cells.stream().map(Cell::text).toList(), flaws);
        }
    }
}
