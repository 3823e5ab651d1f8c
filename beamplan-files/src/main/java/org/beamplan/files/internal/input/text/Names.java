package org.beamplan.files.internal.input.text;

import java.util.Locale;
import java.util.Set;

/** Names as people and programs respell them. */
public final class Names {
    private static final Set<String> REMARKS =
            Set.of("note", "notes", "comment", "comments", "remark", "remarks", "description", "descriptions");

    private Names() {}

    /** In lower case, and without the spaces, dots, underscores and hyphens that part its words. */
    public static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (" ._-\t\r\n".indexOf(name.charAt(i)) < 0) {
                letters.append(name.charAt(i));
            }
        }
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    /** Whether a key or column holds free text for people. */
    public static boolean isRemark(String name) {
        return REMARKS.contains(letters(name));
    }
}
