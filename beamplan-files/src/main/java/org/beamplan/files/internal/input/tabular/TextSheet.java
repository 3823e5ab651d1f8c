package org.beamplan.files.internal.input.tabular;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Encodings;

/**
 * Text, cut into cells at one separator.
 *
 * @param head its first lines
 */
record TextSheet(Encodings.Bytes bytes, Charset charset, String source, List<String> head, char separator)
        implements Sheet {
    private static final int HEAD_CHARACTERS = 256 * 1024;
    private static final int LONGEST_ROW = 64 * 1024;
    private static final int MOST_COLUMNS = 2000;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t ]*");

    /** A last line of our own. The parser lets the end of the text close a quote, and this shows when it did. */
    private static final String END = "\uFFFF";

    /** One for each separator that the text may have. */
    static List<Sheet> readings(Encodings.Bytes bytes, Charset charset, String source) throws IOException {
        CharBuffer start = CharBuffer.allocate(HEAD_CHARACTERS);
        try (BufferedReader text = Encodings.open(bytes, charset)) {
            for (int read = 0; read >= 0 && start.hasRemaining(); ) {
                read = text.read(start);
            }
        }
        List<String> head = start.flip().toString().lines().limit(HEAD_LINES).toList();
        Matcher declared = SEPARATOR_LINE.matcher(head.isEmpty() ? "" : head.get(0));
        return (declared.matches() ? declared.group(1) : ",;\t| ")
                .chars()
                .<Sheet>mapToObj(separator -> new TextSheet(bytes, charset, source, head, (char) separator))
                .toList();
    }

    @Override
    public Row rowAt(int line) {
        if (line > head.size()) {
            return new Row(line, List.of());
        }
        String text = head.get(line - 1);
        // A quoted cell may run on.
        try (CsvReader<CsvRecord> reader = records(new StringReader(
                text.contains("\"") ? String.join("\n", head.subList(line - 1, head.size())) : text))) {
            return new Row(line, reader.stream().findFirst().map(this::cells).orElse(List.of()));
        } catch (CsvParseException | IOException e) {
            return new Row(line, List.of(text));
        }
    }

    @Override
    public void scan(long firstLine, Consumer<Row> action) throws IOException {
        long nextLine = firstLine;
        try (BufferedReader text = Encodings.open(bytes, charset);
                CsvReader<CsvRecord> reader = records(new Ended(text))) {
            for (int line = 1; line < firstLine; line++) {
                text.readLine();
            }
            for (CsvRecord record : reader) {
                Sheet.stopIfInterrupted();
                long line = firstLine - 1 + record.getStartingLineNumber();
                int last = record.getFieldCount() - 1;
                long lastCellsLine = line;
                for (int i = 0; i < last; i++) {
                    lastCellsLine += lineBreaks(record.getField(i));
                }
                if (record.getField(last).endsWith("\n" + END)) {
                    throw new BadInput(
                            source + ":" + lastCellsLine,
                            "",
                            "a quote opens on this line and is never closed,"
                                    + " so the rest of the file would be one cell. Close it or remove it, and check that the file is whole.");
                }
                nextLine = lastCellsLine + lineBreaks(record.getField(last)) + 1;
                if (last > 0 || !record.getField(0).equals(END)) {
                    action.accept(new Row(line, cells(record)));
                }
            }
        } catch (CsvParseException e) {
            throw new BadInput(
                    source + ":" + nextLine,
                    "",
                    "cannot be read as CSV from here. Look for a stray or unclosed quote, or a row over the limit of 64 kB.");
        }
    }

    static long lineBreaks(String cell) {
        return cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0
                ? 0
                : (cell + ".").lines().count() - 1;
    }

    /** Where spaces part the cells, any number of them does, and a heading's unit and a comment's mark stay with their cell. */
    private List<String> cells(CsvRecord record) {
        if (separator != ' ') {
            return record.getFields();
        }
        List<String> cells = new ArrayList<>();
        for (String field : record.getFields()) {
            int last = cells.size() - 1;
            if (last >= 0
                    && (field.startsWith("[")
                            || field.startsWith("(")
                            || cells.get(last).equals("#"))) {
                cells.set(last, cells.get(last) + " " + field);
            } else if (!field.isEmpty()) {
                cells.add(field);
            }
        }
        return cells;
    }

    private CsvReader<CsvRecord> records(Reader text) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != ' ')
                .maxBufferSize(4 * LONGEST_ROW)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS)
                                .maxFieldSize(LONGEST_ROW)
                                .maxRecordSize(LONGEST_ROW)),
                        text);
    }

    /** The text, and then our own last line. */
    private static final class Ended extends Reader {
        private final Reader text;
        private final Reader end = new StringReader("\n" + END);

        Ended(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = text.read(buffer, offset, length);
            return count >= 0 ? count : end.read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
