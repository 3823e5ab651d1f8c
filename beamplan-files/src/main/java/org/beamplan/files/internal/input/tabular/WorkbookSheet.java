package org.beamplan.files.internal.input.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.beamplan.files.internal.input.Problem.quote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.text.Encodings;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. No other class names the library, so it is loaded only when a workbook is read. */
final class WorkbookSheet implements Sheet {
    private static final int MAX_PACKED_BYTES = 50_000_000;
    private static final int MAX_UNPACKED_BYTES = 200_000_000;
    private static final int BLOCK = 1 << 18;
    private static final Pattern MERGED_DOWN =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,3}(\\d{1,7}):[A-Z]{1,3}(?!\\2\")\\d{1,7})\"");
    private static final Pattern LITERALS_IN_FORMAT = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");

    private final byte[] content;
    private final String source;
    private final String name;
    private final List<String> notes = new ArrayList<>();
    private final Map<Long, Row> head = new HashMap<>();

    /** The first visible sheet, if none is named. */
    WorkbookSheet(Encodings.Bytes bytes, String source, Optional<String> wanted) throws IOException {
        this.source = source;
        try (InputStream in = bytes.open()) {
            content = in.readNBytes(MAX_PACKED_BYTES + 1);
        }
        if (content.length > MAX_PACKED_BYTES) {
            throw new BadInput(source, "", "is larger than the limit of 50 MB for a workbook. Save the sheet as CSV.");
        }
        name = guarded(() -> {
            unpack();
            return choose(wanted);
        });
        scan(1, HEAD_LINES, row -> head.put(row.line(), row));
    }

    List<String> notes() {
        return notes;
    }

    /** Counts what the archive really holds, whatever it declares, and finds merged cells, which the library does not show. */
    private void unpack() throws IOException {
        long size = 0;
        Optional<String> merged = Optional.empty();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    // A sheet lists its merged cells after its rows, so its last two blocks are kept.
                    String tail = "";
                    for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                        size += block.length;
                        if (size > MAX_UNPACKED_BYTES) {
                            throw new BadInput(
                                    source, "", "unpacks to more than the limit of 200 MB. Save the sheet as CSV.");
                        }
                        tail = tail.substring(Math.max(0, tail.length() - BLOCK)) + new String(block, ISO_8859_1);
                    }
                    Matcher range = MERGED_DOWN.matcher(tail);
                    merged = merged.isEmpty() && range.find() ? Optional.of(range.group(1)) : merged;
                }
            }
        }
        merged.ifPresent(
                range -> notes.add(
                        source + " has cells merged down a column, such as " + range
                                + ". Only the top one holds the value, and the others are read as empty. Unmerge and fill any that are in the table."));
    }

    private String choose(Optional<String> wanted) throws IOException {
        try (ReadableWorkbook book = open()) {
            List<String> names = book.getSheets()
                    .filter(sheet -> wanted.isPresent() || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(sheet -> sheet.getName())
                    .toList();
            String all = names.stream().limit(20).map(Problem::quote).collect(Collectors.joining(", "));
            if (wanted.isEmpty() && names.size() > 1) {
                notes.add(source + " has the sheets " + all + ". Only the first is read.");
            }
            return names.stream()
                    .filter(each -> wanted.isEmpty() || each.equalsIgnoreCase(wanted.get()))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(
                            source,
                            "--sheet",
                            quote(wanted.orElse("")) + " is not a sheet. Name one of: " + all + "."));
        }
    }

    private ReadableWorkbook open() throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true));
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
    public void scan(long firstLine, Consumer<Row> action) throws IOException {
        scan(firstLine, Long.MAX_VALUE, action);
    }

    private void scan(long firstLine, long lastLine, Consumer<Row> action) throws IOException {
        try (ReadableWorkbook book = guarded(this::open)) {
            Iterator<Row> rows = guarded(() -> book.findSheet(name)
                    .orElseThrow()
                    .openStream()
                    .map(row -> new Row(
                            row.getRowNum(),
                            row.stream().map(WorkbookSheet::text).toList()))
                    .iterator());
            while (guarded(rows::hasNext)) {
                Row row = rows.next();
                if (row.line() > lastLine) {
                    break;
                }
                if (row.line() >= firstLine) {
                    action.accept(row);
                }
            }
        }
    }

    /** As the cell would be typed. A date or a formula with no result gives text that no key takes for a number. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            String format = LITERALS_IN_FORMAT
                    .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                    .replaceAll("");
            if (format.chars().anyMatch(c -> "dmyhsDMYHS".indexOf(c) >= 0)) {
                return cell.asDate().toString().replace("T00:00", "");
            }
            // The shortest digits of the same double: a sheet stores 0.85 as 0.84999999999999998.
            BigDecimal shortest = BigDecimal.valueOf(number.doubleValue());
            return format.contains("%") ? digits(shortest.movePointRight(2)) + " %" : digits(shortest);
        }
        String text = value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString();
        // The library shows both alike, and a value must not be dropped in silence.
        if (cell.getType() == CellType.FORMULA && value == null && text.isEmpty()) {
            return "(formula with no saved result, or an empty one; save the workbook, or clear the cell)";
        }
        return cell.getType() == CellType.ERROR && text.isEmpty() ? "#VALUE!" : text;
    }

    private static String digits(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** The library meets a damaged file with exceptions of many sorts. */
    private <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInput(
                    source, "", "is damaged, or is an archive but no .xlsx workbook. Save it again as .xlsx or CSV.");
        }
    }
}
