package org.beamplan.files.internal.input.text;

import java.util.List;

/**
 * A piece of YAML or JSON, or a value that was typed on its own.
 *
 * @param children a list's items, or a map's keys and values in turn
 * @param size the number of nodes, with aliases expanded
 * @param height likewise
 */
public record Node(Shape shape, int line, String text, List<Node> children, int size, int height) {
    public enum Shape {
        SCALAR,
        MAP,
        LIST
    }

    public static Node scalar(String text) {
        return new Node(Shape.SCALAR, 1, text, List.of(), 1, 0);
    }

    public boolean isScalar() {
        return shape == Shape.SCALAR;
    }

    public boolean isList() {
        return shape == Shape.LIST;
    }

    public boolean isMap() {
        return shape == Shape.MAP;
    }

    public boolean isBlank() {
        return isScalar() && text.isBlank();
    }

    /** Octave and MATLAB write [] for a field that is not set. */
    public boolean isEmptyList() {
        return isList() && children.isEmpty();
    }

    /** A list's items, or this alone: some writers of JSON drop the brackets round a list of one. */
    public List<Node> items() {
        return isList() ? children : List.of(this);
    }

    /** Text in brackets, from an option, a cell or the form, stands for the list that it would be in a file. */
    public Node unfolded() {
        return isScalar() && text.stripLeading().startsWith("[") ? YamlTree.parse(text, "") : this;
    }

    /** On one line. */
    public String written() {
        if (isScalar()) {
            return text.strip();
        }
        StringBuilder flow = new StringBuilder(isList() ? "[" : "{");
        for (int i = 0; i < children.size(); i++) {
            String item = children.get(i).written();
            boolean needsQuotes = children.get(i).isScalar() && item.contains(",");
            flow.append(i == 0 ? "" : isMap() && i % 2 == 1 ? ": " : ", ")
                    .append(needsQuotes ? '"' + item + '"' : item);
        }
        return flow.append(isList() ? ']' : '}').toString();
    }
}
