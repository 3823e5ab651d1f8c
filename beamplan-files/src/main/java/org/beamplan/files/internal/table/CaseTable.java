package org.beamplan.files.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.HorizonType;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.tabular.Heading;
import org.beamplan.files.internal.input.tabular.Lines;
import org.beamplan.files.internal.input.tabular.Row;
import org.beamplan.files.internal.input.tabular.Table;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.text.Names;
import org.beamplan.files.internal.input.units.Quantity;

/** A table of cases: each row lays its cells over a base scenario. */
public final class CaseTable {
    private final Table table;
    private final String source;
    private final Folder folder;
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> remarks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int nameColumn = -1;

    /**
     * Throws {@link BadInput} for a mistake in the table as a whole.
     *
     * @param sheet a workbook's; the first by default
     * @param resultColumns those that a sweep writes, with the status first
     */
    public CaseTable(
            Encodings.Bytes bytes, String source, Optional<String> sheet, Settings base, List<String> resultColumns)
            throws IOException {
        this.source = source;
        folder = base.folder().orWorking();
        CaseVocabulary vocabulary = new CaseVocabulary(base, resultColumns);
        table = new Table(bytes, source, sheet, vocabulary);
        notes.addAll(table.notes());
        // Without a status, a column such as range_m was meant as an input, and must not be passed over.
        boolean isOurOutput =
                table.headings().stream().anyMatch(heading -> heading.name().equalsIgnoreCase(resultColumns.get(0)));
        readHeader(base, vocabulary, isOurOutput);
        if (isOurOutput) {
            notes.add(source + ": these columns hold results, and are passed over: "
                    + table.headings().stream()
                            .filter(vocabulary::isResult)
                            .limit(15)
                            .map(Heading::name)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (columns.isEmpty()) {
            notes.add(source + ": no column sets a key, so every row is the base scenario, whatever its name.");
        }
        survey(vocabulary);
    }

    private void readHeader(Settings base, CaseVocabulary vocabulary, boolean isOurOutput) {
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < table.headings().size(); i++) {
            Heading heading = table.headings().get(i);
            try {
                if (Names.isRemark(heading.name())) {
                    remarks.add(i);
                } else if (Quantity.isOne(heading.written())) {
                    throw new BadInput(
                            "is a value, not a key. Put the keys along the first row, and each case in a row below.");
                } else if (!table.isIndex(i)
                        && !heading.written().isEmpty()
                        && !(isOurOutput && vocabulary.isResult(heading))) {
                    Address address = Address.of(vocabulary.path(heading), base);
                    heading.checkUnit(address.type().unitKind());
                    add(new Column(
                            i,
                            address,
                            heading.unit(),
                            isOurOutput && address.target().isSymmetric()));
                }
            } catch (BadInput e) {
                problems.add(table.problem(i, e));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    private void add(Column column) {
        boolean isName = column.address().target().first() == Key.NAME;
        if (isName ? nameColumn >= 0 : addresses().stream().anyMatch(column.address()::overlaps)) {
            throw new BadInput("is set by an earlier column too. Keep one of the two.");
        }
        if (isName) {
            nameColumn = column.index();
        } else {
            columns.add(column);
        }
    }

    private void survey(CaseVocabulary vocabulary) throws IOException {
        Totals totals = new Totals(columns);
        Lines settingsBelow = new Lines();
        List<String> encodingDoubts = new ArrayList<>();
        table.forEach(row -> {
            String name = name(row);
            totals.see(row, name);
            if (name.indexOf('.') > 0
                    && vocabulary.isSetting(Names.letters(name))
                    && addresses().stream().noneMatch(address -> address.path().equalsIgnoreCase(name))) {
                settingsBelow.add(row.line());
            }
            if (encodingDoubts.isEmpty()) {
                Encodings.doubt(table.charset(), name, source).ifPresent(encodingDoubts::add);
            }
            for (Column column : columns) {
                if (column.address().type() instanceof HorizonType) {
                    // Read now, so that the file is known as an input before any output is opened.
                    column.address().set(Settings.empty(), column.cell(row), Origin.of("", folder));
                }
            }
        });
        notes.addAll(encodingDoubts);
        settingsBelow
                .note(source, "a key stands where a name should. The row is run as a case, and does not set that key.")
                .ifPresent(notes::add);
        totals.note(source).ifPresent(notes::add);
    }

    public long rows() {
        return table.rows();
    }

    /** What was passed over or is in doubt, in sentences for the user. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<Address> addresses() {
        return columns.stream().map(Column::address).toList();
    }

    /** The columns that a sweep repeats after its results, so that its output is a case table too. */
    public List<String> echoedHeader() {
        return Stream.concat(
                        columns.stream().map(Column::header),
                        remarks.stream().map(i -> table.headings().get(i).name()))
                .toList();
    }

    /** Hands out each row, in order. A row's cells are read later, when its change is applied. */
    public void forEach(Consumer<Case> action) throws IOException {
        long[] number = {0};
        table.forEach(row -> {
            String place = source + " row " + ++number[0] + " (line " + row.line() + ")";
            action.accept(new Case(name(row), place, base -> lay(row, base, place), () -> echo(row)));
        });
    }

    /** Where there is no column of names, R and pandas keep them in the index. */
    private String name(Row row) {
        return nameColumn < 0 && table.isIndex(0) && !Quantity.isBare(row.text(0)) ? row.text(0) : row.text(nameColumn);
    }

    private Settings lay(Row row, Settings base, String place) {
        Optional<String> fault = table.fault(row);
        if (fault.isPresent()) {
            throw new BadInput(place, "", fault.get());
        }
        Settings settings = base;
        for (Column column : columns) {
            String cell = column.cell(row);
            if (!cell.isEmpty()) {
                settings =
                        column.address().set(settings, cell, Origin.ofCell(table, column.index(), cell, place, folder));
            }
        }
        return settings;
    }

    private List<Object> echo(Row row) {
        boolean hasSlipped = table.fault(row).isPresent();
        List<Object> cells = new ArrayList<>(columns.size() + remarks.size());
        for (Column column : columns) {
            String cell = column.cell(row);
            cells.add(hasSlipped ? Column.UNREAD + cell : column.echo(cell, table.mark(cell)));
        }
        remarks.forEach(i -> cells.add(row.text(i)));
        return cells;
    }
}
