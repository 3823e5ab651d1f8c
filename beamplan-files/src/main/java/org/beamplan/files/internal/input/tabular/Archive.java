package org.beamplan.files.internal.input.tabular;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Encodings;

/** The parts of a workbook's zip archive. It is held in memory, because the server writes no file. */
final class Archive {
    private static final int MAX_PACKED_BYTES = 50_000_000;
    private static final int MAX_UNPACKED_BYTES = 200_000_000;

    private final String source;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    interface PartReader {
        void read(Xml xml) throws XMLStreamException;
    }

    Archive(Encodings.Bytes bytes, String source) throws IOException {
        this.source = source;
        byte[] content;
        try (InputStream in = bytes.open()) {
            content = in.readNBytes(MAX_PACKED_BYTES + 1);
        }
        if (content.length > MAX_PACKED_BYTES) {
            throw new BadInput(source, "", "is larger than the limit of 50 MB for a workbook. Save the sheet as CSV.");
        }
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .get();
            verify();
        } catch (BadInput e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged("its archive is cut short or altered");
        }
    }

    /** Counts what the archive really holds, whatever it declares. The library checks no checksum. */
    private void verify() throws IOException {
        long size = 0;
        byte[] block = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            CRC32 sum = new CRC32();
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                    Sheet.stopIfInterrupted();
                    sum.update(block, 0, count);
                    size += count;
                    if (size > MAX_UNPACKED_BYTES) {
                        throw new BadInput(
                                source, "", "unpacks to more than the limit of 200 MB. Save the sheet as CSV.");
                    }
                }
            }
            if (sum.getValue() != entry.getCrc()) {
                throw new IOException("Wrong checksum");
            }
            parts.put(key(entry.getName()), entry);
        }
    }

    /** The names of parts are the same in any letter case, and some programs write them as Windows paths. */
    private static String key(String name) {
        return name.replace('\\', '/')
                .replace("%20", " ")
                .replaceFirst("^/", "")
                .toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    void readIfPresent(String part, PartReader reader) {
        if (has(part)) {
            read(part, reader);
        }
    }

    void read(String part, PartReader reader) {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw damaged("its part " + part + " is missing");
        }
        Encodings.Bytes bytes = () -> zip.getInputStream(entry);
        try (InputStream start = bytes.open();
                Reader text = Encodings.open(bytes, start.read() >= 0xFE ? UTF_16 : UTF_8)) {
            reader.read(new Xml(text));
        } catch (IOException | XMLStreamException e) {
            throw damaged("its part " + part + " cannot be read");
        }
    }

    private BadInput damaged(String reason) {
        return new BadInput(source, "", "is damaged: " + reason + ". Save it again as .xlsx or CSV.");
    }
}
