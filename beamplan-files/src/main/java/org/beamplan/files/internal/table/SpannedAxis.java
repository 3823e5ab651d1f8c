package org.beamplan.files.internal.table;

import static org.beamplan.files.internal.input.Problem.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.NumberType;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.Kind;

/** The values of --vary KEY=FROM..TO:COUNT, in even steps or, with :log after it, in even ratios. */
final class SpannedAxis {
    private static final NumberType COUNT = ValueType.range(Kind.WHOLE_NUMBER, "1", "100000000", "50");
    private static final Pattern FORM =
            Pattern.compile("(?i)([^:]*?)(?<!\\.)\\.\\.(?!\\.)([^:]*)(?::([^:]*))?(: *log *)?");

    /** Even steps over so wide a ratio leave a whole decade without a value. */
    private static final double DECADE = 10;

    private SpannedAxis() {}

    static Axis of(Address address, String text) {
        Matcher span = FORM.matcher(text);
        if (!span.matches()) {
            throw new BadInput(quote(text) + " is not a span. Write FROM..TO:COUNT, or FROM..TO:COUNT:log.");
        }
        if (address.type().numbers().isEmpty() && !text.matches("\\d\\.\\.\\d:\\d")) {
            throw new BadInput(quote(text) + " is a span, but this key is not a number. List its values, as in A,B,C.");
        }
        if (span.group(3) == null) {
            throw new BadInput(quote(text) + " has no count. Write FROM..TO:COUNT, as in " + text.strip() + ":11.");
        }
        long count = count(span.group(3));
        if (address.type().numbers().isEmpty()) {
            return numberedChoices(address, Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)), count);
        }
        AxisNumbers numbers = new AxisNumbers(address, span.group(2));
        Axis.Step first = numbers.read(span.group(1));
        Axis.Step last = numbers.read(span.group(2));
        if (count == 1 && first.value().si() != last.value().si()) {
            throw new BadInput("one value cannot reach from " + quote(span.group(1)) + " to " + quote(span.group(2))
                    + ". Raise the count.");
        }
        BigDecimal from = new BigDecimal(first.shown().toString());
        BigDecimal to = new BigDecimal(last.shown().toString());
        long steps = Math.max(1, count - 1);
        LongFunction<BigDecimal> spacing = span.group(4) == null
                ? even(from, to, steps, numbers, text)
                : geometric(from, to, steps, numbers, text);
        // If so many steps are whole, all are.
        for (long i = 1; numbers.areWhole() && i < Math.min(steps, 64); i++) {
            if (spacing.apply(i).stripTrailingZeros().scale() > 0) {
                throw new BadInput(
                        quote(text) + " has steps that are not whole numbers. Change the count, or list the values.");
            }
        }
        return numbers.axis(count, i -> i == 0 ? first : i == count - 1 ? last : numbers.at(spacing.apply(i)));
    }

    /** In the unit that the ends are written in, so decibels are spaced in decibels. */
    private static LongFunction<BigDecimal> even(
            BigDecimal from, BigDecimal to, long steps, AxisNumbers numbers, String text) {
        BigDecimal step = to.subtract(from).divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128);
        double least = from.min(to).doubleValue();
        if (steps > 1
                && least > 0
                && !numbers.unit().isDecibels()
                && step.abs().doubleValue() > DECADE * least
                && from.max(to).doubleValue() >= DECADE * DECADE * least) {
            numbers.doubt(quote(text) + " has even steps, which skip whole decades. For even ratios, write "
                    + quote(text.strip() + ":log") + ".");
        }
        // In decimal, so that 0.8..0.9:3 holds 0.85 and not 0.8500000000000001.
        BigDecimal divisor = BigDecimal.valueOf(steps);
        return i -> from.multiply(BigDecimal.valueOf(steps - i))
                .add(to.multiply(BigDecimal.valueOf(i)))
                .divide(divisor, new MathContext(15));
    }

    private static LongFunction<BigDecimal> geometric(
            BigDecimal from, BigDecimal to, long steps, AxisNumbers numbers, String text) {
        if (numbers.unit().isDecibels() || from.signum() <= 0 || to.signum() <= 0) {
            throw new BadInput(quote(text)
                    + " cannot have even ratios, which need ends above zero and not in decibels. Leave out :log.");
        }
        double ratio = to.doubleValue() / from.doubleValue();
        // Twelve digits hide the error of the power, so that a whole decade is exact.
        return i -> new BigDecimal(from.doubleValue() * StrictMath.pow(ratio, (double) i / steps), new MathContext(12));
    }

    /** Swerling cases, as in 1..4:4. */
    private static Axis numberedChoices(Address address, int from, int to, long count) {
        String list = LongStream.range(0, count)
                .mapToObj(i -> String.valueOf(from + (double) ((to - from) * i) / Math.max(1.0, count - 1.0)))
                .collect(Collectors.joining(","));
        return ListedAxis.of(address, list, Folder.NONE);
    }

    private static long count(String text) {
        try {
            return (long) COUNT.read(text).si();
        } catch (BadInput e) {
            throw new BadInput(
                    "the count " + quote(text) + " must be a whole number from 1 to the limit of 100 million rows.");
        }
    }
}
