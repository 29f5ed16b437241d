package org.ventcheck.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.WorkbookPostProcessor;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.SpoolFile;
import org.ventcheck.report.Terminal;

/** A workbook with a sheet for each table, and a last one that says what they hold and rest on. */
final class XlsxWriter<T> implements ReportWriter<T> {
    /** What Excel can hold, less the header. A longer table goes on in a further sheet. */
    static final int ROWS_IN_A_SHEET = 1_048_575;

    private static final int LONGEST_TEXT = 32_767;
    private static final String FONT = "Arial";
    private static final int PRINT_PERCENT = 65;
    private static final int ROWS_IN_MEMORY = 500;
    /** Columns wider than this hold sentences, which wrap. */
    private static final int PROSE = 40;
    /** The rows that wrap. Each one's height is held in memory until its sheet ends. */
    private static final int WRAPPED_ROWS = 20_000;

    private static final int PADDING = 4;
    private static final int LINE_HEIGHT = 13;
    /** Excel reads {@code _x001B_} as a character unless its underscore is written so too. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final OutputStream out;
    private final TableSet<T> book;
    private final int rowsInASheet;
    private final List<RowSpool> held = new ArrayList<>();

    XlsxWriter(OutputStream out, TableSet<T> book, int rowsInASheet) throws IOException {
        this.out = out;
        this.book = book;
        this.rowsInASheet = rowsInASheet;
        for (Sheet<T> sheet : book.sheets()) {
            held.add(new RowSpool(sheet.columns().size()));
        }
    }

    @Override
    public void write(T result) throws IOException {
        for (int s = 0; s < held.size(); s++) {
            book.sheets().get(s).each(result, held.get(s)::add);
        }
    }

    @Override
    public void finish() throws IOException {
        try (SpoolFile draft = new SpoolFile()) {
            Workbook workbook = new Workbook(draft.out(), "Ventcheck", null);
            workbook.setCompressionLevel(1);
            workbook.properties().setTitle(book.title());
            for (int s = 0; s < held.size(); s++) {
                table(workbook, book.sheets().get(s), held.get(s));
            }
            about(workbook);
            workbook.finish();
            WorkbookPostProcessor.copy(draft.channel(), out);
        } finally {
            for (RowSpool rows : held) {
                rows.close();
            }
        }
    }

    private void table(Workbook workbook, Sheet<T> table, RowSpool rows) throws IOException {
        List<Column> columns = table.columns();
        for (int part = 1; part == 1 || rows.hasNext(); part++) {
            Worksheet sheet = start(workbook, part == 1 ? table.name() : table.name() + " " + part, columns);
            int r = 0;
            while (r < rowsInASheet && rows.hasNext()) {
                r++;
                if (r % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                }
                row(sheet, r, columns, rows.next());
            }
            sheet.setAutoFilter(0, 0, r, columns.size() - 1);
            sheet.finish();
        }
    }

    private void about(Workbook workbook) throws IOException {
        List<Column> columns = List.of(
                new Column("Item", "", Column.Kind.TEXT, 22),
                new Column(book.title(), "", Column.Kind.TEXT, 80),
                new Column("SHA-256", "", Column.Kind.TEXT, 70));
        List<Provenance> lines = new ArrayList<>(book.provenance());
        book.sheets().forEach(table -> lines.add(new Provenance("Sheet " + table.name(), table.about(), "")));
        lines.add(new Provenance(
                "Figures",
                "An empty cell has no figure; it is not zero. Figures are shown rounded and stored whole.",
                ""));
        Worksheet sheet = start(workbook, "About", columns);
        int r = 1;
        for (Provenance line : lines) {
            row(sheet, r++, columns, Arrays.<@Nullable Object>asList(line.label(), line.text(), line.sha256()));
        }
        sheet.finish();
    }

    private static Worksheet start(Workbook workbook, String name, List<Column> columns) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.freezePane(1, 1);
        sheet.repeatRows(0);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.pageScale(PRINT_PERCENT);
        sheet.rowHeight(0, 42);
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            sheet.width(c, column.width() + PADDING);
            sheet.inlineString(0, c, text(column.header()));
            style(sheet, 0, c, column)
                    .bold()
                    .fontColor("FFFFFFFF")
                    .fillColor("FF134F6B")
                    .wrapText(true)
                    .set();
        }
        return sheet;
    }

    private static void row(Worksheet sheet, int r, List<Column> columns, List<@Nullable Object> cells) {
        int lines = 1;
        for (int c = 0; c < columns.size(); c++) {
            Column column = columns.get(c);
            Object cell = cells.get(c);
            if (cell instanceof Double number) {
                sheet.value(r, c, Column.exact(number));
                style(sheet, r, c, column)
                        .format(column.kind() == Column.Kind.WHOLE ? "0" : decimals(number))
                        .set();
            } else if (cell instanceof String text && !text.isEmpty()) {
                sheet.inlineString(r, c, text(text));
                boolean wraps = column.width() >= PROSE && r <= WRAPPED_ROWS;
                lines = Math.max(lines, wraps ? 1 + (text.length() - 1) / (column.width() + PADDING) : 1);
                // Formatted as text, a cell does not turn into a formula even when someone edits it.
                style(sheet, r, c, column)
                        .format(isFormulaLike(text) ? "@" : "General")
                        .wrapText(wraps)
                        .set();
            }
        }
        // LibreOffice does not fit a row to its text on opening, and would draw it over the next.
        if (lines > 1) {
            sheet.rowHeight(r, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_HEIGHT * lines + 2));
        }
    }

    /** The indent keeps a column of numbers apart from the text that follows it. */
    private static StyleSetter style(Worksheet sheet, int r, int c, Column column) {
        return sheet.style(r, c)
                .fontName(FONT)
                .fontSize(10)
                .verticalAlignment("top")
                .horizontalAlignment(column.kind() == Column.Kind.TEXT ? "left" : "right")
                .indent(column.kind() == Column.Kind.TEXT ? 1 : 0);
    }

    /** A trace is not shown as zero. */
    private static String decimals(double number) {
        return number != 0 && Math.abs(number) < 0.005 ? "0.00E+00" : "#,##0.00";
    }

    private static boolean isFormulaLike(String text) {
        return "=+-@".indexOf(text.charAt(0)) >= 0;
    }

    private static String text(String text) {
        String safe = ESCAPE.matcher(Terminal.harmless(text)).replaceAll("_x005F_");
        return ReportFormatters.clip(safe, LONGEST_TEXT);
    }
}
