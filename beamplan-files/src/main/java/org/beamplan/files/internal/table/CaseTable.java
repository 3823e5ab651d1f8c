package org.beamplan.files.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.HorizonType;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.units.Quantity;

/**
 * A table of cases, as a spreadsheet saves it. It is read twice and never held: once to count its rows and learn its
 * decimal mark, and once to hand the rows out.
 */
public final class CaseTable {
    public static final long MAX_ROWS = 100_000_000;

    private static final Pattern REMARKS = Pattern.compile("(?i)(note|comment|remark|description)s?");
    private static final Pattern SPLIT_THOUSANDS = Pattern.compile("(^|,)-?[1-9]\\d{0,2},\\d{3}(\\D|$)");

    private final Encodings.Bytes bytes;
    private final String source;
    private final Folder folder;
    private final Charset charset;
    private final Dialect dialect;
    private final Map<Integer, Column> columns = new LinkedHashMap<>();
    private final Set<Integer> remarks = new HashSet<>();
    private final DecimalMarks marks;
    private Optional<String> doubt = Optional.empty();
    private int fewestCells = Integer.MAX_VALUE;
    private int nameColumn = -1;
    private long rows;

    /** Throws {@link BadInput} for a mistake in the table as a whole. */
    public CaseTable(Encodings.Bytes bytes, String source, Settings base) throws IOException {
        this.bytes = bytes;
        this.source = source;
        folder = base.folder().orWorking();
        charset = Encodings.detect(bytes, source);
        try (BufferedReader text = Encodings.open(bytes, charset)) {
            dialect = Dialect.sniff(text, source);
        }
        readHeader(base);
        marks = new DecimalMarks(dialect.separator());
        scan(this::survey);
        if (rows == 0) {
            throw new BadInput(source, "", "has a header but no rows. Add a row for each case.");
        }
    }

    public long rows() {
        return rows;
    }

    /** A caution about the encoding, if there is cause for one. */
    public Optional<String> doubt() {
        return doubt;
    }

    public List<Address> addresses() {
        return columns.values().stream().map(Column::address).toList();
    }

    /** Hands out each row that is not empty, in order. A row's cells are read later, when its change is applied. */
    public void forEach(Consumer<Case> action) throws IOException {
        scan((row, number) -> {
            String place = source + " row " + number + " (line " + dialect.line(row) + ")";
            action.accept(new Case(name(row), place, base -> lay(row, base, place)));
        });
    }

    private void readHeader(Settings base) {
        String place = source + ":" + (dialect.linesAboveHeader() + 1);
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < dialect.header().size(); i++) {
            String header = trim(dialect.header().get(i));
            try {
                if (REMARKS.matcher(header).matches()) {
                    remarks.add(i);
                } else if (!header.isEmpty()) {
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

    private void survey(CsvRecord row, long number) {
        rows = number;
        if (rows > MAX_ROWS) {
            throw new BadInput(source, "", "has more than the limit of 100 million rows. Split it.");
        }
        fewestCells = Math.min(fewestCells, row.getFieldCount());
        for (Map.Entry<Integer, Column> column : columns.entrySet()) {
            int index = column.getKey();
            if (index < row.getFieldCount()) {
                String cell = trim(row.getField(index));
                marks.see(cell);
                if (column.getValue().address().type() instanceof HorizonType) {
                    // Read now, so that the file is known as an input before any output is opened.
                    column.getValue().address().set(Settings.empty(), cell, Origin.of("", folder));
                }
            }
        }
        if (doubt.isEmpty()) {
            doubt = Encodings.doubt(charset, name(row), source);
        }
    }

    private String name(CsvRecord row) {
        return nameColumn >= 0 && nameColumn < row.getFieldCount() ? trim(row.getField(nameColumn)) : "";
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
                        .set(settings, cell, new Origin(place, entry.getValue().unit(), marks.of(cell), folder));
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
                    && !remarks.contains(i)
                    && !columns.containsKey(i)
                    && !trim(row.getField(i)).isEmpty()) {
                throw new BadInput(
                        place,
                        "",
                        Problem.quote(row.getField(i)) + " is in a column with no header. A decimal comma or thousands"
                                + " separator may have split a number: write it with a point, or add the header.");
            }
        }
        // The cell that was pushed out may have been empty; a separator that ends every row is harmless.
        if (dialect.separator() == ','
                && row.getFieldCount() > dialect.header().size()
                && (row.getFieldCount() > fewestCells
                        || SPLIT_THOUSANDS
                                .matcher(String.join(",", row.getFields()))
                                .find())) {
            throw new BadInput(
                    place,
                    "",
                    "has more cells than the header. A decimal comma or thousands separator may have split a number: write it with a point, or remove the extra comma.");
        }
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }
}
