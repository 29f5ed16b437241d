package org.ventcheck.report.table;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.report.Format;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;

/**
 * All the tables of one command's report.
 *
 * @param main the id of the table that a CSV file holds unless another is asked for
 */
public record TableSet<T>(String title, List<Provenance> provenance, List<Sheet<T>> sheets, String main) {
    /** Starts a workbook of all the tables, or else a CSV file of one. */
    public ReportWriter<T> open(ReportTarget to) throws IOException {
        return to.format() == Format.XLSX
                ? new XlsxWriter<>(to.stream(), this, XlsxWriter.ROWS_IN_A_SHEET)
                : new CsvWriter<>(to.stream(), sheet(to.table() == null ? main : to.table()));
    }

    private Sheet<T> sheet(String id) {
        return sheets.stream()
                .filter(sheet -> sheet.id().equals(Names.fold(id)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--table",
                        "this report has no table " + Names.quote(id),
                        "write one of " + sheets.stream().map(Sheet::id).collect(Collectors.joining(", "))));
    }
}
