package org.ventcheck.report;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a report goes, and in what form.
 *
 * @param table the one table that is asked for; null for the whole report, or in CSV for its main table
 */
public record ReportTarget(
        OutputStream stream,
        Format format,
        Terminal terminal,
        @Nullable String table) {
    /** A whole report, for a file or another program. */
    public ReportTarget(OutputStream stream, Format format) {
        this(stream, format, Terminal.PLAIN, null);
    }

    public TerminalWriter text() {
        return new TerminalWriter(stream, terminal);
    }
}
