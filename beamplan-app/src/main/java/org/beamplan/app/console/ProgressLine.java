package org.beamplan.app.console;

import java.util.Locale;

/** Progress for work of a known length: how far it is, and the time left. */
public final class ProgressLine implements AutoCloseable {
    private static final long NANOS_BETWEEN_UPDATES = 200_000_000;

    private final StatusLine line;
    private final long total;
    private final String things;
    private final long start = System.nanoTime();
    private long nextUpdate = start;

    public ProgressLine(Console console, long total, String things) {
        this.total = total;
        this.things = things;
        line = new StatusLine(console);
    }

    public synchronized void update(long done) {
        long now = System.nanoTime();
        if (line.isVisible() && done > 0 && now - nextUpdate >= 0) {
            nextUpdate = now + NANOS_BETWEEN_UPDATES;
            line.show(String.format(
                    Locale.ROOT,
                    "%,d of %,d %s (%d %%), %s left",
                    done,
                    total,
                    things,
                    100 * done / total,
                    StatusLine.clock((now - start) / 1e9 * (total - done) / done)));
        }
    }

    public synchronized void clear() {
        line.clear();
    }

    @Override
    public void close() {
        clear();
    }
}
