package org.ventcheck.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.CommitResult;
import org.ventcheck.casebook.DecisionRequest;
import org.ventcheck.casebook.UnresolvedFindingsException;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.casebook.LogReport;
import org.ventcheck.report.casebook.StatusReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that adds to a casebook, and shows what it added. The short ones stand here. */
abstract class CasebookWriteCommand extends CasebookSubcommand {
    @Mixin
    AuditOptions auditOptions = new AuditOptions();

    abstract CommitResult write(Casebook book, AuditStamp stamp);

    @Override
    int run(Casebook book) throws IOException {
        CommitResult result = write(book, auditOptions.toStamp());
        streams.report(result.problems());
        LogReport.added(result, streams.text());
        return result.problems().isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
    }

    @Command(
            name = "decide",
            description = "Record a question, an answer or a decision on findings.",
            footer = "%nOnly an accepted finding stops counting. To undo a decision, decide again.%n%nExample:%n"
                    + "  ventcheck casebook decide 3f9a1c07b2de --as accepted --reason \"New flare line\"")
    static final class Decide extends CasebookWriteCommand {
        /** The states that an officer can give. */
        enum As {
            ASKED,
            ANSWERED,
            ACCEPTED,
            REJECTED,
            OPEN
        }

        @Parameters(paramLabel = "KEY", arity = "1..*", description = "Findings' keys, as status shows them.")
        List<String> keys = new ArrayList<>();

        @Option(
                names = "--as",
                paramLabel = "STATE",
                required = true,
                description = "asked, answered, accepted, rejected or open.")
        As state = As.OPEN;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, or what was said.")
        String reason = "";

        @Option(
                names = "--due",
                paramLabel = "DATE",
                converter = DateConverter.class,
                description = "The day by which an answer is asked for.")
        @Nullable
        LocalDate due;

        @Override
        CommitResult write(Casebook book, AuditStamp stamp) {
            return book.decide(new DecisionRequest(keys, FindingState.valueOf(state.name()), reason, due, null), stamp);
        }
    }

    @Command(
            name = "approve",
            description = "Approve a facility's own method for a source type.",
            footer = "%nExample:%n  ventcheck casebook approve APP-2024-011 --facility rondo"
                    + " \\%n    --type seal-oil-holding-tank --from 2024 --until 2026")
    static final class Approve extends CasebookWriteCommand {
        @Parameters(paramLabel = "REF", description = "The reference that the operator is to cite.")
        String ref = "";

        @Option(names = "--facility", paramLabel = "ID", required = true, description = "The facility.")
        String facility = "";

        @Option(names = "--type", paramLabel = "TYPE", required = true, description = "The source type.")
        String type = "";

        @Option(names = "--source", paramLabel = "ID", description = "One source. Default: all of the type.")
        String source = "";

        @Option(names = "--from", paramLabel = "YEAR", description = "The first reporting year. Default: no limit.")
        String from = "";

        @Option(names = "--until", paramLabel = "YEAR", description = "The last reporting year. Default: no limit.")
        String until = "";

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why it is granted.")
        String reason = "";

        @Override
        CommitResult write(Casebook book, AuditStamp stamp) {
            Map<String, String> terms = Map.ofEntries(
                    Map.entry("ref", ref),
                    Map.entry("facility", facility),
                    Map.entry("type", type),
                    Map.entry("source", source),
                    Map.entry("from", from),
                    Map.entry("until", until),
                    Map.entry("note", reason));
            return book.approve(terms, stamp);
        }
    }

    @Command(
            name = "withdraw",
            description = "Take back an approval, a register's waiver, a settlement or a file.",
            footer = "%nExamples:%n  ventcheck casebook withdraw APP-2024-011 --reason \"The meter has been removed\""
                    + "%n  ventcheck casebook withdraw --entry 42 --reason \"Sent twice\"")
    static final class Withdraw extends CasebookWriteCommand {
        @Parameters(paramLabel = "REF", arity = "0..1", description = "An approval's reference.")
        @Nullable
        String ref;

        @Option(names = "--entry", paramLabel = "N", description = "In place of REF: an entry's number in the log.")
        @Nullable
        Long entry;

        @Option(names = "--facility", paramLabel = "ID", description = "The facility, if several have the reference.")
        @Nullable
        String facility;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why.")
        String reason = "";

        @Override
        CommitResult write(Casebook book, AuditStamp stamp) {
            if (ref != null && entry == null) {
                return book.withdraw(ref, facility, reason, stamp);
            } else if (ref == null && entry != null) {
                return book.withdraw(entry, reason, stamp);
            }
            throw new BadInputException(
                    "withdraw", "it takes back one thing at a time", "give either an approval's reference or --entry");
        }
    }

    @Command(
            name = "settle",
            description = "Choose whose file counts, where two operators have filed for one facility and year.",
            footer = "%nThe other operator's versions are kept as replaced.%n%nExample:%n"
                    + "  ventcheck casebook settle --entry 42 --reason \"New operator since July\"")
    static final class Settle extends CasebookWriteCommand {
        @Option(
                names = "--entry",
                paramLabel = "N",
                required = true,
                description = "The file's entry, as status shows it.")
        long entry;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why.")
        String reason = "";

        @Override
        CommitResult write(Casebook book, AuditStamp stamp) {
            return book.settle(entry, reason, stamp);
        }
    }

    @Command(
            name = "close",
            description = "Freeze a year's files, decisions, rules and report.",
            footer = "%nIt exits with 1 while an error is undecided, unless a reason is given.%n%nExample:%n"
                    + "  ventcheck casebook close 2024")
    static final class Close extends CasebookWriteCommand {
        @Parameters(paramLabel = "YEAR", description = "The reporting year.")
        int year;

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why it is closed with undecided errors.")
        @Nullable
        String reason;

        @Mixin
        GwpOption gwp = new GwpOption();

        @Override
        CommitResult write(Casebook book, AuditStamp stamp) {
            return book.withGwp(gwp.set).close(year, reason, StatusReport::freeze, stamp);
        }

        @Override
        int run(Casebook book) throws IOException {
            TerminalWriter out = streams.text();
            try {
                CommitResult result = write(book, auditOptions.toStamp());
                LogReport.added(result, out);
                out.paragraph(0, "File this hash outside the book. It shows later that nothing has been rewritten:");
                out.line(result.head(), TerminalWriter.Style.BOLD);
                out.flush();
                return ExitCode.OK;
            } catch (UnresolvedFindingsException e) {
                streams.say(e.getMessage() + ":");
                e.obstacles().forEach(obstacle -> streams.say("  " + obstacle));
                streams.say(ReportFormatters.heading(e.remedy()) + ".");
                return ExitCode.DOES_NOT_CONFORM;
            }
        }
    }

    @Command(
            name = "reopen",
            description = "Let a closed year be changed again. Its frozen report stays in the book.",
            footer = "%nExample:%n  ventcheck casebook reopen 2024 --reason \"The operator has appealed\"")
    static final class Reopen extends CasebookWriteCommand {
        @Parameters(paramLabel = "YEAR", description = "The reporting year.")
        int year;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why.")
        String reason = "";

        @Override
        CommitResult write(Casebook book, AuditStamp stamp) {
            return book.reopen(year, reason, stamp);
        }
    }
}
