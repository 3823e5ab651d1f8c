package org.beamplan.files.internal.input.terrain;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.beamplan.files.internal.input.BadInput;
import org.jspecify.annotations.Nullable;

/** The bytes of one elevation file: on disk, in memory, or inside an archive. No file is held open between reads. */
final class Source {
    /** Gets bytes that are in memory, or can be put there again. */
    interface Contents {
        byte[] get() throws IOException;
    }

    private final String name;
    private final String shownAs;
    private final @Nullable Path file;
    private final Contents contents;
    private SoftReference<byte @Nullable []> kept = new SoftReference<>(null);

    private Source(String name, String shownAs, @Nullable Path file, Contents contents) {
        this.name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        this.shownAs = shownAs;
        this.file = file;
        this.contents = contents;
    }

    static Source of(Path file) {
        return new Source(file.toString(), "'" + file + "'", file, () -> Files.readAllBytes(file));
    }

    static Source of(String name, byte[] bytes) {
        return new Source(name, "'" + name + "'", null, () -> bytes);
    }

    /** A file inside this one, which is unpacked when it is first read. */
    Source member(String memberName, Contents unpacking) {
        return new Source(memberName, "'" + memberName + "' in " + shownAs, null, unpacking);
    }

    /** Without its folders, and in lower case. */
    String name() {
        return name;
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    long size() {
        try {
            return file == null ? inMemory().length : Files.size(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    InputStream stream() throws IOException {
        return file == null ? new ByteArrayInputStream(inMemory()) : Files.newInputStream(file);
    }

    /** Big-endian, with the first byte at index 0. */
    ByteBuffer read(long offset, int length) {
        checkNotInterrupted();
        if (offset < 0 || offset > size() - length) {
            throw cutOff();
        }
        try {
            if (file == null) {
                return ByteBuffer.wrap(inMemory(), (int) offset, length).slice();
            }
            try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                byte[] bytes = new byte[length];
                in.seek(offset);
                in.readFully(bytes);
                return ByteBuffer.wrap(bytes);
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private synchronized byte[] inMemory() throws IOException {
        byte[] bytes = kept.get();
        if (bytes == null) {
            bytes = contents.get();
            kept = new SoftReference<>(bytes);
        }
        return bytes;
    }

    static void checkNotInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }

    /** Takes the rest of a sentence about the file, and the fix. */
    BadInput refusal(String fault) {
        return new BadInput(shownAs + " " + fault);
    }

    BadInput cutOff() {
        return refusal("is cut off: it ends before its contents do. Download it again.");
    }

    BadInput damaged(String how) {
        return refusal("is damaged: " + how + ". Download it again.");
    }

    /** For a file that is sound, but in a form that is not read. */
    BadInput needsWarping(String fault) {
        String input = file == null ? name : file.toString();
        return refusal(fault + ". Convert it with: gdalwarp -t_srs EPSG:4326 -r bilinear -ot Float32 -dstnodata -32768"
                + " -co TILED=YES -co COMPRESS=DEFLATE '" + input + "' terrain.tif");
    }

    BadInput unreadable(IOException cause) {
        checkNotInterrupted();
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
        return cause instanceof EOFException || reason == null
                ? cutOff()
                : refusal("cannot be read: " + reason + ". Check it, or download it again.");
    }
}
