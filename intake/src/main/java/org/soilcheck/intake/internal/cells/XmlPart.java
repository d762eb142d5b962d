package org.soilcheck.intake.internal.cells;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** Steps through the elements of one part of an XLSX file, without holding it. It reads no external entities. */
final class XmlPart {
    /** As in Excel. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int DEEPEST = 64;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private int depth;

    XmlPart(InputStream in) throws XMLStreamException {
        xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    }

    /** The depth of the current element, to pass to {@link #nextWithin}. */
    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at a depth, or anywhere for 0. False when there is none. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    String attribute(String name, String otherwise) {
        return requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
    }

    /** The current element's text. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    /** The text of a string element's runs, without its phonetic guides. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                append(text, text());
            } else if (is("rPh")) {
                text();
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private int step() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("Deeper than any workbook");
        }
        return event;
    }

    private static void append(StringBuilder text, String more) throws XMLStreamException {
        if (text.append(more).length() > LONGEST_TEXT) {
            throw new XMLStreamException("Longer than any cell");
        }
    }
}
