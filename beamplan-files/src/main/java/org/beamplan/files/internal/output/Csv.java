package org.beamplan.files.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.CharArrayWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds CSV text. Every CSV that the program writes passes through here, so that no text can become a formula. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

    private final CharArrayWriter text = new CharArrayWriter(1 << 14);
    private final CsvWriter writer =
            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text);

    /** A table whose header is the first row's names. */
    public static String of(List<Fields> rows) {
        Csv csv = new Csv().row(rows.get(0).asMap().keySet());
        for (Fields row : rows) {
            csv.row(row.asMap().values());
        }
        return csv.toString();
    }

    /** Adds numbers, text, nulls as empty cells, and lists joined by semicolons. */
    public Csv row(Collection<? extends @Nullable Object> values) {
        List<String> cells = new ArrayList<>(values.size());
        for (Object value : values) {
            cells.add(cell(value));
        }
        // Readers would take the row for a comment.
        if (!cells.isEmpty() && cells.get(0).startsWith("#")) {
            cells.set(0, "'" + cells.get(0));
        }
        writer.writeRecord(cells);
        return this;
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof Number number) {
            return number instanceof Double real ? Numbers.exact(real) : number.toString();
        }
        if (value instanceof Iterable<?> items) {
            StringJoiner joined = new StringJoiner(";");
            items.forEach(item -> joined.add(String.valueOf(item)));
            return cell(joined.toString());
        }
        String words = value.toString();
        return !words.isEmpty() && FORMULA_STARTS.indexOf(words.charAt(0)) >= 0 ? "'" + words : words;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
