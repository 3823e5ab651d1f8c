package org.beamplan.app.console;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;
import org.beamplan.app.result.Progress;
import org.jspecify.annotations.Nullable;

/** Progress on a terminal: what is being done, for how long, and how much of it is left. */
public final class Activity implements Progress, AutoCloseable {
    private static final long MILLIS_BETWEEN_UPDATES = 250;

    /** Before this share is done, the time left would be a wild guess. */
    private static final double TELLING_SHARE = 0.05;

    private final Console console;
    private final StatusLine line;
    private final @Nullable Timer timer;
    private String stage = "";
    private long start;
    private double share;

    public Activity(Console console) {
        this.console = console;
        line = new StatusLine(console);
        timer = line.isVisible() ? new Timer(true) : null;
        if (timer != null) {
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

    @Override
    public synchronized DoubleConsumer begin(String next) {
        stage = next;
        start = System.nanoTime();
        share = 0;
        show();
        return this::advance;
    }

    private synchronized void advance(double done) {
        share = Math.max(share, done);
    }

    private synchronized void show() {
        if (line.isVisible() && !stage.isEmpty()) {
            line.show(words(stage, (System.nanoTime() - start) / 1e9, share));
        }
    }

    static String words(String stage, double seconds, double share) {
        return stage + ", " + StatusLine.clock(seconds)
                + (share < TELLING_SHARE || share >= 1
                        ? ""
                        : ", " + (int) (100 * share) + " % done, about "
                                + StatusLine.clock(seconds * (1 - share) / share) + " left");
    }

    /** Ends the stage, and wipes its line so that other text can be printed. */
    public synchronized void pause() {
        stage = "";
        line.clear();
    }

    public void print(String text) {
        pause();
        console.print(text);
    }

    @Override
    public void close() {
        pause();
        if (timer != null) {
            timer.cancel();
        }
    }
}
