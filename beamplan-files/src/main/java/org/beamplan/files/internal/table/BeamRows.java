package org.beamplan.files.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.NumberType;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Suggestions;
import org.beamplan.files.internal.input.tabular.Heading;
import org.beamplan.files.internal.input.tabular.Row;
import org.beamplan.files.internal.input.tabular.Table;
import org.beamplan.files.internal.input.tabular.Vocabulary;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.text.Names;
import org.beamplan.files.internal.input.text.Node;

/** The rows of a beam table as numbers and labels, before any scenario gives them a meaning. */
final class BeamRows {
    final String source;
    final List<BeamRow> rows = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private final Table table;
    private final Map<BeamColumn, Integer> places = new EnumMap<>(BeamColumn.class);

    /** In SI units by column, and NaN where there is no value. */
    @SuppressWarnings({"ArrayRecordComponent", "EnumOrdinal"
    }) // A table may have 200,000 rows, which are never compared.
    record BeamRow(long line, String sector, String index, double[] values) {
        double get(BeamColumn column) {
            return values[column.ordinal()];
        }

        boolean has(BeamColumn column) {
            return !Double.isNaN(get(column));
        }
    }

    BeamRows(Encodings.Bytes bytes, String source, Optional<String> sheet) throws IOException {
        this.source = source;
        table = new Table(bytes, source, sheet, BeamColumn.VOCABULARY);
        notes.addAll(table.notes());
        IntStream.range(0, table.headings().size()).forEach(this::place);
        if (!(has(BeamColumn.AZIMUTH) && has(BeamColumn.ELEVATION)) && !(has(BeamColumn.U) && has(BeamColumn.V))) {
            throw new BadInput(
                    source,
                    "",
                    "has no direction for its beams. Give azimuth and elevation, or u and v, as in: "
                            + BeamColumn.VOCABULARY.example());
        }
        if (table.rows() > BeamScans.MAX_ROWS) {
            throw new BadInput(
                    source,
                    "",
                    "has %,d beams, and the limit is %,d. Split it by sector."
                            .formatted(table.rows(), BeamScans.MAX_ROWS));
        }
        table.forEach(this::add);
    }

    boolean has(BeamColumn column) {
        return places.containsKey(column);
    }

    private void place(int at) {
        Heading heading = table.headings().get(at);
        BeamColumn column = BeamColumn.of(Names.letters(heading.name())).orElse(null);
        if (column == null) {
            if (heading.role() == Vocabulary.Role.UNKNOWN
                    && !table.isIndex(at)
                    && !heading.written().isEmpty()) {
                notes.add(source + ": the column " + Problem.quote(heading.written())
                        + " is passed over. The nearest that a beam table has is "
                        + Suggestions.nearest(
                                heading.written(),
                                Stream.of(BeamColumn.values())
                                        .map(BeamColumn::heading)
                                        .toList())
                        + ".");
            }
            return;
        }
        try {
            heading.checkUnit(column.type().map(NumberType::kind));
            if (places.put(column, at) != null && column != BeamColumn.INDEX) {
                throw new BadInput("says the same as an earlier column. Keep one.");
            }
        } catch (BadInput e) {
            throw new BadInput(List.of(table.problem(at, e)));
        }
    }

    private void add(Row row) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
        String place = source + ":" + row.line();
        if (rows.size() + 1 == table.rows() && isTotal(row)) {
            notes.add(place + ": passed over as a row of totals.");
            return;
        }
        table.fault(row).ifPresent(fault -> {
            throw new BadInput(place, "", fault);
        });
        double[] values = Stream.of(BeamColumn.values())
                .mapToDouble(column -> number(row, column, place))
                .toArray();
        String index = row.text(places.getOrDefault(BeamColumn.INDEX, -1));
        rows.add(new BeamRow(
                row.line(),
                row.text(places.getOrDefault(BeamColumn.SECTOR, -1)),
                index.isEmpty() ? String.valueOf(rows.size()) : index,
                values));
    }

    private boolean isTotal(Row row) {
        String before = rows.isEmpty() ? "" : rows.get(rows.size() - 1).sector();
        return !rows.isEmpty()
                && IntStream.range(0, row.cells().size())
                        .mapToObj(row::text)
                        .anyMatch(cell -> !cell.equals(before) && Totals.isLabel(cell));
    }

    private double number(Row row, BeamColumn column, String place) {
        int at = places.getOrDefault(column, -1);
        String cell = row.value(at);
        if (cell.isEmpty() || column.type().isEmpty()) {
            return Double.NaN;
        }
        try {
            return column.type()
                    .get()
                    .read(Node.scalar(cell), Origin.ofCell(table, at, cell, place, Folder.NONE))
                    .si();
        } catch (BadInput e) {
            throw new BadInput(List.of(e.at(place, table.headings().get(at).written())));
        }
    }

    BadInput refusal(BeamRow row, BeamColumn column, String message) {
        return new BadInput(has(column) ? source + ":" + row.line : source, column.heading(), message);
    }
}
