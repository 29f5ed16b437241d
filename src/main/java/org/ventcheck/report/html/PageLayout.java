package org.ventcheck.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.ventcheck.report.Provenance;

/**
 * What stands before and after every report.
 *
 * @param kind such as {@code Check report}
 * @param rules the packs in a few words
 * @param notice what the reader must know before all else; empty if nothing
 */
public record PageLayout(String kind, String rules, List<Provenance> provenance, String notice) {
    public PageLayout(String kind, String rules, List<Provenance> provenance) {
        this(kind, rules, provenance, "");
    }

    public void open(String title, boolean listFollows, OutputStream out) throws IOException {
        Templates.render(
                "report/head.jte",
                Map.of("title", title, "kind", kind, "rules", rules, "listFollows", listFollows, "notice", notice),
                out);
    }

    public void close(OutputStream out) throws IOException {
        Templates.render("report/foot.jte", Map.of("provenance", provenance), out);
    }
}
