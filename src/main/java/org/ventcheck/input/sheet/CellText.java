package org.ventcheck.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.input.sheet.CellStyles.Font;
import org.ventcheck.problem.Whitespace;

/**
 * A cell's text, parts of which may have fonts of their own.
 *
 * @param fonts those of the parts that have one
 * @param inherits whether some part is in the cell's font
 */
record CellText(String text, List<Font> fonts, boolean inherits) {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ORDINAL = Pattern.compile("(st|nd|rd|th)\\h*");
    private static final String LEVEL = "0123456789+-−";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";
    private static final int MOST_FONTS = 16;

    static CellText plain(String text) {
        return new CellText(unescaped(text), List.of(), true);
    }

    /** Reads a shared or an inline string. Its phonetic guides are no part of it. */
    static CellText of(XmlElement string) {
        StringBuilder text = new StringBuilder();
        List<Font> fonts = new ArrayList<>(0);
        boolean inherits = false;
        for (XmlElement part : string.children()) {
            String words = unescaped(part.name().equals("t") ? part.text() : "");
            XmlElement font = part.child("rPr");
            if (part.name().equals("r")) {
                words = unescaped(part.child("t").text());
            }
            boolean blank = Whitespace.strip(words).isEmpty();
            inherits |= !blank && !font.exists();
            if (!blank && font.exists() && fonts.size() < MOST_FONTS && !fonts.contains(Font.of(font))) {
                fonts.add(Font.of(font));
            }
            String shift = font.child("vertAlign").get("val");
            boolean shifted = !blank && (shift.equals("superscript") || shift.equals("subscript"));
            text.append(shifted && besideNumber(text) ? setApart(words, shift.equals("superscript")) : words);
        }
        return new CellText(text.toString(), List.copyOf(fonts), inherits);
    }

    /** Whether what comes next would join a number, or begin one. The 3 of Sm³ and the 4 of CH₄ do neither. */
    private static boolean besideNumber(StringBuilder before) {
        int last = before.length() - 1;
        for (int skipped = 0; last >= 0 && skipped < 3 && !Character.isLetterOrDigit(before.charAt(last)); skipped++) {
            last--;
        }
        return last < 0 || !Character.isLetter(before.charAt(last));
    }

    private static String setApart(String words, boolean raised) {
        if (ORDINAL.matcher(words).matches()) {
            return words;
        }
        if (raised && words.equals("o")) {
            return "°";
        }
        if (!raised || !words.chars().allMatch(c -> LEVEL.indexOf(c) >= 0)) {
            return "^" + words;
        }
        StringBuilder marks = new StringBuilder();
        words.chars().forEach(c -> marks.append(RAISED.charAt(LEVEL.indexOf(c))));
        return marks.toString();
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** The fonts that the text is shown in, in a cell of the given font. */
    List<Font> fontsIn(Font cell) {
        List<Font> all = new ArrayList<>(fonts);
        if (inherits) {
            all.add(cell);
        }
        return all;
    }
}
