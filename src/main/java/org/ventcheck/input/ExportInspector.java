package org.ventcheck.input;

import java.io.InputStream;
import org.apache.commons.io.function.IOSupplier;
import org.ventcheck.input.series.CsvExport;
import org.ventcheck.input.series.ExportPreview;
import org.ventcheck.input.series.WorkbookExport;
import org.ventcheck.problem.Location;

/** Looks into the exports that a facility file may name. */
public final class ExportInspector {
    private ExportInspector() {}

    /** The start of one. {@code sheet} and {@code column} are empty, and {@code headerLine} is 0, while none is chosen. */
    public static ExportPreview preview(
            Attachments attachments, String file, String sheet, String column, int headerLine) {
        Location where = Location.wholeFile(file);
        String name = FileReferences.path(file, where);
        IOSupplier<InputStream> opener = () -> attachments.open(name, where);
        return SeriesReader.isWorkbook(name)
                ? ExportPreview.of(new WorkbookExport(name, sheet, opener, row -> {}), column, headerLine)
                : ExportPreview.of(new CsvExport(name, opener), column, headerLine);
    }

    /** The start of one, on its first sheet that has dates if there is such a sheet. */
    public static ExportPreview firstDated(Attachments attachments, String file) {
        ExportPreview first = preview(attachments, file, "", "", 0);
        return first.isDated()
                ? first
                : first.sheets().stream()
                        .skip(1)
                        .map(sheet -> preview(attachments, file, sheet, "", 0))
                        .filter(ExportPreview::isDated)
                        .findFirst()
                        .orElse(first);
    }
}
