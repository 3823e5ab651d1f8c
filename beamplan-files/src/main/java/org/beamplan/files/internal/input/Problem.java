package org.beamplan.files.internal.input;

import java.io.Serializable;

/**
 * One mistake in the input.
 *
 * @param place the file and line, or the option; may be empty
 * @param key the dotted key or option that it concerns; may be empty
 * @param message what is wrong and how to mend it
 */
public record Problem(String place, String key, String message) implements Serializable {
    private static final int LONGEST_QUOTE = 60;

    /** A user's text as it appears in a message: short, on one line and in quotes. */
    public static String quote(String text) {
        return "'" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The text without control characters, which a terminal would obey. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i))) {
                safe.setCharAt(i, ' ');
            }
        }
        return safe.toString();
    }

    public Problem withoutPlace() {
        return new Problem("", key, message);
    }

    @Override
    public String toString() {
        return printable((place.isEmpty() ? "" : place + ": ") + (key.isEmpty() ? "" : key + ": ") + message);
    }
}
