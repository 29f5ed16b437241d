package org.ventcheck.report.document;

import java.io.IOException;
import java.io.OutputStream;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.json.JsonRenderer;

/** A short output that has only a text and a JSON form, such as a listing. */
public record PlainReport(ReportSection text, Object json) {
    public void write(OutputStream out, Terminal terminal, boolean asJson) throws IOException {
        if (asJson) {
            JsonRenderer.renderReport(json, out);
        } else {
            TextRenderer.render(text, new TerminalWriter(out, terminal));
        }
    }
}
