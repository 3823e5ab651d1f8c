package org.beamplan.files.internal.input.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.beamplan.files.internal.input.Problem.quote;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.tabular.Vocabulary.Role;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.text.Names;
import org.beamplan.files.internal.input.units.DecimalMark;

/**
 * A table as a spreadsheet or a program saves it. Every line is a row, is plainly a title or a comment, or is named in a
 * note or a refusal. Its rows are never held: they are read once to survey them, and again to hand them out.
 */
public final class Table {
    public static final long MAX_ROWS = 100_000_000;

    private static final int MOST_ASIDES = 2 * Sheet.HEAD_LINES;
    private static final Pattern SPLIT_THOUSANDS = Pattern.compile("(^|,)-?[1-9]\\d{0,2},\\d{3}(\\D|$)");

    private final String source;
    private final Vocabulary vocabulary;
    private final Charset charset;
    private final DecimalMarks marks;
    private final int[] valueColumns;
    private final int indexColumns;
    private final List<String> notes = new ArrayList<>();
    private final List<String> asides = new ArrayList<>();
    private final Lines comments = new Lines();
    private final Lines runOn = new Lines();
    private Header header;
    private long lastHeaderLine;
    private Row firstRow = new Row(0, List.of());
    private long rows;
    private int fewestCells = Integer.MAX_VALUE;

    /**
     * Throws {@link BadInput} for a mistake in the table as a whole.
     *
     * @param sheet a workbook's; by default the first, or else the only one that holds a table
     */
    public Table(Encodings.Bytes bytes, String source, Optional<String> sheet, Vocabulary vocabulary)
            throws IOException {
        this.source = source;
        this.vocabulary = vocabulary;
        List<Sheet> readings;
        if (Encodings.isZip(bytes)) {
            Workbook workbook = new Workbook(bytes, source);
            charset = UTF_8;
            readings = List.of(sheet.map(workbook::sheetNamed)
                    .orElseGet(() -> workbook.sheetThat(each -> holdsTable(each, vocabulary), notes::add)));
        } else if (sheet.isPresent()) {
            throw new BadInput(source, "--sheet", "names a sheet, but this is no .xlsx workbook. Leave it out.");
        } else {
            charset = Encodings.detect(bytes, source);
            readings = TextSheet.readings(bytes, charset, source);
        }
        header = Header.find(readings, vocabulary).orElseThrow(() -> noHeader(readings.get(0), vocabulary, source));
        for (int line = 1; line < header.line(); line++) {
            asides.add(header.sheet().rowAt(line).joined());
        }
        Lines above = new Lines();
        header.doubtfulLinesAbove(vocabulary, source).forEach(above::add);
        above.note(source, "passed over as a title, being above the table. Start it with # if it is one.")
                .ifPresent(notes::add);
        List<Heading> headings = header.headings();
        valueColumns = header.valueColumns();
        indexColumns = (int) headings.stream().takeWhile(Heading::isIndex).count();
        marks = new DecimalMarks(header.sheet().separator());
        lastHeaderLine = header.isAssumed() ? header.line() - 1 : header.line();
        survey();
    }

    private static boolean holdsTable(Sheet sheet, Vocabulary vocabulary) {
        return Header.find(List.of(sheet), vocabulary)
                .filter(Header::namesValues)
                .isPresent();
    }

    private static BadInput noHeader(Sheet sheet, Vocabulary vocabulary, String source) {
        String start = IntStream.rangeClosed(1, Sheet.HEAD_LINES)
                .mapToObj(sheet::rowAt)
                .filter(row -> !row.isEmpty() && !row.isComment())
                .findFirst()
                .map(row -> ", which start with " + list(row.filledCells()))
                .orElse("");
        return new BadInput(
                source, "", "has no header in its first lines" + start + ". Give one, as in: " + vocabulary.example());
    }

    /** Some cells, for a message. */
    public static String list(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.stream().limit(12).map(Problem::quote).collect(Collectors.joining(", "))
                + (filled.size() > 12 ? " and more" : "");
    }

    private void survey() throws IOException {
        Vocabulary.Limit limit = vocabulary.limit();
        Lines hidden = new Lines();
        Lines oddIndex = new Lines();
        header.sheet().scan(header.line(), row -> {
            if (row.line() <= lastHeaderLine || row.isEmpty() || takesUnits(row)) {
                return;
            }
            checkRunOn(row);
            if (vocabulary.isFraming(row)) {
                if (asides.size() < MOST_ASIDES) {
                    asides.add(row.joined());
                }
                return;
            }
            if (isComment(row)) {
                comments.add(row.line());
                return;
            }
            if (++rows > limit.rows()) {
                throw new BadInput(source, "", limit.refusal());
            }
            firstRow = rows == 1 ? row : firstRow;
            if (header.sheet().hidesRow(row.line())) {
                hidden.add(row.line());
            }
            fewestCells = Math.min(fewestCells, row.cells().size());
            for (int column : valueColumns) {
                see(row, row.value(column));
            }
            for (int i = 0; i < indexColumns; i++) {
                String index = row.text(i);
                if (headings().get(i).name().isEmpty()
                        && !index.isEmpty()
                        && !index.equals(String.valueOf(rows))
                        && !index.equals(String.valueOf(rows - 1))) {
                    oddIndex.add(row.line());
                }
            }
        });
        hidden.note(source, "hidden or filtered out in the sheet, and read all the same. Delete what should not count.")
                .ifPresent(notes::add);
        IntStream.of(valueColumns)
                .filter(header.sheet()::hidesColumn)
                .forEach(column -> notes.add(
                        source + ": the column " + quote(headings().get(column).written())
                                + " is hidden in the sheet, and read all the same. Delete it if it should not count."));
        header.sheet().doubt().ifPresent(doubt -> notes.add(source + ": " + doubt));
        comments.note(source, "passed over as a comment, because it starts with #.")
                .ifPresent(notes::add);
        runOn.note(
                        source,
                        "a quoted cell runs on over the lines below, which are read as part of it. If they are rows, mend its quotes.")
                .ifPresent(notes::add);
        oddIndex.note(source, "the first column has no heading, so its cell is taken for a label and sets nothing.")
                .ifPresent(notes::add);
        if (rows == 0) {
            throw new BadInput(source, "", "has a header but no rows. Add some below it.");
        }
    }

    private boolean takesUnits(Row row) {
        Optional<Header> withUnits = rows == 0 ? header.withUnits(row, source) : Optional.empty();
        if (withUnits.isPresent()) {
            header = withUnits.get();
            lastHeaderLine = row.line();
        }
        return withUnits.isPresent();
    }

    /** Two stray quotes are sound CSV, and hide the rows between them in one cell. */
    private void checkRunOn(Row row) {
        char separator = header.sheet().separator();
        for (String cell : row.cells()) {
            if (TextSheet.lineBreaks(cell) > 0
                    && separator != Sheet.NO_SEPARATOR
                    && (cell.indexOf(separator) >= 0 || headings().size() == 1)) {
                runOn.add(row.line());
                return;
            }
        }
    }

    /** Among names, #1 is one. */
    private boolean isComment(Row row) {
        return row.isComment()
                && !(headings().get(0).role() == Role.LABEL
                        && row.filledCells().size() > 1
                        && row.text(0).matches("(?s)#\\d.*"));
    }

    private void see(Row row, String cell) {
        marks.see(cell);
        if (!cell.isEmpty() && Character.isLetter(cell.charAt(0)) && isHeading(cell)) {
            throw Header.secondHeader(source, row.line(), header.line());
        }
    }

    private boolean isHeading(String cell) {
        int bracket = Math.max(cell.indexOf('['), cell.indexOf('('));
        return vocabulary.roleOf(Names.letters(bracket < 0 ? cell : cell.substring(0, bracket))) == Role.VALUE;
    }

    public List<Heading> headings() {
        return header.headings();
    }

    /** Whether the table has no header, and its headings are the vocabulary's guess. */
    public boolean isHeaderAssumed() {
        return header.isAssumed();
    }

    /** Whether a column is one of those that number or label the rows, before the table proper. */
    public boolean isIndex(int column) {
        return column < indexColumns;
    }

    /** A refusal of a column, placed at its heading. */
    Problem problem(int column, BadInput refusal) {
        String written = headings().get(column).written();
        return Encodings.blame(refusal.at(source + ":" + header.line(), quote(written)), isGuessed(), written);
    }

    public long rows() {
        return rows;
    }

    public Row firstRow() {
        return firstRow;
    }

    /** The lines above the header, and any framing below it. */
    public List<String> asides() {
        return List.copyOf(asides);
    }

    /** What was passed over, in sentences for the user. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public Charset charset() {
        return charset;
    }

    public boolean isGuessed() {
        return Encodings.isGuess(charset);
    }

    public DecimalMark mark(String cell) {
        return marks.of(cell);
    }

    /** Hands out each row in order. Ask for its {@link #fault} before its cells are used. */
    public void forEach(Consumer<Row> action) throws IOException {
        header.sheet().scan(header.line(), row -> {
            if (row.line() > lastHeaderLine && !row.isEmpty() && !isComment(row) && !vocabulary.isFraming(row)) {
                action.accept(row);
            }
        });
    }

    /** Throws {@link BadInput} for a formula that was never calculated, which is the whole workbook's fault. */
    public void requireCalculated(Row row) {
        for (int column : valueColumns) {
            if (row.flaws().get(column) == Flaw.UNCALCULATED) {
                throw new BadInput(
                        source,
                        "",
                        Flaw.UNCALCULATED.describe(row, column, headings().get(column)));
            }
        }
    }

    /** Why a row would give a plausible wrong number. One of another length has probably slipped sideways. */
    public Optional<String> fault(Row row) {
        for (int column : valueColumns) {
            Flaw flaw = row.flaws().get(column);
            if (flaw != null) {
                return Optional.of(flaw.describe(row, column, headings().get(column)));
            }
        }
        int cells = row.cells().size();
        int needed = valueColumns.length == 0 ? 0 : valueColumns[valueColumns.length - 1] + 1;
        char separator = header.sheet().separator();
        if (cells < needed && separator != Sheet.NO_SEPARATOR) {
            return Optional.of("has " + cells + " cells, but the header has " + needed
                    + ". Keep the separators of empty cells, and close every quote.");
        }
        for (int i = indexColumns; i < cells; i++) {
            if ((i >= headings().size() || headings().get(i).written().isEmpty())
                    && !row.text(i).isEmpty()) {
                return Optional.of(quote(row.text(i)) + " is in a column with no header. A decimal comma or thousands"
                        + " separator may have split a number: write it with a point, or add the header.");
            }
        }
        // The cell that was pushed out may have been empty; a separator that ends every row is harmless.
        if (separator == ','
                && cells > headings().size()
                && (cells > fewestCells
                        || SPLIT_THOUSANDS
                                .matcher(String.join(",", row.cells()))
                                .find())) {
            return Optional.of(
                    "has more cells than the header. A decimal comma or thousands separator may have split a number:"
                            + " write it with a point, or remove the extra comma.");
        }
        return Optional.empty();
    }
}
