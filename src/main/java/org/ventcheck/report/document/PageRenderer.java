package org.ventcheck.report.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.SpoolFile;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.html.PagePosition;
import org.ventcheck.report.html.Templates;
import org.ventcheck.report.table.Table;

/**
 * Renders sections as a page. An instance streams a batch: with several files, the parts are followed by an index, which
 * the page's script moves to the top.
 */
final class PageRenderer<T> implements ReportWriter<T> {
    private final BatchReport<T> report;
    private final OutputStream out;
    private final PageLayout frame;
    private final Table<T> index;
    private @Nullable T firstResult;
    private @Nullable SpoolFile indexRows;
    private int fileCount;

    PageRenderer(BatchReport<T> report, OutputStream out) {
        this.report = report;
        this.out = out;
        this.frame = report.buildFrame();
        this.index = report.buildIndex();
    }

    /** Writes a whole page. */
    static void render(PageLayout frame, String title, ReportSection body, OutputStream out) throws IOException {
        frame.open(title, false, out);
        renderSection(body, out);
        frame.close(out);
    }

    private static void renderSection(ReportSection section, OutputStream out) throws IOException {
        Templates.render("report/section.jte", Map.of("section", section), out);
    }

    @Override
    public void write(T result) throws IOException {
        if (++fileCount == 1) {
            // The title and the links depend on whether a second result follows.
            firstResult = result;
            return;
        }
        if (indexRows == null) {
            indexRows = new SpoolFile();
            frame.open(frame.kind(), true, out);
            renderIndexedPart(Objects.requireNonNull(firstResult), 1, indexRows);
            firstResult = null;
        }
        renderIndexedPart(result, fileCount, indexRows);
    }

    private void renderIndexedPart(T result, int number, SpoolFile rows) throws IOException {
        PagePosition place = new PagePosition(number, true);
        renderSection(report.buildPagePart(result, place), out);
        Templates.render(
                "report/rows.jte",
                Map.of("cells", index.of(List.of(result)), "sortable", true, "anchor", place.id()),
                rows.out());
    }

    @Override
    public void finish() throws IOException {
        if (firstResult != null) {
            render(
                    frame,
                    report.getPageTitle(firstResult),
                    report.buildPagePart(firstResult, new PagePosition(1, false)),
                    out);
        } else if (indexRows == null) {
            render(frame, frame.kind(), new ReportSection(), out);
        } else {
            try (SpoolFile rows = indexRows) {
                Templates.render(
                        "report/index.jte",
                        Map.of("summary", report.buildPageSummary(fileCount), "cells", index.of(List.of())),
                        out);
                rows.read().transferTo(out);
                out.write("</tbody></table></div></section>\n".getBytes(StandardCharsets.UTF_8));
            }
            frame.close(out);
        }
    }
}
