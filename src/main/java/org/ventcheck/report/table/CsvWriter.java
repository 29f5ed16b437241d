package org.ventcheck.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.Terminal;

/** One table as RFC 4180 text in UTF-8, written as its rows come. */
final class CsvWriter<T> implements ReportWriter<T> {
    /** Where a spreadsheet would start a formula: at the start, or after the semicolon that many locales split at. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*+[=+\\-@＝＋－＠])");

    private final de.siegmar.fastcsv.writer.CsvWriter csv;
    private final Sheet<T> sheet;

    CsvWriter(OutputStream out, Sheet<T> sheet) {
        this.csv = de.siegmar.fastcsv.writer.CsvWriter.builder().build(out, StandardCharsets.UTF_8);
        this.sheet = sheet;
        csv.writeRecord(sheet.columns().stream()
                .map(column -> formatCell(column.header()))
                .toList());
    }

    @Override
    public void write(T result) throws IOException {
        sheet.each(
                result,
                row -> csv.writeRecord(row.stream().map(CsvWriter::formatCell).toList()));
        csv.flush();
    }

    private static String formatCell(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Column.exact(number).toPlainString();
        }
        return cell == null
                ? ""
                : FORMULA.matcher(Terminal.harmless(cell.toString())).replaceAll("$1'");
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
