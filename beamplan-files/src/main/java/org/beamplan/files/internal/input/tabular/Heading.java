package org.beamplan.files.internal.input.tabular;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.tabular.Vocabulary.Role;
import org.beamplan.files.internal.input.text.Names;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Units;

/**
 * A column's heading.
 *
 * @param written the whole cell
 * @param unit the unit of the column's bare numbers; may be empty
 */
public record Heading(String written, String name, String unit, Role role) {
    private static final int LONGEST = 700;
    private static final Pattern BRACKETED_UNIT = Pattern.compile("(?s)(.*?) ?[\\[({] ?([^\\[\\]{}]{0,40}?) ?[\\])}]");
    private static final Pattern INDEX = Pattern.compile("|index|row|rownames|no|id|x\\d*|unnamed:\\d+");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Reads range [km] and range (km), and what programs make of them: range..km., range_km_, range_km, range / km. */
    static Heading of(String written, Vocabulary vocabulary) {
        String text = written.length() > LONGEST
                ? "?"
                : SPACES.matcher(Quantity.tidy(written)).replaceAll(" ");
        Role whole = roleOf(text, vocabulary);
        if (whole != Role.UNKNOWN) {
            return new Heading(written, text, "", whole);
        }
        for (int cut = text.length() - 1; cut > 0; cut--) {
            if (" ._/,[({".indexOf(text.charAt(cut)) >= 0 && roleOf(text.substring(0, cut), vocabulary) == Role.VALUE) {
                Optional<String> unit = unitIn(text.substring(cut));
                if (unit.isPresent()) {
                    return new Heading(
                            written, text.substring(0, cut).replaceFirst("[ ._]+$", ""), unit.get(), Role.VALUE);
                }
            }
        }
        Matcher bracketed = BRACKETED_UNIT.matcher(text);
        return bracketed.matches()
                ? new Heading(written, bracketed.group(1), bracketed.group(2), roleOf(bracketed.group(1), vocabulary))
                : new Heading(written, text, "", Role.UNKNOWN);
    }

    private static Role roleOf(String name, Vocabulary vocabulary) {
        return Names.isRemark(name) ? Role.LABEL : vocabulary.roleOf(Names.letters(name));
    }

    /** The unit that the end of a heading gives, or a cell in a row of units; an empty one for a dash. */
    static Optional<String> unitIn(String text) {
        Matcher bracketed = BRACKETED_UNIT.matcher(text);
        String unit = bracketed.matches() && bracketed.group(1).isEmpty()
                ? bracketed.group(2)
                : text.replaceAll("^[ ._/,]+(in[ ._])?|[ ._]+$", "");
        if (unit.isEmpty() || unit.equals("-")) {
            return Optional.of("");
        }
        // R and MATLAB write the stroke of m/s as a dot or an underscore.
        return Stream.of(unit.replaceAll("[._]", "/"), unit)
                .filter(spelling -> Units.parse(spelling).isPresent())
                .findFirst();
    }

    /** Whether it could head the row numbers that R, pandas and a sweep write. */
    boolean isIndex() {
        return role == Role.UNKNOWN && INDEX.matcher(Names.letters(name)).matches();
    }

    /** Throws {@link BadInput} unless the unit, if there is one, suits the column's kind of quantity. */
    public void checkUnit(Optional<Kind> kind) {
        if (kind.equals(Optional.of(Kind.FRACTION)) && (written.endsWith("...") || written.endsWith("___"))) {
            throw new BadInput(
                    "has lost its unit, which may have been %, as R or MATLAB rewrote it. End it in _percent, or in the key.");
        }
        if (!unit.isEmpty() && kind.flatMap(each -> each.unit(unit)).isEmpty()) {
            List<String> symbols = kind.map(Kind::symbols).orElse(List.of());
            throw new BadInput(quote(unit) + " "
                    + kind.flatMap(each -> each.doubt(unit))
                            .orElse("is not a unit of this key. "
                                    + (symbols.isEmpty()
                                            ? "It takes none."
                                            : "Use one of: " + String.join(", ", symbols) + ".")));
        }
    }
}
