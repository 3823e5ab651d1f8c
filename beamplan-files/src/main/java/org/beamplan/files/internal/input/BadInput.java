package org.beamplan.files.internal.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;

/** Input that the user must mend. */
public final class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 40;

    private final Problem[] problems;

    public BadInput(List<Problem> problems) {
        super(problems.stream().limit(MOST_SHOWN).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > MOST_SHOWN ? "\nand " + (problems.size() - MOST_SHOWN) + " more" : ""));
        this.problems = problems.stream().limit(MOST_SHOWN).toArray(Problem[]::new);
    }

    public BadInput(String place, String key, String message) {
        this(List.of(new Problem(place, key, message)));
    }

    /** For a value on its own; the caller adds where it stands. */
    public BadInput(String message) {
        this("", "", message);
    }

    /** For a file that cannot be read or written. */
    public static BadInput ofFile(Object file, String verb, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission is denied"
                        : cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return new BadInput(
                file.toString(),
                "",
                "cannot " + verb + " it: " + (reason == null ? "it is in the way" : reason) + ". Check the path.");
    }

    public List<Problem> problems() {
        return List.of(problems);
    }

    /** This problem with a value, placed where the value stands. */
    public Problem at(String place, String key) {
        return new Problem(place, key, problems[0].message());
    }
}
