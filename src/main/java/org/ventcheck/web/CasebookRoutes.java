package org.ventcheck.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.CommitResult;
import org.ventcheck.casebook.DecisionRequest;
import org.ventcheck.casebook.ImportRequest;
import org.ventcheck.casebook.ReplayResult;
import org.ventcheck.casebook.RuleTrust;
import org.ventcheck.casebook.UnresolvedFindingsException;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.CorruptCasebookException;
import org.ventcheck.casebook.store.EventStoreEntry;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.casebook.EventFormatter;
import org.ventcheck.report.casebook.LogReport;
import org.ventcheck.report.casebook.ReplayReport;
import org.ventcheck.report.casebook.StatusReport;

/** The queries and commands of the casebook's page. */
final class CasebookRoutes {
    final Casebook book;
    final CasebookViews views;
    private final Casebook forReplay;
    private final ReloadingPack pack;

    /** The workbench's own packs serve only to start a new book. */
    CasebookRoutes(Path file, boolean trusted, ReloadingPack pack) {
        this.book = new Casebook(file, trusted ? RuleTrust.ALL : RuleTrust.REMEMBERED);
        this.forReplay = trusted ? book : new Casebook(file, RuleTrust.INSTALLED);
        this.pack = pack;
        this.views = new CasebookViews(book);
        try {
            // A file that is no casebook is refused at the start, and not on the first page.
            book.isStarted();
        } catch (CorruptCasebookException e) {
            throw e.at(file);
        }
    }

    private record Outcome(String message, List<String> lines, List<String> remarks, List<Problem> errors) {}

    /** A route that writes to the book, and responds with the entries that it added. */
    Handler command(Function<CasebookForm, CommitResult> action) {
        return query(context -> {
            CommitResult result = action.apply(CasebookForm.read(context));
            List<String> lines = result.entries().stream()
                    .map(entry -> ReportFormatters.heading(EventFormatter.line(entry.event())))
                    .toList();
            context.json(new Outcome(LogReport.count(result), lines, result.remarks(), result.problems()));
        });
    }

    /** A page has fields where the command line has options, so an error's location is omitted unless it is a file. */
    Handler query(Handler handler) {
        return context -> {
            try {
                handler.handle(context);
            } catch (CorruptCasebookException e) {
                throw e.at(book.path());
            } catch (UnresolvedFindingsException e) {
                throw HttpErrors.create(409, String.valueOf(e.getMessage()), e.remedy());
            } catch (BadInputException e) {
                Problem first = e.problems().get(0);
                if (!first.location().file().contains(".")) {
                    throw HttpErrors.create(422, first.message(), first.remedy());
                }
                throw e;
            }
        };
    }

    CommitResult receiveFiles(CasebookForm form) {
        List<String> skipped = new ArrayList<>();
        List<Supplier<InputFile>> files = form.selectSubmissions(skipped::add);
        CommitResult result = files.isEmpty()
                ? new CommitResult(List.of(), List.of(), List.of(), "")
                : book.receive(createImportRequest(files, null), form.getSignature());
        skipped.addAll(result.remarks());
        return new CommitResult(result.entries(), skipped, result.problems(), result.head());
    }

    CommitResult receiveRegister(CasebookForm form) {
        return book.receive(createImportRequest(List.of(), form.findFirstFile()), form.getSignature());
    }

    private ImportRequest createImportRequest(List<Supplier<InputFile>> files, @Nullable InputFile register) {
        if (book.isStarted()) {
            return new ImportRequest(files, register, null, null);
        }
        Pack method = pack.checker().pack();
        return new ImportRequest(files, register, method.alone(), method.further());
    }

    CommitResult decide(CasebookForm form) {
        FindingState state = Stream.of(FindingState.values())
                .filter(each -> each.id().equals(form.getText("state")))
                .findFirst()
                .orElseThrow(() -> HttpErrors.create(422, "no decision is chosen", "choose one"));
        LocalDate due = state == FindingState.ASKED ? form.getDate("due") : null;
        return book.decide(
                new DecisionRequest(form.getTexts("key"), state, form.getText("reason"), due, form.getSeenEntry()),
                form.getSignature());
    }

    /** Marks the points of a letter as asked. */
    CommitResult markAsked(CasebookForm form) {
        AuditStamp stamp = form.getSignature();
        String number = form.getText("case");
        String reason = "Letter of " + stamp.on() + (number.isEmpty() ? "" : ", case " + number);
        return book.decide(
                new DecisionRequest(
                        form.getTexts("key"), FindingState.ASKED, reason, form.getDate("due"), form.getSeenEntry()),
                stamp);
    }

    CommitResult approve(CasebookForm form) {
        return book.approve(
                Stream.of("ref", "facility", "type", "source", "from", "until", "note")
                        .collect(Collectors.toMap(Function.identity(), form::getText)),
                form.getSignature());
    }

    CommitResult withdraw(CasebookForm form) {
        return book.withdraw(form.getNumber("entry"), form.getText("reason"), form.getSignature());
    }

    CommitResult closeYear(CasebookForm form) {
        if (book.read(ledger -> ledger.head().map(EventStoreEntry::number).orElse(0L)) > form.getSeenEntry()) {
            throw HttpErrors.create(
                    409,
                    "the book has changed since you looked, so the year was not closed",
                    "look again, and close it");
        }
        String reason = form.getText("reason");
        return book.close(form.getYear(), reason.isEmpty() ? null : reason, StatusReport::freeze, form.getSignature());
    }

    CommitResult settleConflict(CasebookForm form) {
        return book.settle(form.getNumber("entry"), form.getText("reason"), form.getSignature());
    }

    CommitResult reopenYear(CasebookForm form) {
        return book.reopen(form.getYear(), form.getText("reason"), form.getSignature());
    }

    void replay(Context context) {
        ReplayResult replay = forReplay.replay(CasebookForm.read(context).getYear(), StatusReport::freeze);
        List<String> lines = replay.mismatches().stream()
                .map(each -> each.what() + ": " + Objects.toString(each.frozen(), "(not there)") + " is now "
                        + Objects.toString(each.replayed(), "(not there)"))
                .toList();
        context.json(new Outcome(ReplayReport.headline(replay), lines, List.of(), List.of()));
    }

    void verify(Context context) {
        String head = CasebookForm.read(context).getText("head");
        String message = LogReport.verified(book.verify(head.isEmpty() ? null : head));
        context.json(new Outcome(message, List.of(), List.of(), List.of()));
    }
}
