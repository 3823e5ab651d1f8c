package org.beamplan.files.internal.input.tabular;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.units.Kind;

/**
 * A table's columns, each bound to what it means. Row numbers and columns with no heading mean nothing.
 *
 * @param <M> what a column may mean
 */
public final class Columns<M> {
    private final Map<M, Integer> places = new LinkedHashMap<>();
    private final List<Heading> passedOver = new ArrayList<>();

    /**
     * Throws {@link BadInput} with every heading that is refused, has a wrong unit or repeats another.
     *
     * @param meaning of a heading; empty to pass it over. May throw {@link BadInput}
     * @param kind of a meaning's quantities, whose units its heading may give
     * @param clash whether two meanings may not both be in one table
     */
    public Columns(
            Table table,
            Function<Heading, Optional<M>> meaning,
            Function<M, Optional<Kind>> kind,
            BiPredicate<M, M> clash) {
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < table.headings().size(); i++) {
            Heading heading = table.headings().get(i);
            if (table.isIndex(i) || heading.written().isEmpty()) {
                continue;
            }
            try {
                M meant = meaning.apply(heading).orElse(null);
                if (meant == null) {
                    passedOver.add(heading);
                    continue;
                }
                heading.checkUnit(kind.apply(meant));
                if (places.keySet().stream().anyMatch(earlier -> clash.test(earlier, meant))) {
                    throw new BadInput("says the same as an earlier column. Keep one of the two.");
                }
                places.put(meant, i);
            } catch (BadInput e) {
                problems.add(table.problem(i, e));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }

    /** In the table's order. */
    public List<M> meanings() {
        return List.copyOf(places.keySet());
    }

    public boolean has(M meaning) {
        return places.containsKey(meaning);
    }

    /** Counted from 0; or -1, where every row's cell is empty, if the table has no such column. */
    public int placeOf(M meaning) {
        return places.getOrDefault(meaning, -1);
    }

    /** A note on each column that was passed over and is no label. */
    public List<String> notes(String source, Function<Heading, String> advice) {
        return passedOver.stream()
                .filter(heading -> heading.role() != Vocabulary.Role.LABEL)
                .map(heading -> source + ": the column " + Problem.quote(heading.written()) + " is passed over. "
                        + advice.apply(heading))
                .toList();
    }
}
