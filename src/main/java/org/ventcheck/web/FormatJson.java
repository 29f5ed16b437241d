package org.ventcheck.web;

import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.problem.Names;
import org.ventcheck.report.Format;

/** A format that a page offers for download. */
record FormatJson(String id, String title, String extension) {
    static final List<FormatJson> ALL = Stream.of(
                    Format.HTML, Format.XLSX, Format.CSV, Format.JSON, Format.TEXT, Format.SARIF)
            .map(format ->
                    new FormatJson(format.id(), format == Format.TEXT ? "Text" : format.name(), format.extension()))
            .toList();

    /** SARIF locates findings on a file's lines, which an impact study lacks. */
    static final List<FormatJson> FOR_IMPACT = ALL.subList(0, ALL.size() - 1);

    static Format parse(String id, List<FormatJson> offered) {
        return offered.stream()
                .filter(format -> format.id().equals(id))
                .findFirst()
                .flatMap(format -> Format.ofFile("." + format.extension()))
                .orElseThrow(() -> HttpErrors.badRequest("this report has no format " + Names.quote(id)));
    }
}
