package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.Optional;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Unit;

/** A quantity between limits, which are kept both as a user would write them and in SI units. */
public record NumberType(Kind kind, String least, String most, double min, double max, String example)
        implements ValueType {
    NumberType(Kind kind, String least, String most, String example) {
        this(kind, least, most, limit(least, kind), limit(most, kind), example);
    }

    private static double limit(String text, Kind kind) {
        return Quantity.parse(text, kind, "", DecimalMark.POINT, "").si();
    }

    @Override
    public String describe() {
        return least + " to " + most;
    }

    @Override
    public Optional<NumberType> numbers() {
        return Optional.of(this);
    }

    @Override
    public Value read(Node written, Origin origin) {
        String text = single(written);
        return new Value.Amount(check(quantity(text, origin.unit(), origin.mark()), text));
    }

    public Quantity quantity(String text, String impliedUnit, DecimalMark mark) {
        return Quantity.parse(text, kind, impliedUnit, mark, example);
    }

    /** The quantity in SI units, if it is within the limits. */
    public double check(Quantity quantity, String text) {
        double value = quantity.si();
        if (!(value >= min && value <= max)) {
            throw new BadInput(
                    quote(text) + " is outside the limits. Give a value from " + describe() + "." + hint(quantity));
        }
        if (kind == Kind.WHOLE_NUMBER && value != Math.rint(value)) {
            throw new BadInput(quote(text) + " is not a whole number. Write one, as in " + example + ".");
        }
        return value;
    }

    /** A caution about a value that is allowed, but is more often a slip. */
    public Optional<String> doubt(String text) {
        if (kind != Kind.FRACTION || !text.regionMatches(true, 0, "10e", 0, 3) || !text.matches("10[eE]-\\d{1,2}")) {
            return Optional.empty();
        }
        int power = Integer.parseInt(text.substring(4));
        return Optional.of(quote(text) + " is read as written, which is 1e" + (1 - power) + ". For ten to the power -"
                + power + ", write 1e-" + power + ".");
    }

    private String hint(Quantity quantity) {
        double number = quantity.number().doubleValue();
        if (kind == Kind.FRACTION && quantity.unit().equals(Unit.NONE) && number > 1 && number <= 100 * max) {
            return " For a percentage, write " + quantity.number().toPlainString() + " %.";
        }
        return kind == Kind.RATIO ? Quantity.linearHint(number) : "";
    }
}
