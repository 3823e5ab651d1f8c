package org.beamplan.files.internal.output;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Writes beside a file, syncs and renames, so that a failed run or a power cut leaves the old file or the new. */
final class Replacement {
    /** Held while files are renamed. A signal ends the program only before or after that. */
    private static final Object RENAMING = new Object();

    private static boolean isEnding;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            synchronized (RENAMING) {
                isEnding = true;
            }
        }));
    }

    private final String name;
    private final Path target;
    private final Path temporary;
    private final Path earlier;

    /** The name is the user's, and the target has no link in it. */
    Replacement(String name, Path target) {
        this.name = name;
        this.target = target;
        String stem =
                ".beamplan-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        temporary = target.resolveSibling(stem + ".tmp");
        earlier = target.resolveSibling(stem + ".old");
        // Covers Ctrl-C, which skips finally blocks.
        temporary.toFile().deleteOnExit();
        earlier.toFile().deleteOnExit();
    }

    Path target() {
        return target;
    }

    /** Only trying tells for sure whether the folder takes a new file. */
    void rehearse() throws IOException {
        Files.delete(Files.createFile(temporary));
    }

    void prepare(OutputFile.Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
            keepAccess();
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
        }
    }

    /** Puts the prepared files in their places. If one cannot be, those before it are put back. */
    static void commit(List<Replacement> all) {
        synchronized (RENAMING) {
            for (int i = 0; i < all.size(); i++) {
                try {
                    all.get(i).rename(i < all.size() - 1);
                } catch (IOException e) {
                    all.subList(0, i).forEach(Replacement::undo);
                    throw new WriteFailure(all.get(i).name, e);
                }
            }
        }
        all.stream().map(each -> each.target.resolveSibling("")).distinct().forEach(Replacement::sync);
    }

    private void rename(boolean mayBeUndone) throws IOException {
        if (isEnding) {
            throw new IOException("the program was stopped");
        }
        if (mayBeUndone && Files.exists(target)) {
            try {
                Files.createLink(earlier, target);
            } catch (FileSystemException | UnsupportedOperationException e) {
                // Not every disk has hard links.
                Files.copy(target, earlier, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private void undo() {
        try {
            if (Files.exists(earlier)) {
                Files.move(earlier, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.delete(target);
            }
        } catch (IOException e) {
            throw new WriteFailure(name + ", which is new although another output is not", e);
        }
    }

    private static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network disks cannot sync a folder. The file itself is safe by now.
        }
    }

    void tidy() {
        try {
            Files.deleteIfExists(temporary);
            Files.deleteIfExists(earlier);
        } catch (IOException e) {
            // The outputs are as they should be, and these are tried again on exit.
        }
    }

    private void keepAccess() throws IOException {
        PosixFileAttributeView next = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (next == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes before = Files.readAttributes(target, PosixFileAttributes.class);
        next.setPermissions(before.permissions());
        try {
            next.setGroup(before.group());
            next.setOwner(before.owner());
        } catch (FileSystemException e) {
            // Only root may give a file away.
        }
    }
}
