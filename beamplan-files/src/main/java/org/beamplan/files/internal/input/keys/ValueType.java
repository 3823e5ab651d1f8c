package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.List;
import java.util.regex.Pattern;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Unit;

/**
 * The values that a key or an option takes.
 *
 * @param least the limit as a user would write it; empty if the value is not a number
 * @param most likewise
 * @param choices for each choice, its spellings with the usual one first
 */
public record ValueType(
        Kind kind, String least, String most, double min, double max, List<List<String>> choices, String example) {
    private static final int LONGEST_TEXT = 500;
    private static final Pattern BAR = Pattern.compile("|", Pattern.LITERAL);

    public static ValueType range(Kind kind, String least, String most, String example) {
        return new ValueType(kind, least, most, limit(least, kind), limit(most, kind), List.of(), example);
    }

    /** Each argument is one choice, with its spellings between bars. */
    public static ValueType choice(String... options) {
        List<List<String>> choices = List.of(options).stream()
                .map(option -> List.of(BAR.split(option)))
                .toList();
        return new ValueType(Kind.CHOICE, "", "", 0, 0, choices, choices.get(0).get(0));
    }

    static ValueType text(String example) {
        return new ValueType(Kind.TEXT, "", "", 0, 0, List.of(), example);
    }

    private static double limit(String text, Kind kind) {
        return Quantity.parse(text, kind, "", DecimalMark.POINT, "").si();
    }

    public List<String> choiceNames() {
        return choices.stream().map(spellings -> spellings.get(0)).toList();
    }

    /** The value of a command-line option. */
    public double parseOption(String option, String text) {
        try {
            return parse(text, "", DecimalMark.POINT);
        } catch (BadInput e) {
            throw new BadInput(List.of(e.at("", option)));
        }
    }

    /** A number in SI units, or a choice's index, or 0 for text. Throws {@link BadInput}. */
    public double parse(String text, String impliedUnit, DecimalMark mark) {
        if (text.isBlank()) {
            throw new BadInput("has no value. Write one, as in " + example + ", or leave the key out.");
        }
        if (kind == Kind.TEXT) {
            if (text.length() > LONGEST_TEXT) {
                throw new BadInput(quote(text) + " is over the limit of " + LONGEST_TEXT + " characters. Shorten it.");
            }
            return 0;
        }
        return kind == Kind.CHOICE ? choose(text) : check(quantity(text, impliedUnit, mark), text);
    }

    public Quantity quantity(String text, String impliedUnit, DecimalMark mark) {
        return Quantity.parse(text, kind, impliedUnit, mark, example);
    }

    /** The quantity in SI units, if it is within the limits. */
    public double check(Quantity quantity, String text) {
        double value = quantity.si();
        if (!(value >= min && value <= max)) {
            throw new BadInput(quote(text) + " is outside the limits. Give a value from " + least + " to " + most + "."
                    + hint(quantity));
        }
        if (kind == Kind.WHOLE_NUMBER && value != Math.rint(value)) {
            throw new BadInput(quote(text) + " is not a whole number. Write one, as in " + example + ".");
        }
        return value;
    }

    private String hint(Quantity quantity) {
        double number = quantity.number().doubleValue();
        if (kind == Kind.FRACTION && quantity.unit().equals(Unit.NONE) && number > 1 && number <= 100 * max) {
            return " For a percentage, write " + quantity.number().toPlainString() + " %.";
        }
        return kind == Kind.RATIO ? Quantity.linearHint(number) : "";
    }

    private int choose(String text) {
        String tidy = Quantity.tidy(text);
        // Spreadsheets turn the choice 1 into 1.0.
        String word = tidy.endsWith(".0") || tidy.endsWith(",0") ? tidy.substring(0, tidy.length() - 2) : tidy;
        for (int i = 0; i < choices.size(); i++) {
            for (String spelling : choices.get(i)) {
                if (spelling.equalsIgnoreCase(word)) {
                    return i;
                }
            }
        }
        throw new BadInput(quote(text) + " is not known. Write " + (choices.size() > 1 ? "one of: " : "")
                + String.join(", ", choiceNames()) + ".");
    }
}
