package org.ventcheck.report.document;

import java.io.IOException;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.json.JsonRenderer;

/** A report of one result that is complete before it is written. */
public abstract class SingleReport<T> extends Report<T> {
    protected final T result;

    protected SingleReport(T result) {
        this.result = result;
    }

    /** Builds the content of the text report. */
    public abstract ReportSection buildBody();

    /** Builds the content of the page; by default the same as in text. */
    protected ReportSection buildPageBody() {
        return buildBody();
    }

    /** Returns the page's title; by default the heading of {@code body}. */
    protected String getPageTitle(ReportSection body) {
        return body.getHeading();
    }

    /** Builds the record or {@code JsonObject} whose keys follow {@code format}. */
    protected abstract Object buildJson();

    public final void write(ReportTarget output) throws IOException {
        open(output).writeOnly(result);
    }

    @Override
    final ReportWriter<T> openText(ReportTarget output) {
        return ignored -> TextRenderer.render(buildBody(), output.text());
    }

    @Override
    final ReportWriter<T> openPage(ReportTarget output) {
        return ignored -> {
            ReportSection body = buildPageBody();
            PageRenderer.render(buildFrame(), getPageTitle(body), body, output.stream());
        };
    }

    @Override
    final ReportWriter<T> openJson(ReportTarget output) {
        return ignored -> JsonRenderer.renderReport(buildJson(), output.stream());
    }
}
