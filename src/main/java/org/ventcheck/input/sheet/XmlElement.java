package org.ventcheck.input.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A small piece of XML, held whole. Names are local, so strict and transitional workbooks read alike. */
record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, String text) {
    static final XmlElement NONE = new XmlElement("", Map.of(), List.of(), "");

    /** No style or text of a cell comes near this many elements and attributes. */
    private static final int LARGEST = 100_000;

    /** Reads the element at whose start the reader stands, and leaves the reader at its end. */
    static XmlElement read(XMLStreamReader xml) throws XMLStreamException {
        return read(xml, new int[] {LARGEST});
    }

    private static XmlElement read(XMLStreamReader xml, int[] room) throws XMLStreamException {
        XmlElement start = start(xml);
        room[0] -= 1 + start.attributes.size();
        if (room[0] < 0) {
            throw new XMLStreamException("No spreadsheet writes so large a " + start.name);
        }
        List<XmlElement> children = new ArrayList<>(0);
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(read(xml, room));
            } else if (xml.hasText() && event != XMLStreamConstants.COMMENT) {
                text.append(xml.getText());
            }
        }
        return new XmlElement(start.name, start.attributes, children, text.toString());
    }

    /** The start tag at which the reader stands, without reading on. */
    static XmlElement start(XMLStreamReader xml) {
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return new XmlElement(xml.getLocalName(), attributes, List.of(), "");
    }

    /** Returns an attribute of the start tag at which {@code xml} stands, or an empty string. */
    static String getAttribute(XMLStreamReader xml, String name) {
        // A cell has two or three attributes, for which this is quicker than the reader's own lookup.
        for (int i = 0, count = xml.getAttributeCount(); i < count; i++) {
            if (name.equals(xml.getAttributeLocalName(i))) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Moves the reader to the next start tag, and says whether there is one. */
    static boolean advance(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    boolean exists() {
        return !name.isEmpty();
    }

    Stream<XmlElement> all(String child) {
        return children.stream().filter(each -> each.name.equals(child));
    }

    XmlElement child(String child) {
        return all(child).findFirst().orElse(NONE);
    }

    /** An attribute; empty where there is none. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    boolean flag(String attribute, boolean otherwise) {
        String value = get(attribute);
        return value.isEmpty() ? otherwise : value.equals("1") || value.equals("true");
    }

    double number(String attribute, double otherwise) {
        String value = get(attribute);
        return value.isBlank() ? otherwise : Double.parseDouble(value);
    }

    int integer(String attribute, int otherwise) {
        return (int) number(attribute, otherwise);
    }
}
