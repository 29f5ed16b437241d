package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.IntegrityCheckResult;
import org.ventcheck.casebook.ReplayResult;
import org.ventcheck.casebook.RuleTrust;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.CorruptCasebookException;
import org.ventcheck.problem.Location;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.casebook.ExportDirectoryWriter;
import org.ventcheck.report.casebook.LogReport;
import org.ventcheck.report.casebook.ReplayReport;
import org.ventcheck.report.casebook.StatusReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that only look at a casebook. */
final class CasebookQueryCommands {
    private CasebookQueryCommands() {}

    @Command(
            name = "status",
            description = "Show the fleet's report, with each finding's state, who has not filed and what is overdue.",
            footer = "%nExample:%n  ventcheck casebook status --year 2024 --facility rondo")
    static final class ShowStatus extends CasebookSubcommand {
        @Option(names = "--year", paramLabel = "YEAR", description = "One reporting year. Default: all.")
        @Nullable
        Integer year;

        @Option(names = "--facility", paramLabel = "ID", description = "One facility. Default: all.")
        @Nullable
        String facility;

        @Option(
                names = "--on",
                paramLabel = "DATE",
                converter = DateConverter.class,
                description = "The day by which an answer is overdue or not. Default: today.")
        @Nullable
        LocalDate on;

        @Mixin
        GwpOption gwp = new GwpOption();

        @Mixin
        FailOnOption failOn = new FailOnOption();

        @Mixin
        OutputOptions output = new OutputOptions().withPackTables();

        @Override
        int run(Casebook book) throws IOException {
            output.chosen(streams);
            CasebookStatus status = book.withGwp(gwp.set).status(year, facility, on == null ? AuditStamp.today() : on);
            output.write(streams, List.of(file), to -> StatusReport.write(status, to));
            return failOn.exitCode(status.fleet()::hasFindingAt);
        }
    }

    @Command(
            name = "replay",
            description = "Calculate a closed year again from the book alone, and compare it with the frozen report.",
            footer = "%nIt exits with 1 if anything differs.%n%nExample:%n  ventcheck casebook replay 2024")
    static final class Recalculate extends CasebookSubcommand {
        @Parameters(paramLabel = "YEAR", description = "The reporting year.")
        int year;

        @Mixin
        OutputOptions output = new OutputOptions();

        /** A replay is to give the same answer on any computer, so it does not rest on what this one remembers. */
        @Override
        RuleTrust getDefaultTrust() {
            return RuleTrust.INSTALLED;
        }

        @Override
        int run(Casebook book) throws IOException {
            output.chosen(streams);
            ReplayResult replay = book.replay(year, StatusReport::freeze);
            output.write(streams, List.of(file), new ReplayReport(replay)::write);
            return replay.mismatches().isEmpty() ? ExitCode.OK : ExitCode.DOES_NOT_CONFORM;
        }
    }

    @Command(
            name = "log",
            description = "List the book's entries: who did what, when and why.",
            footer = "%nExample:%n  ventcheck casebook log --facility rondo")
    static final class Log extends CasebookSubcommand {
        @Option(names = "--year", paramLabel = "YEAR", description = "Only the entries on one reporting year.")
        @Nullable
        Integer year;

        @Option(names = "--facility", paramLabel = "ID", description = "Only the entries on one facility.")
        @Nullable
        String facility;

        @Mixin
        OutputOptions output = new OutputOptions();

        @Override
        int run(Casebook book) throws IOException {
            List<EventEnvelope<? extends Event>> entries = book.log().stream()
                    .filter(entry -> entry.event().bearsOn(year, facility))
                    .toList();
            output.write(streams, List.of(file), new LogReport(entries)::write);
            return ExitCode.OK;
        }
    }

    @Command(
            name = "verify",
            description = "Check that nothing in the book has been changed.",
            footer = "%nIt exits with 1 if something has.%n%nExample:%n  ventcheck casebook verify")
    static final class Verify extends CasebookSubcommand {
        @Option(names = "--head", paramLabel = "HASH", description = "A hash that close printed, and you filed.")
        @Nullable
        String head;

        @Override
        int run(Casebook book) throws IOException {
            TerminalWriter out = streams.text();
            try {
                IntegrityCheckResult verified = book.verify(head);
                out.paragraph(0, LogReport.verified(verified), TerminalWriter.Style.GOOD);
                out.line("The chain ends in " + verified.head(), TerminalWriter.Style.PLAIN);
                return ExitCode.OK;
            } catch (CorruptCasebookException e) {
                out.line("The book does not verify: " + e.getMessage() + ".", TerminalWriter.Style.BAD);
                return ExitCode.DOES_NOT_CONFORM;
            } finally {
                out.flush();
            }
        }
    }

    @Command(
            name = "export",
            description = "Write the book out as plain files.",
            footer = "%nExample:%n  ventcheck casebook export archive")
    static final class Export extends CasebookSubcommand {
        @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
        Path folder = Path.of("");

        @Override
        int run(Casebook book) throws IOException {
            int files = ExportDirectoryWriter.write(book, folder);
            TerminalWriter out = streams.text();
            out.paragraph(
                    0,
                    "Wrote " + ReportFormatters.count(files, "file") + " to " + Location.nameOf(folder)
                            + ". README.txt there says what each folder holds.");
            out.flush();
            return ExitCode.OK;
        }
    }
}
