package org.beamplan.files.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.beamplan.files.internal.input.BadInput;

/** A file that is written beside its place and then moved there, so that an earlier one survives a failed run. */
public final class OutputFile {
    /** What goes into the file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path path;

    /** Checks the place at once, before any long work. Throws {@link BadInput}. */
    public OutputFile(Path path, List<Path> inputs) {
        this.path = path;
        if (Files.isDirectory(path)) {
            throw new BadInput(path.toString(), "", "is a folder. Name a file to write.");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new BadInput(path.toString(), "", "cannot be written: its folder does not exist. Create it first.");
        }
        try {
            for (Path input : inputs) {
                if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw new BadInput(
                            path.toString(), "", "is an input, and is never written over. Choose another name.");
                }
            }
        } catch (IOException e) {
            throw BadInput.ofFile(path, "write", e);
        }
    }

    public void write(String text) {
        write(out -> out.write(text.getBytes(UTF_8)));
    }

    public void write(Content content) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A device or a pipe must not be replaced by a file.
                try (OutputStream out = Files.newOutputStream(path)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path, content);
            }
        } catch (IOException e) {
            throw BadInput.ofFile(path, "write", e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path temporary = target.resolveSibling(
                ".beamplan-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // Covers an interrupt, which skips the finally block.
        temporary.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                content.writeTo(out);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
