package org.beamplan.files.internal.input.keys;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Advice for a name that is not known. */
public final class Suggestions {
    private static final int LONGEST = 80;

    private Suggestions() {}

    /** What to tell the user about an unknown key. */
    public static String forKey(String path, boolean inSector) {
        String leaf = leaf(path).toLowerCase(Locale.ROOT);
        if (leaf.contains("peak") || leaf.contains("duty")) {
            return "unknown key. The radar equation here takes average power, not peak power: multiply peak power by the"
                    + " duty factor and give it as " + Key.AVERAGE_POWER.path() + ".";
        }
        if (leaf.equals("<<")) {
            return "YAML merge keys are not supported. Put what the sectors share at the top level; they inherit it.";
        }
        if (!path.isEmpty() && path.matches("(?s)(.*\\.)?\\d.*")) {
            return "unknown key. Inside braces a comma starts a new entry: write decimals with a point, and no"
                    + " thousands separators.";
        }
        if (paths(!inSector).contains(path) && !paths(inSector).contains(path)) {
            return inSector
                    ? "is shared by all sectors, so a sector cannot set it. Move it to the top level."
                    : "belongs to a sector. Move it under sectors, or remove it.";
        }
        return "unknown key. The nearest valid key is " + nearestKey(path, inSector) + ".";
    }

    /** A misplaced key is found by its last part, and a misspelt one by its whole path. */
    public static String nearestKey(String path, boolean inSector) {
        return paths(inSector).stream()
                .min(Comparator.comparingInt(
                        known -> distance(path, known) + 3 * leafDistance(leaf(path), leaf(known))))
                .orElseThrow();
    }

    /** A word that is part of the other, as speed is of closing_speed, is as near as a slip of one letter. */
    private static int leafDistance(String typed, String known) {
        boolean isPart = typed.length() > 3 && (known.contains(typed) || typed.contains(known));
        return isPart && !typed.equals(known) ? 1 : distance(typed, known);
    }

    public static String nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .orElse("");
    }

    /** Keys and the groups that hold them. */
    public static List<String> paths(boolean inSector) {
        return Stream.concat(
                        KeyPath.ALL.stream()
                                .filter(target -> target.isAllowed(inSector))
                                .map(KeyPath::path)
                                .flatMap(path -> Stream.of(path, parent(path))),
                        inSector ? Stream.of() : Stream.of("sectors"))
                .filter(path -> !path.isEmpty())
                .distinct()
                .toList();
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    private static String leaf(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** Levenshtein's, without regard to case. */
    public static int distance(String typed, String known) {
        int[] row = new int[known.length() + 1];
        for (int k = 0; k < row.length; k++) {
            row[k] = k;
        }
        for (int i = 0; i < Math.min(LONGEST, typed.length()); i++) {
            int diagonal = row[0]++;
            for (int k = 1; k < row.length; k++) {
                int replaced = diagonal + (typed.regionMatches(true, i, known, k - 1, 1) ? 0 : 1);
                diagonal = row[k];
                row[k] = Math.min(replaced, 1 + Math.min(row[k], row[k - 1]));
            }
        }
        return row[known.length()];
    }
}
