package org.ventcheck.cli;

import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.report.Format;
import org.ventcheck.report.check.PackTables;
import picocli.CommandLine.Option;

/** Enables the method's on-request tables if the report shows one. */
final class TablesOption {
    @Option(
            names = "--all-tables",
            description = "Show every table of the packs in text and on a page, as JSON and workbooks do.")
    boolean allTables;

    Checker applyTo(Checker checker, Format format, @Nullable String table) {
        return checker.withTables(allTables || PackTables.showsOnRequestTables(checker.basis(), format, table));
    }
}
