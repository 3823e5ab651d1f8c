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
import java.util.concurrent.ThreadLocalRandom;

/** Writes beside a file, syncs and renames, so that a failed run or a power cut leaves the old file or the new. */
final class Replacement {
    private final Path target;
    private final Path temporary;

    Replacement(Path target) {
        this.target = target;
        temporary = target.resolveSibling(
                ".beamplan-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // Covers Ctrl-C, which skips finally blocks.
        temporary.toFile().deleteOnExit();
    }

    /** Only trying tells for sure whether the folder takes a new file. */
    void rehearse() throws IOException {
        Files.delete(Files.createFile(temporary));
    }

    void write(OutputFile.Content content) throws IOException {
        try {
            try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
                keepAccess();
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
        try (FileChannel folder = FileChannel.open(target.resolveSibling(""))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows and some network disks cannot sync a folder. The file itself is safe by now.
        }
    }

    private void keepAccess() throws IOException {
        PosixFileAttributeView next = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (next == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes earlier = Files.readAttributes(target, PosixFileAttributes.class);
        next.setPermissions(earlier.permissions());
        try {
            next.setGroup(earlier.group());
            next.setOwner(earlier.owner());
        } catch (FileSystemException e) {
            // Only root may give a file away.
        }
    }
}
