package org.beamplan.files.internal.table;

import static org.beamplan.files.internal.input.Problem.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Unit;

/**
 * One --vary: a key and its values, as KEY=FROM..TO:COUNT or KEY=A,B,C. The last value's unit serves bare numbers.
 *
 * @param unit the unit that the values are shown in; may be empty
 */
public record Axis(Address address, String unit, long count, LongFunction<Value> values) {
    private static final String PLACE = "--vary";
    private static final ValueType COUNT = ValueType.range(Kind.WHOLE_NUMBER, "1", "100000000", "50");

    /**
     * One value.
     *
     * @param shown a number in the axis's unit, or text
     * @param number in SI units, or a choice's index
     */
    public record Value(Object shown, double number) {}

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
            return values.contains("..") ? span(address, values) : list(address, List.of(values.split(",", -1)));
        } catch (BadInput e) {
            throw new BadInput(List.of(e.at(PLACE, key)));
        }
    }

    /** The column's header, which a case table would take. */
    public String header() {
        return unit.isEmpty() ? address.path() : address.path() + " [" + unit + "]";
    }

    public Settings set(Settings settings, Value value) {
        return address.set(
                settings, unit.isEmpty() ? value.shown.toString() : value.shown + " " + unit, value.number, PLACE);
    }

    private static Axis list(Address address, List<String> texts) {
        ValueType type = address.type();
        List<Value> values = new ArrayList<>();
        if (!type.kind().isNumeric()) {
            for (String text : texts) {
                double index = type.parse(text, "", DecimalMark.POINT);
                values.add(new Value(
                        type.kind() == Kind.TEXT
                                ? text.strip()
                                : type.choiceNames().get((int) index),
                        index));
            }
            return new Axis(address, "", values.size(), i -> values.get((int) i));
        }
        Unit unit = quantity(address, texts.get(texts.size() - 1), "").unit();
        for (String text : texts) {
            if (text.matches("0\\d\\d(\\D.*)?")) {
                throw new BadInput(quote(text) + " looks like part of a number with a thousands separator. Commas"
                        + " separate the values here, so leave the separator out.");
            }
            Quantity quantity = quantity(address, text, unit.symbol());
            double number = type.check(quantity, text);
            values.add(new Value(shown(type, inUnit(quantity, unit)), number));
        }
        return new Axis(address, unit.symbol(), values.size(), i -> values.get((int) i));
    }

    /** Evenly spaced in the unit that the ends are written in, so decibels are spaced in decibels. */
    private static Axis span(Address address, String text) {
        ValueType type = address.type();
        int dots = text.indexOf("..");
        int colon = text.lastIndexOf(':');
        if (!type.kind().isNumeric() && !text.matches("\\d\\.\\.\\d:\\d")) {
            throw new BadInput(quote(text) + " is a span, but this key is not a number. List its values, as in A,B,C.");
        }
        if (colon < dots) {
            throw new BadInput(quote(text) + " has no count. Write FROM..TO:COUNT, as in " + text.strip() + ":11.");
        }
        long count = count(text.substring(colon + 1));
        String fromText = text.substring(0, dots);
        String toText = text.substring(dots + 2, colon);
        if (!type.kind().isNumeric()) {
            return numberedChoices(address, Integer.parseInt(fromText), Integer.parseInt(toText), count);
        }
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
            return new Value(shown(type, value), i == 0 ? first : i == count - 1 ? last : unit.toSi(value));
        });
    }

    /** Swerling cases, as in 1..4:4. */
    private static Axis numberedChoices(Address address, int from, int to, long count) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            texts.add(String.valueOf(from + (to - from) * i / Math.max(1.0, count - 1.0)));
        }
        return list(address, texts);
    }

    private static long count(String text) {
        try {
            return (long) COUNT.parse(text, "", DecimalMark.POINT);
        } catch (BadInput e) {
            throw new BadInput(
                    "the count " + quote(text) + " must be a whole number from 1 to the limit of 100 million rows.");
        }
    }

    private static Quantity quantity(Address address, String text, String impliedUnit) {
        String magnitude = address.target().isSymmetric() ? address.target().withoutPlusOrMinus(text) : text;
        return address.type().quantity(magnitude, impliedUnit, DecimalMark.POINT);
    }

    private static BigDecimal inUnit(Quantity quantity, Unit unit) {
        return quantity.unit().equals(unit)
                ? quantity.number()
                : new BigDecimal(unit.fromSi(quantity.si()), new MathContext(15));
    }

    private static Object shown(ValueType type, BigDecimal value) {
        return type.kind() == Kind.WHOLE_NUMBER ? (Object) value.longValue() : (Object) value.doubleValue();
    }
}
