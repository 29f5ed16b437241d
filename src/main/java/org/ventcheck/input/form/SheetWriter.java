package org.ventcheck.input.form;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.ConditionalFormattingExpressionRule;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.XmlEscapeHelper;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;

/** One sheet of the workbook, written from the top down in the look that all its sheets share. */
final class SheetWriter {
    /** The first row below the header, counted from 1 as formulas do. */
    static final int FIRST_ROW = 5;

    private static final String INK = "FF17405C";
    private static final String MUTED = "FF5F6B76";
    private static final String ANSWER = "FFFFF8D6";
    private static final String RULE = "FFC9D1D8";
    private static final int BODY = 10;
    private static final int SMALL = 9;
    private static final int LONGEST_TEXT = 32_767;
    private static final int FIRST_SAFE_YEAR = 1901;
    private static final Pattern UNSTORABLE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private final Worksheet sheet;
    private int row;
    private int columns;
    private int[] widths = {};
    private int lines = 1;

    /** A column's heading, the hint above it, and its width in characters. */
    record Heading(String words, String hint, int width) {}

    SheetWriter(Workbook book, String name, String title, String instruction) {
        sheet = book.newWorksheet(name);
        sheet.hideGridLines();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.leftMargin(0.4f);
        sheet.rightMargin(0.4f);
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        put(0, title).bold().fontSize(15).fontColor(INK).set();
        sheet.rowHeight(row++, 26);
        put(0, instruction).fontColor(MUTED).verticalAlignment("top").set();
        sheet.rowHeight(row++, 20);
    }

    /** Writes the hints and the header, and freezes them with the first column. */
    void header(List<Heading> headings) {
        columns = headings.size();
        widths(headings.stream().mapToInt(Heading::width).toArray());
        for (int i = 0; i < columns; i++) {
            wrapped(i, headings.get(i).hint(), SMALL)
                    .fontColor(MUTED)
                    .verticalAlignment("bottom")
                    .set();
        }
        next();
        for (int i = 0; i < columns; i++) {
            ruled(wrapped(i, headings.get(i).words(), BODY + 1))
                    .fontSize(BODY)
                    .bold()
                    .fontColor("FFFFFFFF")
                    .fillColor(INK)
                    .set();
        }
        sheet.repeatRows(row);
        next();
        sheet.freezePane(1, row);
    }

    void widths(int... widths) {
        this.widths = widths.clone();
        columns = widths.length;
        for (int i = 0; i < widths.length; i++) {
            sheet.width(i, widths[i]);
        }
    }

    /** Ends the row, and makes it tall enough, as not every spreadsheet does that on opening a file. */
    void next() {
        sheet.rowHeight(row++, Math.min(Worksheet.MAX_ROW_HEIGHT, 6 + 12.5 * lines));
        lines = 1;
    }

    private StyleSetter wrapped(int column, String text, int fontSize) {
        // A width counts digits of the default font, which are wider than our letters.
        double room = (widths[column] - 2.5) * 11.5 / fontSize;
        lines = Math.max(lines, (int) Math.ceil(text.length() / room));
        return put(column, text)
                .fontSize(fontSize)
                .wrapText(true)
                .horizontalAlignment("left")
                .indent(1);
    }

    /** The row that is being written, counted from 0. */
    int row() {
        return row;
    }

    Worksheet sheet() {
        return sheet;
    }

    /** A row that heads those below it. The column must be one that is not read. */
    void band(String words) {
        for (int i = 0; i < columns; i++) {
            put(i, i == 0 ? words : "")
                    .bold()
                    .fontColor(INK)
                    .fillColor("FFDCE8F0")
                    .verticalAlignment("center")
                    .set();
        }
        sheet.rowHeight(row++, 21);
    }

    void label(int column, String text) {
        ruled(wrapped(column, text, BODY)).set();
    }

    void aside(int column, String text) {
        ruled(wrapped(column, text, SMALL)).fontColor(MUTED).set();
    }

    /** A cell to fill in with text, which stays text even if it looks like a number or a date. */
    void text(int column, String text) {
        ruled(wrapped(column, text, BODY)).fillColor(ANSWER).format("@").set();
    }

    void number(int column, String digits, boolean exact) {
        StyleSetter style = put(column, exact ? "" : digits);
        if (exact) {
            sheet.value(row, column, new BigDecimal(digits));
        }
        ruled(style).fillColor(ANSWER).horizontalAlignment("right").indent(1).set();
    }

    /** An amount under a heading that gives its slot's unit: a number if it is in that unit, else as it was typed. */
    void amount(int column, String text, FormField field) {
        AmountCells split = AmountCells.of(text, field);
        boolean bare = split.isNumber()
                && split.unit().equals(field.unit())
                && split.uncertainty().isEmpty();
        number(column, bare ? split.value() : text, bare);
    }

    void date(int column, String text) {
        StyleSetter style = ruled(wrapped(column, text, BODY)).fillColor(ANSWER);
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.getYear() >= FIRST_SAFE_YEAR && date.getYear() <= 9999) {
                sheet.value(row, column, date);
            }
            style.format("yyyy-mm-dd").set();
        } catch (DateTimeParseException e) {
            style.format(text.isEmpty() ? "yyyy-mm-dd" : "@").set();
        }
    }

    /** Greys the rows below the header, in some columns, where a formula written for the first of them holds. */
    void greyWhere(String formula, int left, int right) {
        if (row >= FIRST_ROW) {
            sheet.range(FIRST_ROW - 1, left, row - 1, right)
                    .style()
                    .fillColor("FFDDDFE2")
                    .set(new ConditionalFormattingExpressionRule(XmlEscapeHelper.escape(formula), true));
        }
    }

    private static StyleSetter ruled(StyleSetter style) {
        return style.borderStyle("thin").borderColor(RULE).verticalAlignment("center");
    }

    private StyleSetter put(int column, String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new BadInputException(
                    "the workbook",
                    "the text " + Names.quote(text) + " is longer than the " + LONGEST_TEXT + " characters of a cell",
                    "shorten it, or choose another format");
        }
        if (!text.isEmpty()) {
            sheet.value(
                    row,
                    column,
                    UNSTORABLE
                            .matcher(text)
                            .replaceAll(found -> String.format(
                                    Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
        }
        return sheet.style(row, column).fontName("Arial").fontSize(BODY);
    }
}
