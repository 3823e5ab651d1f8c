package org.beamplan.files.internal.input.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The lines that one note is about, of which the first few are named. */
public final class Lines {
    private static final int MOST_NAMED = 8;

    private final List<Long> named = new ArrayList<>();
    private long count;

    public void add(long line) {
        if (++count <= MOST_NAMED) {
            named.add(line);
        }
    }

    /** Empty if there are no such lines. */
    public Optional<String> note(String source, String sentence) {
        String numbers = named.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return count == 0
                ? Optional.empty()
                : Optional.of(source + (count == 1 ? " line " : " lines ") + numbers
                        + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "") + ": " + sentence);
    }
}
