package org.beamplan.app.console;

import java.util.Locale;

/** One line on a terminal that is written over and over. Elsewhere it shows nothing. */
final class StatusLine {
    private final Console console;
    private final boolean isVisible;
    private int shownLength;

    StatusLine(Console console) {
        this.console = console;
        isVisible = console.errIsTerminal();
    }

    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }

    boolean isVisible() {
        return isVisible;
    }

    void show(String text) {
        console.err().print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())));
        shownLength = text.length();
    }

    /** Wipes the line, so that other text can be printed. */
    void clear() {
        if (shownLength > 0) {
            console.err().print("\r" + " ".repeat(shownLength) + "\r");
            shownLength = 0;
        }
    }
}
