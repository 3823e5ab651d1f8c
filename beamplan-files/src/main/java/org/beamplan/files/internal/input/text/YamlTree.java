package org.beamplan.files.internal.input.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node.Shape;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML or JSON as plain nodes with line numbers. Built from events, so that each limit is met before it costs much. */
public final class YamlTree {
    private static final int MAX_DEPTH = 20;
    private static final int MAX_NODES = 200_000;

    private final String source;
    private final Iterator<Event> events;
    private final Map<String, Node> anchors = new HashMap<>();
    private final Set<Node> aliased = Collections.newSetFromMap(new IdentityHashMap<>());
    private int nodes;

    private YamlTree(String text, String source) {
        this.source = source;
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 2).build();
        events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    public static Node parse(String written, String source) {
        return parse(written, source, key -> true);
    }

    /** Leaves out a top-level entry that is no key of ours, if it is there to be used through an alias. */
    public static Node parse(String written, String source, Predicate<String> isKey) {
        String text = withPlainSpaces(written);
        try {
            YamlTree tree = new YamlTree(text, source);
            return tree.withoutTemplates(tree.document(), isKey);
        } catch (MarkedYamlEngineException e) {
            int line = 1 + e.getProblemMark().map(Mark::getLine).orElse(0);
            int start = 1 + e.getContextMark().map(Mark::getLine).orElse(line - 1);
            throw new BadInput(
                    source + ":" + line,
                    "",
                    "is not valid YAML or JSON: " + e.getProblem()
                            + (start == line ? "" : ", in what began on line " + start)
                            + ". Check the indentation (spaces, not tabs), colons, quotes and brackets.");
        } catch (ReaderException e) {
            long line = 1
                    + text.codePoints()
                            .takeWhile(c -> c != e.getCodePoint())
                            .filter(c -> c == '\n')
                            .count();
            throw new BadInput(
                    source + ":" + line,
                    "",
                    "holds the control character U+%04X. Remove it, and save the file as text."
                            .formatted(e.getCodePoint()));
        } catch (YamlEngineException | NumberFormatException e) {
            throw new BadInput(source, "", "is not valid YAML or JSON: " + e.getMessage() + ". Check its syntax.");
        }
    }

    /** YAML forbids tabs that indent, but they are beyond doubt in JSON or where no line is indented with spaces. */
    private static String withPlainSpaces(String text) {
        char[] chars = text.replace("\r\n", "\n").replace('\r', '\n').toCharArray();
        boolean tabsMayIndent = text.stripLeading().startsWith("{") || !text.contains("\n ");
        boolean indenting = true;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '\t' ? tabsMayIndent || !indenting : Character.isSpaceChar(c)) {
                chars[i] = ' ';
            }
            indenting = c == '\n' || (indenting && Character.isWhitespace(chars[i]));
        }
        return new String(chars);
    }

    private Node document() {
        Node root = Node.scalar("");
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent start) {
                Node node = node(start, 1);
                if (!node.isBlank() && !root.isBlank()) {
                    throw problem(node.line(), "begins a second document. Keep one scenario in a file.");
                }
                root = node.isBlank() ? root : node;
            }
        }
        return root;
    }

    private Node withoutTemplates(Node root, Predicate<String> isKey) {
        if (!root.isMap()) {
            return root;
        }
        List<Node> kept = new ArrayList<>();
        for (int i = 0; i < root.children().size(); i += 2) {
            if (!aliased.contains(root.children().get(i + 1))
                    || isKey.test(root.children().get(i).text())) {
                kept.addAll(root.children().subList(i, i + 2));
            }
        }
        return new Node(Shape.MAP, root.line(), "", kept, root.size(), root.height());
    }

    private Node node(NodeEvent event, int depth) {
        int line = 1 + event.getStartMark().map(Mark::getLine).orElse(0);
        if (event instanceof AliasEvent alias) {
            Node named = anchors.get(alias.getAlias().getValue());
            if (named == null) {
                throw problem(line, "uses an alias with no anchor before it. Add the anchor, or quote the text.");
            }
            count(named.size(), depth + named.height() - 1, line);
            aliased.add(named);
            return named;
        }
        count(1, event instanceof ScalarEvent ? 0 : depth, line);
        Node node = event instanceof ScalarEvent scalar
                ? new Node(Shape.SCALAR, line, scalar.getValue(), List.of(), 1, 0)
                : collection(event.getEventId() == Event.ID.MappingStart ? Shape.MAP : Shape.LIST, line, depth);
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private Node collection(Shape shape, int line, int depth) {
        List<Node> children = new ArrayList<>();
        int size = 1;
        int height = 0;
        while (events.next() instanceof NodeEvent event) {
            Node child = node(event, depth + 1);
            children.add(child);
            size += child.size();
            height = Math.max(height, child.height());
        }
        return new Node(shape, line, "", shape == Shape.MAP ? merged(children) : children, size, height + 1);
    }

    /** YAML's merge key brings in the entries of other maps. A map's own entries win, and then the earlier map's. */
    private List<Node> merged(List<Node> entries) {
        List<Node> all = new ArrayList<>();
        List<Node> lenders = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < entries.size(); i += 2) {
            Node value = entries.get(i + 1);
            if (entries.get(i).text().equals("<<")) {
                lenders.addAll(value.items());
            } else {
                keys.add(entries.get(i).text());
                all.addAll(entries.subList(i, i + 2));
            }
        }
        for (Node lender : lenders) {
            if (!lender.isMap()) {
                throw problem(lender.line(), "is merged with <<, but is not a set of keys. Write it as in <<: *low.");
            }
            for (int i = 0; i < lender.children().size(); i += 2) {
                if (!keys.contains(lender.children().get(i).text())) {
                    all.addAll(lender.children().subList(i, i + 2));
                }
            }
            // Only now, so that a key which the lender repeats is still seen twice.
            for (int i = 0; i < lender.children().size(); i += 2) {
                keys.add(lender.children().get(i).text());
            }
        }
        return all;
    }

    private void count(int size, int depth, int line) {
        nodes += size;
        if (depth > MAX_DEPTH) {
            throw problem(
                    line, "is nested deeper than the limit of " + MAX_DEPTH + " levels. No key is deeper than 5.");
        }
        if (nodes > MAX_NODES) {
            throw problem(
                    line,
                    "holds more than the limit of 200,000 values, with each alias expanded. Give a long horizon as a CSV file.");
        }
    }

    private BadInput problem(int line, String message) {
        return new BadInput(source + ":" + line, "", message);
    }
}
