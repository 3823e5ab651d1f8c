package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Kind;

/** Quantities of one kind, each with its unit. Outside a file the brackets are optional, and semicolons may part them. */
public record ListType(NumberType item, String example) implements ValueType {
    public static final int MOST_ITEMS = 1000;

    private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");

    @Override
    public String describe() {
        return "a list, each " + item.describe();
    }

    @Override
    public Optional<Kind> unitKind() {
        return item.unitKind();
    }

    @Override
    public Value read(Node written, Origin origin) {
        Node list = written.unfolded();
        List<Node> items = list.isList() ? list.children() : split(single(list));
        if (items.isEmpty() || items.size() > MOST_ITEMS) {
            throw new BadInput("has " + items.size() + " values. Give 1 to " + MOST_ITEMS + ", as in " + example + ".");
        }
        return new Value.Amounts(
                items.stream().map(each -> item.read(each, origin).si()).toList(),
                items.stream().map(each -> origin.withUnit(each.written())).toList());
    }

    private List<Node> split(String text) {
        boolean hasSemicolons = text.contains(";");
        if (!hasSemicolons && COMMA_IN_DIGITS.matcher(text).find()) {
            throw new BadInput(quote(text) + " is ambiguous: a comma between digits may part two values, or be inside"
                    + " one. Write it as in " + example + ".");
        }
        return Stream.of(text.split(hasSemicolons ? ";" : ",", -1))
                .map(Node::scalar)
                .toList();
    }
}
