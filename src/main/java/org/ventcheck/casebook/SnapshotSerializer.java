package org.ventcheck.casebook;

import java.util.List;

/** Renders the reports that a closed year stores. The formats are in a higher layer than the casebook. */
public interface SnapshotSerializer {
    /** The report that a replay compares. */
    String JSON = "report.json";

    List<String> FILE_NAMES = List.of(JSON, "report.html", "tables.xlsx");

    /** Renders {@code status} as {@code fileName}, which is one of {@link #FILE_NAMES}. */
    byte[] render(CasebookStatus status, String fileName);
}
