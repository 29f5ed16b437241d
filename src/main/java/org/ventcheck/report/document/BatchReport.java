package org.ventcheck.report.document;

import java.io.IOException;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.html.PagePosition;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.json.JsonRenderer;
import org.ventcheck.report.table.Table;

/**
 * A report with a part for each file. Each part is written when its result arrives, so memory does not grow with the batch.
 * An instance writes one report, and may accumulate counts while it builds the parts.
 */
public abstract class BatchReport<T> extends Report<T> {
    /** Builds one file's part of the text report. */
    protected abstract ReportSection buildPart(T result);

    /** Builds the end of the text report. */
    protected ReportSection buildTextSummary(int fileCount) {
        return new ReportSection();
    }

    /** Builds one file's part of the page. */
    protected abstract ReportSection buildPagePart(T result, PagePosition place);

    /** Returns the title of a page whose only file is {@code result}. */
    protected abstract String getPageTitle(T result);

    /** Builds what precedes the index of a page with several files. */
    protected abstract ReportSection buildPageSummary(int fileCount);

    /** Builds the columns of that index. The first cell of each row links to the file's part. */
    protected abstract Table<T> buildIndex();

    /** Builds the JSON keys between {@code format} and {@code facilities}. */
    protected abstract Object buildJsonHeader();

    /** Builds one element of {@code facilities}. */
    protected abstract Object buildJson(T result);

    /** Builds the JSON keys after {@code facilities}. */
    protected Object buildJsonTrailer() {
        return new JsonObject();
    }

    @Override
    final ReportWriter<T> openText(ReportTarget output) {
        TerminalWriter out = output.text();
        return new ReportWriter<>() {
            private int fileCount;

            @Override
            public void write(T result) throws IOException {
                if (fileCount++ > 0) {
                    out.rule();
                }
                TextRenderer.render(buildPart(result), out);
            }

            @Override
            public void finish() throws IOException {
                TextRenderer.render(buildTextSummary(fileCount), out);
            }
        };
    }

    @Override
    final ReportWriter<T> openPage(ReportTarget output) {
        return new PageRenderer<>(this, output.stream());
    }

    @Override
    final ReportWriter<T> openJson(ReportTarget output) throws IOException {
        return JsonRenderer.openBatch(buildJsonHeader(), this::buildJson, this::buildJsonTrailer, output.stream());
    }
}
