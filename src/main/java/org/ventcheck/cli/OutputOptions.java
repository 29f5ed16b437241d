package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.Terminal;
import picocli.CommandLine.Option;

/** The format of a report, and where it goes. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, csv, html, xlsx or sarif. Default: by the extension of --out, else text.")
    @Nullable
    Format format;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the report to this file, whole or not at all.")
    @Nullable
    Path file;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "One table: in CSV any sheet of the workbook, such as findings; in text a table of a pack.")
    @Nullable
    String table;

    private boolean packTables;

    /** For a command whose report holds the packs' own tables, which text can show too. */
    OutputOptions withPackTables() {
        packTables = true;
        return this;
    }

    /** Writes a report to a stream. */
    interface Content {
        void writeTo(ReportTarget to) throws IOException;
    }

    /** Writes to standard output or to the file, which must be none of the inputs. */
    void write(ConsoleStreams streams, Collection<Path> inputs, Content content) throws IOException {
        Format chosen = chosen(streams);
        if (file == null) {
            content.writeTo(new ReportTarget(streams.out(), chosen, streams.terminal(), table));
        } else {
            ReportOverwriteGuard.write(
                    file, inputs, out -> content.writeTo(new ReportTarget(out, chosen, Terminal.PLAIN, table)));
        }
    }

    /**
     * The format that the options ask for. A command that works long before it writes asks first.
     *
     * @throws BadInputException if they do not fit together
     */
    Format chosen(ConsoleStreams streams) {
        Format chosen = format != null ? format : file == null ? Format.TEXT : byName(file);
        if (chosen == Format.XLSX && file == null && streams.terminal().attached()) {
            throw new BadInputException(
                    "--format xlsx", "a workbook cannot be shown in a terminal", "add --out report.xlsx");
        }
        if (table != null && chosen != Format.CSV && !(packTables && chosen == Format.TEXT)) {
            throw new BadInputException(
                    "--table",
                    packTables ? "only CSV and text hold a single table" : "only CSV holds a single table",
                    "add --format csv, or leave --table out");
        }
        return chosen;
    }

    private static Format byName(Path file) {
        String name = Location.nameOf(file);
        // Text under such a name would open in no program, or be taken for a facility file.
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(pdf|docx?|odt|xls|xlsm|ods|ya?ml)")) {
            throw new BadInputException(
                    name,
                    "reports do not come in this format",
                    "end the name in .xlsx for a spreadsheet, or in .html for a page that a browser prints to PDF");
        }
        return Format.ofFile(name).orElse(Format.TEXT);
    }
}
