package org.ventcheck.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes lines for a terminal: wrapped, in colour if asked, and with users' text made harmless. */
public final class TerminalWriter {
    private final Writer out;
    private final Terminal terminal;

    /** The emphasis of a paragraph: an ANSI code in a terminal, and a CSS class on a page. */
    public enum Style {
        PLAIN("", ""),
        LEAD("", "lead"),
        NOTICE("", "notice neutral"),
        BOLD("1", "notice neutral"),
        DIM("2", "muted"),
        GOOD("1;32", "notice good"),
        BAD("1;31", "notice bad"),
        DOUBTFUL("1;33", "notice doubt");

        private final String code;
        private final String cssClass;

        Style(String code, String cssClass) {
            this.code = code;
            this.cssClass = cssClass;
        }

        public String getCssClass() {
            return cssClass;
        }
    }

    public TerminalWriter(OutputStream out, Terminal terminal) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        this.terminal = terminal;
    }

    public int width() {
        return terminal.width();
    }

    public void blank() throws IOException {
        out.write('\n');
    }

    /** The line between two files' reports. */
    public void rule() throws IOException {
        blank();
        line("-".repeat(width()), Style.DIM);
    }

    /** One line as it is. */
    public void line(String text, Style style) throws IOException {
        String safe = Terminal.harmless(text).stripTrailing();
        out.write(
                terminal.colour() && !style.code.isEmpty() ? "\u001b[" + style.code + "m" + safe + "\u001b[0m" : safe);
        out.write('\n');
    }

    public void paragraph(int indent, String text) throws IOException {
        paragraph(indent, text, Style.PLAIN);
    }

    public void paragraph(int indent, String text, Style style) throws IOException {
        labelled(" ".repeat(indent), text, style);
    }

    /** A paragraph that hangs from a label. */
    public void labelled(String label, String text, Style style) throws IOException {
        String lead = label;
        for (String line : wrap(Terminal.harmless(text), width() - label.length())) {
            line(lead + line, style);
            lead = " ".repeat(label.length());
        }
    }

    public void flush() throws IOException {
        out.flush();
    }

    /** Breaks at spaces, but not within a number or before its unit sign. A longer word stands on its own line. */
    public static List<String> wrap(String text, int width) {
        if (text.length() <= width) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (text.length() - start > width) {
            int cut = start + Math.max(1, width);
            while (cut > start && !breaksAt(text, cut)) {
                cut--;
            }
            cut = cut > start ? cut : text.indexOf(' ', start + 1);
            if (cut < 0) {
                break;
            }
            lines.add(text.substring(start, cut));
            start = cut + 1;
        }
        lines.add(text.substring(start));
        return lines;
    }

    private static boolean breaksAt(String text, int i) {
        return i + 1 < text.length()
                && text.charAt(i) == ' '
                && !(Character.isDigit(text.charAt(i - 1))
                        && (Character.isDigit(text.charAt(i + 1)) || text.charAt(i + 1) == '%'));
    }
}
