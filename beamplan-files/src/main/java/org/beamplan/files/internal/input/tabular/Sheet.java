package org.beamplan.files.internal.input.tabular;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Cells in rows, before anything is known of their meaning. */
interface Sheet {
    /** How far down a header is looked for. */
    int HEAD_LINES = 200;

    /** Stands for the separator of a workbook, which has none. */
    char NO_SEPARATOR = 0;

    char separator();

    /** The row that would start on one of the first lines; it has no cells if none can. */
    Row rowAt(int line);

    /** Hands out the rows from a line on. Throws {@code BadInput} if they cannot be told apart. */
    void scan(long firstLine, Consumer<Row> action) throws IOException;

    /** Known for a row once it has been handed out. */
    default boolean hidesRow(long line) {
        return false;
    }

    default boolean hidesColumn(int column) {
        return false;
    }

    /** A caution about the whole, known after a scan. */
    default Optional<String> doubt() {
        return Optional.empty();
    }

    /** The server interrupts a reading whose client has left. */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }
}
