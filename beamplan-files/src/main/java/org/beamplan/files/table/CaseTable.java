package org.beamplan.files.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.beamplan.files.input.Address;
import org.beamplan.files.input.BadInput;
import org.beamplan.files.input.DecimalMark;
import org.beamplan.files.input.Encodings;
import org.beamplan.files.input.Key;
import org.beamplan.files.input.Problem;
import org.beamplan.files.input.Quantity;
import org.beamplan.files.input.Settings;

/**
 * A table of cases, as a spreadsheet saves it. It is read twice and never held: once to count its rows and learn its
 * decimal mark, and once to hand the rows out.
 */
public final class CaseTable {
    public static final long MAX_ROWS = 100_000_000;

    private final Encodings.Bytes bytes;
    private final String source;
    private final Charset charset;
    private final Dialect dialect;
    private final Map<Integer, Column> columns = new LinkedHashMap<>();
    private final DecimalMark mark;
    private int nameColumn = -1;
    private long rows;

    /** Throws {@link BadInput} for a mistake in the table as a whole. */
    public CaseTable(Encodings.Bytes bytes, String source, Settings base) throws IOException {
        this.bytes = bytes;
        this.source = source;
        charset = Encodings.detect(bytes, source);
        try (BufferedReader text = Encodings.open(bytes, charset)) {
            dialect = Dialect.sniff(text, source, base);
        }
        readHeader(base);
        mark = survey();
    }

    public long rows() {
        return rows;
    }

    public List<Address> addresses() {
        return columns.values().stream().map(Column::address).toList();
    }

    /** Hands out each row that is not empty, in order. A row's cells are read later, when its change is applied. */
    public void forEach(Consumer<Case> action) throws IOException {
        scan((row, number) -> {
            String place = source + " row " + number + " (line " + dialect.line(row) + ")";
            String name = nameColumn >= 0 && nameColumn < row.getFieldCount() ? trim(row.getField(nameColumn)) : "";
            action.accept(new Case(name, place, base -> lay(row, base, place)));
        });
    }

    private void readHeader(Settings base) {
        String place = source + ":" + (dialect.linesAboveHeader() + 1);
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < dialect.header().size(); i++) {
            String header = trim(dialect.header().get(i));
            try {
                if (!header.isEmpty()) {
                    add(i, Column.of(header, base));
                }
            } catch (BadInput e) {
                problems.add(e.at(place, Problem.quote(header)));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    private void add(int index, Column column) {
        boolean isName = column.address().target().first() == Key.NAME;
        if (isName ? nameColumn >= 0 : addresses().stream().anyMatch(column.address()::overlaps)) {
            throw new BadInput("is set by an earlier column too. Keep one of the two.");
        }
        if (isName) {
            nameColumn = index;
        } else {
            columns.put(index, column);
        }
    }

    private DecimalMark survey() throws IOException {
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        scan((row, number) -> {
            rows = number;
            if (rows > MAX_ROWS) {
                throw new BadInput(source, "", "has more than the limit of 100 million rows. Split it.");
            }
            for (int i = 0; i < row.getFieldCount(); i++) {
                String cell = row.getField(i);
                boolean couldBeNews = (cell.indexOf(',') >= 0 && !shown.contains(DecimalMark.COMMA))
                        || (cell.indexOf('.') >= 0 && !shown.contains(DecimalMark.POINT));
                if (i != nameColumn && couldBeNews) {
                    shown.add(DecimalMark.shownBy(cell));
                }
            }
        });
        if (rows == 0) {
            throw new BadInput(source, "", "has a header but no rows. Add a row for each case.");
        }
        if (shown.contains(DecimalMark.COMMA)) {
            return shown.contains(DecimalMark.POINT) ? DecimalMark.UNKNOWN : DecimalMark.COMMA;
        }
        // Semicolons come from places where 1.500 is fifteen hundred.
        return shown.contains(DecimalMark.POINT) || dialect.separator() != ';'
                ? DecimalMark.POINT
                : DecimalMark.UNKNOWN;
    }

    private void scan(ObjLongConsumer<CsvRecord> action) throws IOException {
        long line = dialect.linesAboveHeader() + 1L;
        try (BufferedReader text = Encodings.open(bytes, charset);
                CsvReader<CsvRecord> reader = dialect.rows(text)) {
            long number = 0;
            for (CsvRecord row : reader) {
                line = dialect.line(row);
                if (!isEmpty(row)) {
                    action.accept(row, ++number);
                }
            }
        } catch (CsvParseException e) {
            throw new BadInput(
                    source + ":" + (line + 1),
                    "",
                    "cannot be read as CSV from here. Look for a stray or unclosed quote, or a row over the limit of 64 kB.");
        }
    }

    private static boolean isEmpty(CsvRecord row) {
        for (int i = 0; i < row.getFieldCount(); i++) {
            if (!Quantity.tidy(row.getField(i)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private Settings lay(CsvRecord row, Settings base, String place) {
        checkShape(row, place);
        Settings settings = base;
        for (Map.Entry<Integer, Column> entry : columns.entrySet()) {
            String cell = trim(row.getField(entry.getKey()));
            if (!cell.isEmpty()) {
                settings = entry.getValue()
                        .address()
                        .set(settings, cell, entry.getValue().unit(), mark, place);
            }
        }
        return settings;
    }

    /** A row of another length has probably slipped sideways, and would give a plausible wrong number. */
    private void checkShape(CsvRecord row, String place) {
        int needed =
                columns.keySet().stream().mapToInt(index -> index + 1).max().orElse(0);
        if (row.getFieldCount() < needed) {
            throw new BadInput(
                    place,
                    "",
                    "has " + row.getFieldCount() + " cells, but the header has " + needed
                            + ". Keep the separators of empty cells, and close every quote.");
        }
        for (int i = 0; i < row.getFieldCount(); i++) {
            if (i != nameColumn
                    && !columns.containsKey(i)
                    && !trim(row.getField(i)).isEmpty()) {
                throw new BadInput(
                        place,
                        "",
                        Problem.quote(row.getField(i)) + " is in a column with no header. A decimal comma or thousands"
                                + " separator may have split a number: write it with a point, or add the header.");
            }
        }
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }
}
