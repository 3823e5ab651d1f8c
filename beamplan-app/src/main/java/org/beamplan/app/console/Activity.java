package org.beamplan.app.console;

import java.util.Timer;
import java.util.TimerTask;
import org.beamplan.app.answer.Show;
import org.jspecify.annotations.Nullable;

/** Progress for work whose length is not known ahead: what is being done, how many parts are done, and for how long. */
public final class Activity implements AutoCloseable {
    private static final long MILLIS_BETWEEN_UPDATES = 250;

    private final Console console;
    private final StatusLine line;
    private final long start = System.nanoTime();
    private final @Nullable Timer timer;
    private String stage;
    private int steps;
    private boolean isOver;

    public Activity(Console console, String stage) {
        this.console = console;
        this.stage = stage;
        line = new StatusLine(console);
        timer = line.isVisible() ? new Timer(true) : null;
        if (timer != null) {
            show();
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            show();
                        }
                    },
                    MILLIS_BETWEEN_UPDATES,
                    MILLIS_BETWEEN_UPDATES);
        }
    }

    public synchronized void begin(String next) {
        stage = next;
        steps = 0;
    }

    public synchronized void step() {
        steps++;
    }

    private synchronized void show() {
        if (!isOver) {
            line.show(stage + ", " + (steps > 0 ? Show.count(steps, "part") + " done, " : "")
                    + StatusLine.clock((System.nanoTime() - start) / 1e9));
        }
    }

    /** Wipes the line, and prints the result. */
    public void finishWith(String result) {
        close();
        console.print(result);
    }

    @Override
    public synchronized void close() {
        isOver = true;
        line.clear();
        if (timer != null) {
            timer.cancel();
        }
    }
}
