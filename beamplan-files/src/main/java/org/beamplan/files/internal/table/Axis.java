package org.beamplan.files.internal.table;

import static org.beamplan.files.internal.input.Problem.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.HorizonType;
import org.beamplan.files.internal.input.keys.NumberType;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.Value;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Unit;

/**
 * One --vary: a key and its values, as KEY=FROM..TO:COUNT or KEY=A,B,C. The last value's unit serves bare numbers.
 *
 * @param unit the unit that the values are shown in; may be empty
 */
public record Axis(Address address, String unit, long count, LongFunction<Step> values) {
    private static final String PLACE = "--vary";
    private static final NumberType COUNT = ValueType.range(Kind.WHOLE_NUMBER, "1", "100000000", "50");

    /**
     * One value.
     *
     * @param shown a number in the axis's unit, or text
     */
    public record Step(Object shown, Value value) {}

    /** Throws {@link BadInput}. */
    public static Axis parse(String option, Settings base) {
        int equals = option.indexOf('=');
        String key = equals < 0 ? option : option.substring(0, equals);
        try {
            if (equals < 0) {
                throw new BadInput(
                        "has no values. Write KEY=FROM..TO:COUNT or KEY=A,B,C, as in require.range=40km..60km:5.");
            }
            Address address = Address.of(key, base);
            String values = option.substring(equals + 1);
            return values.contains("..") && !(address.type() instanceof HorizonType)
                    ? span(address, values)
                    : list(address, split(values), base.folder().orWorking());
        } catch (BadInput e) {
            throw new BadInput(List.of(e.at(PLACE, key)));
        }
    }

    /** The column's header, which a case table would take. */
    public String header() {
        return unit.isEmpty() ? address.path() : address.path() + " [" + unit + "]";
    }

    public Settings set(Settings settings, Step step) {
        return address.set(
                settings, unit.isEmpty() ? step.shown.toString() : step.shown + " " + unit, step.value, PLACE);
    }

    /** At the commas outside brackets, since a value may itself be a list. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
            if (text.charAt(i) == ',' && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static Axis list(Address address, List<String> texts, Folder folder) {
        ValueType any = address.type();
        if (any instanceof NumberType type) {
            return numbers(address, type, texts);
        }
        boolean allNumbers = any.numbers().isPresent()
                && texts.stream()
                        .noneMatch(text -> text.contains("[")
                                || any.words().contains(text.strip().toLowerCase(Locale.ROOT)));
        if (allNumbers) {
            return numbers(address, any.numbers().orElseThrow(), texts);
        }
        List<Step> steps = new ArrayList<>();
        for (String text : texts) {
            Value value = any.read(Node.scalar(text), Origin.of(PLACE, folder));
            steps.add(new Step(value instanceof Value.Word ? value.word() : text.strip(), value));
        }
        return new Axis(address, "", steps.size(), i -> steps.get((int) i));
    }

    private static Axis numbers(Address address, NumberType type, List<String> texts) {
        List<Step> values = new ArrayList<>();
        Unit unit = quantity(address, texts.get(texts.size() - 1), "").unit();
        for (String text : texts) {
            if (text.matches("0\\d\\d(\\D.*)?")) {
                throw new BadInput(quote(text) + " looks like part of a number with a thousands separator. Commas"
                        + " separate the values here, so leave the separator out.");
            }
            Quantity quantity = quantity(address, text, unit.symbol());
            double number = type.check(quantity, text);
            values.add(new Step(shown(type, inUnit(quantity, unit)), new Value.Amount(number)));
        }
        return new Axis(address, unit.symbol(), values.size(), i -> values.get((int) i));
    }

    /** Evenly spaced in the unit that the ends are written in, so decibels are spaced in decibels. */
    private static Axis span(Address address, String text) {
        boolean isNumeric = address.type().numbers().isPresent();
        int dots = text.indexOf("..");
        int colon = text.lastIndexOf(':');
        if (!isNumeric && !text.matches("\\d\\.\\.\\d:\\d")) {
            throw new BadInput(quote(text) + " is a span, but this key is not a number. List its values, as in A,B,C.");
        }
        if (colon < dots) {
            throw new BadInput(quote(text) + " has no count. Write FROM..TO:COUNT, as in " + text.strip() + ":11.");
        }
        long count = count(text.substring(colon + 1));
        String fromText = text.substring(0, dots);
        String toText = text.substring(dots + 2, colon);
        if (!isNumeric) {
            return numberedChoices(address, Integer.parseInt(fromText), Integer.parseInt(toText), count);
        }
        NumberType type = address.type().numbers().orElseThrow();
        Quantity end = quantity(address, toText, "");
        Unit unit = end.unit();
        Quantity start = quantity(address, fromText, unit.symbol());
        double first = type.check(start, fromText);
        double last = type.check(end, toText);
        BigDecimal from = inUnit(start, unit);
        BigDecimal length = end.number().subtract(from);
        if (count == 1 && first != last) {
            throw new BadInput(
                    "one value cannot reach from " + quote(fromText) + " to " + quote(toText) + ". Raise the count.");
        }
        BigDecimal step = length.divide(BigDecimal.valueOf(Math.max(1, count - 1)), MathContext.DECIMAL128);
        if (type.kind() == Kind.WHOLE_NUMBER && step.stripTrailingZeros().scale() > 0) {
            throw new BadInput(
                    quote(text) + " has steps that are not whole numbers. Change the count, or list the values.");
        }
        return new Axis(address, unit.symbol(), count, i -> {
            // In decimal, so that 0.8..0.9:3 holds 0.85 and not 0.8500000000000001.
            BigDecimal value = from.add(step.multiply(BigDecimal.valueOf(i)), new MathContext(15));
            return new Step(
                    shown(type, value), new Value.Amount(i == 0 ? first : i == count - 1 ? last : unit.toSi(value)));
        });
    }

    /** Swerling cases, as in 1..4:4. */
    private static Axis numberedChoices(Address address, int from, int to, long count) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            texts.add(String.valueOf(from + (to - from) * i / Math.max(1.0, count - 1.0)));
        }
        return list(address, texts, Folder.NONE);
    }

    private static long count(String text) {
        try {
            return (long) COUNT.read(text).si();
        } catch (BadInput e) {
            throw new BadInput(
                    "the count " + quote(text) + " must be a whole number from 1 to the limit of 100 million rows.");
        }
    }

    private static Quantity quantity(Address address, String text, String impliedUnit) {
        String magnitude = address.target().isSymmetric() ? address.target().withoutPlusOrMinus(text) : text;
        return address.type().numbers().orElseThrow().quantity(magnitude, impliedUnit, DecimalMark.POINT);
    }

    private static BigDecimal inUnit(Quantity quantity, Unit unit) {
        return quantity.unit().equals(unit)
                ? quantity.number()
                : new BigDecimal(unit.fromSi(quantity.si()), new MathContext(15));
    }

    private static Object shown(NumberType type, BigDecimal value) {
        return type.kind() == Kind.WHOLE_NUMBER ? (Object) value.longValue() : (Object) value.doubleValue();
    }
}
