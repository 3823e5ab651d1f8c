package org.beamplan.files.internal.input.tabular;

import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks a workbook's XML. It goes by local names, which are all that the strict and the usual format share. */
final class Xml {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader reader;
    private int depth;

    Xml(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD nothing can expand, and newer Javas count each &gt; of a long sheet against these limits.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        reader = factory.createXMLStreamReader(text);
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element of the document. */
    boolean next() throws XMLStreamException {
        return nextInside(0);
    }

    /** Moves to the next element, however deep, inside the one that opened at a depth; false at that one's end. */
    boolean nextInside(int outer) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                Sheet.stopIfInterrupted();
                depth++;
                // One is for newer programs, with a fallback beside it; the other is a guide to pronouncing Japanese.
                if (!is("Choice") && !is("rPh")) {
                    return true;
                }
                skip();
            }
        }
        return false;
    }

    private void skip() throws XMLStreamException {
        for (int outer = depth; depth >= outer; ) {
            int event = reader.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean isTrue(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equalsIgnoreCase("true");
    }

    boolean isFalse(String attribute) {
        return !attribute(attribute).isEmpty() && !isTrue(attribute);
    }

    int count(String attribute, int ifAbsent) throws XMLStreamException {
        return attribute(attribute).isEmpty() ? ifAbsent : count(attribute(attribute));
    }

    static int count(String digits) throws XMLStreamException {
        try {
            return Math.toIntExact(Integer.toUnsignedLong(Integer.parseUnsignedInt(digits.strip())));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new XMLStreamException(e);
        }
    }

    /** The text of this element, which is left. */
    String text() throws XMLStreamException {
        depth--;
        return unescaped(reader.getElementText());
    }

    /** The text of a string that may be in several runs, each with its own font. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; nextInside(outer); ) {
            text.append(is("t") ? text() : "");
        }
        return text.toString();
    }

    /** A character that XML cannot hold is written as in _x000D_. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
