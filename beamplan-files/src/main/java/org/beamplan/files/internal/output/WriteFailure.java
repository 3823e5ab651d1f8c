package org.beamplan.files.internal.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;

/** The machine failed to take an output whose name was good, as when a disk is full. */
public final class WriteFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    WriteFailure(String name, IOException cause) {
        super(
                Problem.printable(name + ": writing failed: " + reason(cause) + ". Make room, or write elsewhere."),
                cause);
    }

    /** For a file or folder that could not be made: bad input, unless its place is one where the user may write. */
    public static RuntimeException orBadPath(Path path, String verb, IOException cause) {
        Path nearest = path.toAbsolutePath().getParent();
        while (nearest != null && Files.notExists(nearest)) {
            nearest = nearest.getParent();
        }
        // Java has a subclass for each of a missing, a forbidden and an occupied place.
        boolean isPlaceGood = cause.getClass() == FileSystemException.class
                && nearest != null
                && Files.isDirectory(nearest)
                && Files.isWritable(nearest)
                && (Files.exists(path) || Files.notExists(path));
        return isPlaceGood ? new WriteFailure(path.toString(), cause) : BadInput.ofFile(path, verb, cause);
    }

    private static String reason(IOException cause) {
        return Objects.requireNonNullElse(
                cause instanceof FileSystemException system ? system.getReason() : cause.getMessage(),
                "the system refused");
    }
}
