package org.beamplan.files.internal.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.beamplan.files.internal.input.BadInput;

/** The files inside a zip or a gzip. Names are read as Latin-1, in which no byte is wrong. */
final class Archives {
    /** In bytes, unpacked: room for a tile of 3601 floats square, twice over. */
    private static final int LARGEST_MEMBER = 128 << 20;

    private static final int MOST_MEMBERS = 2000;
    private static final int BUFFER = 1 << 16;

    private Archives() {}

    static List<Source> members(Source archive) {
        if (archive.name().endsWith(".gz")) {
            String name = archive.name().substring(0, archive.name().length() - ".gz".length());
            return List.of(archive.member(name, () -> {
                try (InputStream packed = archive.stream();
                        InputStream in = new GZIPInputStream(packed, BUFFER)) {
                    return unpacked(archive, in, 0);
                }
            }));
        }
        try {
            List<Source> members = archive.file().isPresent() ? ofZipOnDisk(archive) : ofZipInMemory(archive);
            if (members.isEmpty()) {
                throw archive.damaged("it is no zip, or an empty one");
            }
            return members;
        } catch (IOException e) {
            throw archive.unreadable(e);
        }
    }

    private static ZipFile open(Source archive) throws IOException {
        try {
            return new ZipFile(archive.file().orElseThrow().toFile(), ISO_8859_1);
        } catch (ZipException e) {
            throw archive.damaged("it is cut off before its list of files, or is no zip");
        }
    }

    private static List<Source> ofZipOnDisk(Source archive) throws IOException {
        try (ZipFile zip = open(archive)) {
            checkCount(archive, zip.size());
            return zip.stream()
                    .map(entry -> archive.member(entry.getName(), () -> fromDisk(archive, entry)))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw inOwnWords(archive, e);
        }
    }

    private static byte[] fromDisk(Source archive, ZipEntry entry) throws IOException {
        try (ZipFile zip = open(archive);
                InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in == null ? new byte[0] : unpacked(archive, in, entry.getSize());
            // ZipFile, unlike ZipInputStream, checks no sum.
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException("its checksum is wrong");
            }
            return bytes;
        }
    }

    /** With no index to go by, each file is unpacked on the way to the next, and so must keep to the limit too. */
    private static List<Source> ofZipInMemory(Source archive) throws IOException {
        List<Source> members = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(archive.stream(), ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                int place = members.size();
                checkCount(archive, place + 1);
                unpacked(archive, zip, entry.getSize());
                members.add(archive.member(entry.getName(), () -> fromMemory(archive, place)));
            }
        } catch (IllegalArgumentException e) {
            throw inOwnWords(archive, e);
        }
        return members;
    }

    private static byte[] fromMemory(Source archive, int place) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(archive.stream(), ISO_8859_1)) {
            for (int i = 0; i <= place; i++) {
                Source.checkNotInterrupted();
                zip.getNextEntry();
            }
            return unpacked(archive, zip, 0);
        }
    }

    /** The JDK throws this for a name that claims to be UTF-8 and is not. */
    private static IllegalArgumentException inOwnWords(Source archive, IllegalArgumentException e) {
        return e instanceof BadInput ? e : archive.damaged("a name in it is garbled");
    }

    private static void checkCount(Source archive, int members) {
        if (members > MOST_MEMBERS) {
            throw archive.refusal("holds more than the limit of " + MOST_MEMBERS + " files. Unpack it into a folder.");
        }
    }

    /** The stated size may be false, or absent. */
    private static byte[] unpacked(Source archive, InputStream in, long statedSize) throws IOException {
        checkSize(archive, statedSize);
        ByteArrayOutputStream all = new ByteArrayOutputStream((int) Math.max(BUFFER, statedSize));
        byte[] buffer = new byte[BUFFER];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Source.checkNotInterrupted();
            checkSize(archive, (long) all.size() + count);
            all.write(buffer, 0, count);
        }
        return all.toByteArray();
    }

    private static void checkSize(Source archive, long size) {
        if (size > LARGEST_MEMBER) {
            throw archive.refusal("holds a file over the limit of " + (LARGEST_MEMBER >> 20)
                    + " MB for one that is packed. Unpack it.");
        }
    }
}
