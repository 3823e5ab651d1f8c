package org.beamplan.app.cli;

import java.util.Locale;

/** One line on a terminal that shows how far the work is and the time left. Elsewhere it shows nothing. */
final class ProgressLine implements AutoCloseable {
    private static final long NANOS_BETWEEN_UPDATES = 200_000_000;

    private final Console console;
    private final boolean visible;
    private final long total;
    private final String things;
    private final long start = System.nanoTime();
    private long nextUpdate = start;
    private int shownLength;

    ProgressLine(Console console, long total, String things) {
        this.console = console;
        this.total = total;
        this.things = things;
        visible = console.errIsTerminal();
    }

    synchronized void update(long done) {
        long now = System.nanoTime();
        if (!visible || done == 0 || now - nextUpdate < 0) {
            return;
        }
        nextUpdate = now + NANOS_BETWEEN_UPDATES;
        long secondsLeft = Math.round((now - start) / 1e9 * (total - done) / done);
        String line = String.format(
                Locale.ROOT,
                "%,d of %,d %s (%d %%), %d:%02d left",
                done,
                total,
                things,
                100 * done / total,
                secondsLeft / 60,
                secondsLeft % 60);
        console.err().print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
        shownLength = line.length();
    }

    /** Wipes the line, so that other text can be printed. */
    synchronized void clear() {
        if (shownLength > 0) {
            console.err().print("\r" + " ".repeat(shownLength) + "\r");
            shownLength = 0;
        }
    }

    @Override
    public void close() {
        clear();
    }
}
