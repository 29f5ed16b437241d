package org.ventcheck.report.document;

import java.io.IOException;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.table.TableSet;

/**
 * The output of a command, in every format. A command extends {@link SingleReport} or {@link BatchReport}. Only the methods
 * for the requested format are called, so no other format's library is loaded.
 *
 * @param <T> the type of the command's results
 */
public abstract class Report<T> {
    Report() {}

    /** Builds the page's header and footer. */
    protected abstract PageLayout buildFrame();

    /** Builds the tables for CSV and workbooks. */
    public abstract TableSet<T> buildBook();

    /** Opens a SARIF log. By default, a report has none. */
    protected ReportWriter<T> openSarif(ReportTarget output) throws IOException {
        throw Format.noSarif("this report");
    }

    abstract ReportWriter<T> openText(ReportTarget output);

    abstract ReportWriter<T> openPage(ReportTarget output);

    abstract ReportWriter<T> openJson(ReportTarget output) throws IOException;

    /** Opens the renderer for {@code output.format()}. */
    public final ReportWriter<T> open(ReportTarget output) throws IOException {
        return switch (output.format()) {
            case TEXT -> openText(output);
            case HTML -> openPage(output);
            case JSON -> openJson(output);
            case CSV, XLSX -> buildBook().open(output);
            case SARIF -> openSarif(output);
        };
    }
}
