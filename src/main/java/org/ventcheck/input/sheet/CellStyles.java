package org.ventcheck.input.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** What a workbook's styles do to the sight of a value. */
final class CellStyles {
    private static final String WHITE = "FFFFFF";
    private static final String BLACK = "000000";
    /** Excel keeps some 250. Each one that is used is held in its parsed form. */
    private static final int MOST_FORMATS = 10_000;

    private static final Style PLAIN = new Style(CellFormat.GENERAL, Font.of(XmlElement.NONE), WHITE);

    private final Map<Integer, String> codes = new HashMap<>();
    private final Map<String, CellFormat> formats = new HashMap<>();
    private final List<Font> fonts = new ArrayList<>();
    private final List<String> fills = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();
    private final List<Overlay> overlays = new ArrayList<>();

    /** A font, of a cell or of a part of its text. The colour is empty where it is left to the spreadsheet. */
    record Font(boolean struck, String colour) {
        static Font of(XmlElement font) {
            XmlElement strike = font.child("strike");
            return new Font(strike.exists() && strike.flag("val", true), colourOf(font.child("color")));
        }
    }

    /** A cell's own style. */
    record Style(CellFormat format, Font font, String fill) {}

    /** What a conditional format lays over a cell's own style. The fill is empty where it leaves that alone. */
    record Overlay(@Nullable CellFormat format, Font font, String fill) {
        boolean matters() {
            return format != null || font.struck() || !font.colour().isEmpty();
        }
    }

    /** Reads the part that holds the styles. */
    void read(XMLStreamReader xml) throws XMLStreamException {
        boolean ofCells = false;
        while (XmlElement.advance(xml)) {
            switch (xml.getLocalName()) {
                case "cellXfs" -> ofCells = true;
                case "cellStyleXfs" -> ofCells = false;
                case "numFmt" -> {
                    XmlElement format = XmlElement.start(xml);
                    codes.put(format.integer("numFmtId", -1), format.get("formatCode"));
                }
                case "font" -> fonts.add(Font.of(XmlElement.read(xml)));
                case "fill" -> fills.add(fill(XmlElement.read(xml)));
                case "dxf" -> overlays.add(overlay(XmlElement.read(xml)));
                case "xf" -> {
                    if (ofCells) {
                        styles.add(style(XmlElement.start(xml)));
                    }
                }
                default -> {}
            }
        }
    }

    Style style(int index) {
        return at(styles, index, PLAIN);
    }

    private Style style(XmlElement xf) throws XMLStreamException {
        int id = xf.integer("numFmtId", 0);
        return new Style(
                format(codes.getOrDefault(id, CellFormat.builtIn(id))),
                at(fonts, xf.integer("fontId", 0), PLAIN.font()),
                at(fills, xf.integer("fillId", 0), WHITE));
    }

    Overlay overlay(int index) {
        return at(overlays, index, new Overlay(null, PLAIN.font(), ""));
    }

    Overlay overlay(XmlElement dxf) throws XMLStreamException {
        CellFormat format = format(dxf.child("numFmt").get("formatCode"));
        return new Overlay(
                format.isGeneral() ? null : format,
                Font.of(dxf.child("font")),
                colourOf(dxf.child("fill").child("patternFill").child("bgColor")));
    }

    private CellFormat format(String code) throws XMLStreamException {
        if (formats.size() > MOST_FORMATS) {
            throw new XMLStreamException("No spreadsheet keeps so many number formats");
        }
        return formats.computeIfAbsent(code, CellFormat::new);
    }

    private static <T> T at(List<T> list, int index, T otherwise) {
        return index >= 0 && index < list.size() ? list.get(index) : otherwise;
    }

    /** The colour behind a cell's text, or a word that no font's colour equals. */
    private static String fill(XmlElement fill) {
        XmlElement pattern = fill.child("patternFill");
        String type = pattern.get("patternType");
        if (type.equals("solid")) {
            String colour = colourOf(pattern.child("fgColor"));
            return colour.isEmpty() ? "automatic" : colour;
        }
        return fill.child("gradientFill").exists() || !type.matches("|none") ? "patterned" : WHITE;
    }

    /** A colour in a spelling that is the same for the same colour, as far as that can be told without the theme. */
    private static String colourOf(XmlElement colour) {
        String rgb = colour.get("rgb").toUpperCase(Locale.ROOT);
        String name = rgb.length() >= WHITE.length()
                ? rgb.substring(rgb.length() - WHITE.length())
                : colour.get("theme") + "/" + colour.get("indexed");
        String known = switch (name) {
            case "0/", "/1", "/9" -> WHITE;
            case "1/", "/0", "/8" -> BLACK;
            case "/", "/64" -> "";
            default -> name;
        };
        return colour.number("tint", 0) == 0 ? known : known + colour.get("tint");
    }
}
