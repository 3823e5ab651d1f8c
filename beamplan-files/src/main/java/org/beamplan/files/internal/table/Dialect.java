package org.beamplan.files.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.units.Quantity;

/**
 * How a table is laid out: its separator, and how many lines of titles stand above its header.
 *
 * @param header the header's cells
 */
record Dialect(char separator, int linesAboveHeader, List<String> header) {
    private static final int SNIFFED_CHARACTERS = 256 * 1024;
    private static final int SNIFFED_LINES = 50;
    private static final int LONGEST_ROW = 64 * 1024;
    private static final int LONGEST_HEADER = 700;
    private static final int MOST_COLUMNS = 2000;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t ]*");
    private static final Pattern LOOKS_LIKE_KEY = Pattern.compile("(?i)[a-z_]{4,12}\\.[a-z_.]{4,}");

    /** The header is the line, and the separator the one, that shows the most keys. */
    static Dialect sniff(BufferedReader text, String source) throws IOException {
        CharBuffer head = CharBuffer.allocate(SNIFFED_CHARACTERS);
        for (int read = 0; read >= 0 && head.hasRemaining(); ) {
            read = text.read(head);
        }
        List<String> lines = head.flip().toString().lines().limit(SNIFFED_LINES).toList();
        Matcher declared = SEPARATOR_LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
        String separators = declared.matches() ? declared.group(1) : ",;\t|";
        Dialect best = null;
        int bestScore = 0;
        for (int line = 0; line < lines.size(); line++) {
            for (int i = 0; i < separators.length(); i++) {
                List<String> cells = cells(lines.get(line), separators.charAt(i));
                int score = cells.stream().limit(200).mapToInt(Dialect::score).sum();
                if (score > bestScore) {
                    bestScore = score;
                    best = new Dialect(separators.charAt(i), line, cells);
                }
            }
            if (bestScore >= 6) {
                break;
            }
        }
        if (best == null) {
            throw new BadInput(
                    source, "", "has no header in its first lines. Give dotted keys, as in: name,require.range [km]");
        }
        // With one column no separator shows, and a comma in a cell can only be part of its number.
        return best.header.size() == 1 && !declared.matches()
                ? new Dialect('\t', best.linesAboveHeader, best.header)
                : best;
    }

    /** A lone "name" may head a line of notes above the table, so it counts for less than a key. */
    private static int score(String cell) {
        String key = cell.length() > LONGEST_HEADER ? "" : Quantity.tidy(Column.withoutUnit(cell));
        if (Address.isKey(key)) {
            return key.equalsIgnoreCase("name") ? 2 : 4;
        }
        return LOOKS_LIKE_KEY.matcher(key).matches() ? 1 : 0;
    }

    private static List<String> cells(String line, char separator) throws IOException {
        try (CsvReader<CsvRecord> reader = records(new StringReader(line), separator)) {
            return reader.stream().findFirst().map(CsvRecord::getFields).orElse(List.of());
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    /** The rows below the header. */
    CsvReader<CsvRecord> rows(BufferedReader text) throws IOException {
        for (int line = 0; line <= linesAboveHeader; line++) {
            text.readLine();
        }
        return records(text, separator);
    }

    /** The line of the file that a row starts on. */
    long line(CsvRecord row) {
        return linesAboveHeader + 1 + row.getStartingLineNumber();
    }

    private static CsvReader<CsvRecord> records(Reader text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(4 * LONGEST_ROW)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS)
                                .maxFieldSize(LONGEST_ROW)
                                .maxRecordSize(LONGEST_ROW)),
                        text);
    }
}
