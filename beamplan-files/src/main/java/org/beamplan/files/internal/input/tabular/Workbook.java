package org.beamplan.files.internal.input.tabular;

import static org.beamplan.files.internal.input.Problem.quote;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Encodings;

/** An .xlsx workbook: its sheets, and the strings and formats that their cells share. */
final class Workbook {
    private record Link(String id, String type, String part) {}

    private record Tab(String name, String part, boolean isVisible) {}

    final Archive archive;
    final String source;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> charts = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> formats = new ArrayList<>();
    private boolean countsFrom1904;
    private boolean awaitsCalculation;

    Workbook(Encodings.Bytes bytes, String source) throws IOException {
        this.source = source;
        archive = new Archive(bytes, source);
        String book = partOfType(links(""), "/officeDocument").orElse("xl/workbook.xml");
        List<Link> links = links(book);
        if (archive.has(book) && !book.endsWith(".bin")) {
            archive.read(book, xml -> readBook(xml, links));
        }
        if (tabs.isEmpty()) {
            String sort = archive.has("content.xml")
                    ? "an OpenDocument file, such as .ods"
                    : book.endsWith(".bin") ? "a binary .xlsb workbook" : "an archive with no sheet of cells";
            throw new BadInput(source, "", "is " + sort + ", which is not read. Save the table as .xlsx or CSV.");
        }
        archive.readIfPresent(partOfType(links, "/sharedStrings").orElse("xl/sharedStrings.xml"), this::readStrings);
        archive.readIfPresent(partOfType(links, "/styles").orElse("xl/styles.xml"), this::readFormats);
    }

    /** The parts that one part refers to. */
    private List<Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        archive.readIfPresent(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            while (xml.next()) {
                links.add(
                        new Link(xml.attribute("Id"), xml.attribute("Type"), resolve(folder, xml.attribute("Target"))));
            }
        });
        return links;
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String name : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (name.equals("..")) {
                path.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                path.add(name);
            }
        }
        return String.join("/", path);
    }

    private static Optional<String> partOfType(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type.endsWith(type))
                .map(Link::part)
                .findFirst();
    }

    private void readBook(Xml xml, List<Link> links) throws XMLStreamException {
        Map<String, Link> byId = new HashMap<>();
        links.forEach(link -> byId.put(link.id, link));
        while (xml.next()) {
            if (xml.is("workbookPr")) {
                countsFrom1904 |= xml.isTrue("date1904");
            } else if (xml.is("calcPr")) {
                awaitsCalculation =
                        xml.isTrue("fullCalcOnLoad") || xml.isFalse("calcOnSave") || xml.isFalse("calcCompleted");
            } else if (xml.is("sheet") && !xml.attribute("id").isEmpty()) {
                Link link = Optional.ofNullable(byId.get(xml.attribute("id"))).orElseThrow(XMLStreamException::new);
                String name = Xml.unescaped(xml.attribute("name"));
                if (link.type.endsWith("/chartsheet")) {
                    charts.add(name);
                } else {
                    tabs.add(new Tab(name, link.part, List.of("", "visible").contains(xml.attribute("state"))));
                }
            }
        }
    }

    private void readStrings(Xml xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("si")) {
                strings.add(xml.richText());
            }
        }
    }

    private void readFormats(Xml xml) throws XMLStreamException {
        Map<Integer, NumberFormat> custom = new HashMap<>();
        while (xml.next()) {
            // Named styles and conditional formats have elements of the same names.
            boolean countsForCells = xml.is("numFmts") || xml.is("cellXfs");
            for (int list = xml.depth(); countsForCells && xml.nextInside(list); ) {
                int id = xml.count("numFmtId", 0);
                if (xml.is("numFmt")) {
                    custom.put(id, NumberFormat.ofCode(xml.attribute("formatCode")));
                } else if (xml.is("xf")) {
                    formats.add(custom.getOrDefault(id, NumberFormat.builtIn(id)));
                }
            }
        }
    }

    Sheet sheetNamed(String name) {
        return tabs.stream()
                .filter(tab -> tab.name.equalsIgnoreCase(name))
                .findFirst()
                .map(this::open)
                .orElseThrow(() -> new BadInput(
                        source,
                        "--sheet",
                        quote(name) + " is not a sheet of cells. Name one of: " + names(tabs) + "."));
    }

    /** The first visible sheet if it holds a table, and otherwise the only one that does. */
    Sheet sheetThat(Predicate<Sheet> holdsTable, Consumer<String> notes) {
        List<Tab> visible = tabs.stream().filter(Tab::isVisible).toList();
        Sheet first = open(visible.isEmpty() ? tabs.get(0) : visible.get(0));
        if (visible.size() <= 1) {
            if (!charts.isEmpty() && !visible.isEmpty()) {
                notes.accept(source + ": the sheet " + names(visible) + " is read, as " + quote(charts.get(0))
                        + " is a chart.");
            }
            return first;
        }
        List<Tab> tables = holdsTable.test(first)
                ? List.of()
                : visible.stream().filter(tab -> holdsTable.test(open(tab))).toList();
        if (tables.size() > 1) {
            throw new BadInput(
                    source,
                    "",
                    "has a table on each of the sheets " + names(tables)
                            + ". Move one to the front or, for cases or beams, name it with --sheet.");
        }
        notes.accept(source + " has the sheets " + names(visible) + ". Only "
                + (tables.isEmpty() ? "the first is read." : names(tables) + " holds a table, and it is read."));
        return tables.isEmpty() ? first : open(tables.get(0));
    }

    private Sheet open(Tab tab) {
        return new WorkbookSheet(this, tab.part);
    }

    private static String names(List<Tab> tabs) {
        return tabs.stream().limit(20).map(tab -> quote(tab.name)).collect(Collectors.joining(", "));
    }

    String string(int index) throws XMLStreamException {
        if (index >= strings.size()) {
            throw new XMLStreamException("No such string");
        }
        return strings.get(index);
    }

    NumberFormat format(int style) {
        return style < formats.size() ? formats.get(style) : NumberFormat.PLAIN;
    }

    LocalDateTime dayZero() {
        return countsFrom1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    /** Whether its writer left the formulas for a spreadsheet program to work out, as scripts do. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
