package org.soilcheck.intake.internal.cells;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;

/** Steps through the elements of one part of an XLSX file, without holding it. It reads no external entities. */
final class XmlPart {
    /** As in Excel. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int DEEPEST = 64;

    /** Ours, in bytes: the parser holds a whole tag or text. */
    private static final int LONGEST_STEP = 4 << 20;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private String element = "";
    private int depth;
    private int sinceLastStep;

    XmlPart(InputStream in) throws XMLStreamException {
        // Aalto is quicker than Java's own parser, and opens no DTD.
        xml = new InputFactoryImpl().createXMLStreamReader(new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                sinceLastStep += count;
                if (sinceLastStep > LONGEST_STEP) {
                    throw UnreadableFile.tooLarge();
                }
            }
        });
    }

    /** The depth of the current element, to pass to {@link #nextWithin}. */
    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at a depth, or anywhere for 0. False when there is none. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                element = xml.getLocalName();
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return element.equals(name);
    }

    String attribute(String name, String otherwise) {
        for (int i = 0, count = xml.getAttributeCount(); i < count; i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return otherwise;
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
        sinceLastStep = 0;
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
