package org.beamplan.files.internal.table;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.NumberType;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Value;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Quantity;

/** The values of --vary KEY=A,B,C. */
final class ListedAxis {
    private ListedAxis() {}

    static Axis of(Address address, String text, Folder folder) {
        List<String> texts = split(text);
        ValueType type = address.type();
        if (type instanceof NumberType
                || (type.numbers().isPresent() && texts.stream().allMatch(Quantity::isOne))) {
            return numbers(address, texts);
        }
        List<Axis.Step> steps = new ArrayList<>();
        for (String each : texts) {
            Value value = type.read(Node.scalar(each), Origin.of(Axis.PLACE, folder));
            steps.add(new Axis.Step(value instanceof Value.Word ? value.word() : each.strip(), value));
        }
        List<String> notes = steps.stream()
                .flatMap(step -> step.value().notes().stream())
                .distinct()
                .toList();
        return new Axis(address, "", steps.size(), i -> steps.get((int) i), notes);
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

    private static Axis numbers(Address address, List<String> texts) {
        AxisNumbers numbers = new AxisNumbers(address, texts.get(texts.size() - 1));
        for (int i = 1; i < texts.size(); i++) {
            String before = texts.get(i - 1);
            if (before.matches(" *[-+±]?\\d+")
                    && texts.get(i).matches("\\d+([^\\d.].*)?")
                    && looksCut(texts, i, numbers.areWhole())) {
                throw new BadInput(
                        quote(before + "," + texts.get(i))
                                + " is ambiguous: it may be two values, or one with a decimal"
                                + " comma or a thousands separator. Write one value with a point and no separator; for two, put a space after the comma.");
            }
        }
        List<Axis.Step> steps = texts.stream().map(numbers::read).toList();
        return numbers.axis(steps.size(), i -> steps.get((int) i));
    }

    /**
     * Whether the comma before a value, which stands between digits, is likely to be inside a number. The signs are a
     * leading zero; a unit on some values but not on all; and values that come in pairs, out of order, or twice.
     */
    private static boolean looksCut(List<String> texts, int after, boolean areWhole) {
        List<String> earlier = texts.subList(0, texts.size() - 1);
        if (texts.get(after).matches("0\\d.*")
                || earlier.stream().anyMatch(text -> !Quantity.isBare(text.replace("±", "")))) {
            return true;
        }
        if ((areWhole && !texts.get(after).matches("\\d{3}"))
                || !texts.stream().allMatch(text -> text.matches("±?\\d{1,9}([^\\d.eE].*)?"))) {
            return false;
        }
        List<Long> values = texts.stream()
                .map(text -> Long.valueOf(text.replaceAll("^±|(?<=\\d)\\D.*", "")))
                .toList();
        boolean isOrdered = values.equals(values.stream().sorted().toList())
                || values.equals(
                        values.stream().sorted(Comparator.reverseOrder()).toList());
        return values.size() > 2
                && (Set.copyOf(values).size() < values.size() || (values.size() % 2 == 0 && !isOrdered));
    }
}
