package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.check.Checker;
import org.ventcheck.engine.HeapExhaustion;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Submission;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.version.SubmissionVersion;

/** Enters a delivery: the rules, then the register, the answers and the submissions, and last what they have changed. */
final class SubmissionImporter {
    private final Transaction transaction;
    private final Ledger ledger;
    private final StoredPackRepository rules;
    private final VersionRecorder versions;
    private final List<PendingVersion> pending = new ArrayList<>();
    private final List<Event.UnreadableFileReceived> unreadable = new ArrayList<>();
    private final List<InputFile> workbooks = new ArrayList<>();

    /** A readable file that has no entry yet. */
    private record PendingVersion(Event.StoredFileReference file, Identity facility, SubmissionVersion version) {}

    SubmissionImporter(Transaction transaction, StoredPackRepository rules) {
        this.transaction = transaction;
        this.ledger = transaction.ledger;
        this.rules = rules;
        this.versions = new VersionRecorder(transaction);
    }

    void receive(ImportRequest request) {
        changeRules(request);
        Checker checker = rules.checker(ledger);
        InputFile register = request.register();
        List<Event.RegisterEntry> registered =
                register == null ? List.of() : new ApprovalService(transaction).listNewEntries(register, checker);
        request.files().forEach(file -> classifyFile(file, checker));
        IntPredicate years = year -> registered.stream().anyMatch(each -> each.holdsIn(year))
                || pending.stream().anyMatch(file -> Math.abs(file.version().year() - year) <= 1);
        AnswerImporter answering = new AnswerImporter(transaction);
        for (InputFile workbook : workbooks) {
            List<Problem> faults = answering.enter(workbook);
            if (!faults.isEmpty()) {
                storeUnreadable(new IncomingFile(workbook), faults);
            }
        }
        Map<String, FindingCase> before = transaction.findings(transaction.openYears(years));
        if (register != null && !registered.isEmpty()) {
            transaction.add(new Event.DocumentReceived(new IncomingFile(register).keep(ledger), "register"));
            registered.forEach(transaction::add);
        }
        unreadable.forEach(transaction::add);
        List<Event.SubmissionReceived> entered = recordVersions();
        reportOpenItems(entered);
        transaction.reconcile(
                years,
                before,
                (facility, year) -> entered.stream()
                        .filter(file -> file.bearsOn(year, facility))
                        .reduce((earlier, later) -> later)
                        .map(file -> "with version " + file.version())
                        .orElse(entered.isEmpty() ? "with the register" : "beside newly received files"));
    }

    /** The old rules are not run, as they may be the very ones that cannot be. So only decided findings are followed. */
    private void changeRules(ImportRequest request) {
        Event.RulesSet chosen = rules.choose(ledger, request.method(), request.duties());
        if (ledger.rules().filter(chosen::equals).isEmpty()) {
            transaction.add(chosen);
            transaction.reconcile(year -> true, Map.of(), (facility, year) -> "under the new rules");
        } else {
            List<String> outdated = rules.listOutdatedPacks(chosen);
            if (!outdated.isEmpty()) {
                transaction.remarks.add("The book judges by its own copy of " + Names.list(outdated, "and")
                        + ", and this installation has another. To take that up, receive with --rules or --with.");
            }
        }
    }

    private void classifyFile(Supplier<InputFile> source, Checker checker) {
        IncomingFile incoming;
        try {
            incoming = new IncomingFile(source.get());
        } catch (BadInputException e) {
            transaction.problems.addAll(e.problems());
            return;
        }
        InputFile file = incoming.file();
        List<InputFile> answers = file.spareWorkbooks(AnswerWorkbookReader::isIn);
        workbooks.addAll(answers);
        if (!answers.isEmpty() && file.content() == null) {
            List<String> ignored = new ArrayList<>(file.zipped());
            answers.forEach(workbook -> ignored.remove(workbook.name()));
            ignored.forEach(name -> transaction.remarks.add(
                    name + " is neither a facility file nor an answer workbook, and was not recorded."));
            return;
        }
        Submission submission;
        try {
            // A pack may find a file unreadable only as it judges it, for lack of a section that it requires.
            SubmissionReader.ParsedSubmission read = SubmissionReader.read(file, checker.pack(), null);
            checker.assess(read);
            submission = read.submission();
        } catch (BadInputException e) {
            HeapExhaustion.throwIfReported(e.problems());
            classifyNonSubmission(incoming, e.problems());
            return;
        }
        Event.StoredFileReference reference = incoming.toReference();
        if (!isKnown(reference, submission.year(), file.name())) {
            transaction.requireOpen(submission.year(), file.name());
            incoming.keep(ledger);
            Identity facility = submission.facility();
            pending.add(new PendingVersion(
                    reference, facility, SubmissionVersion.of(facility, submission.year(), submission.revision())));
        }
    }

    private boolean isKnown(Event.StoredFileReference file, int year, String name) {
        for (EventEnvelope<Event.SubmissionReceived> each : versions.getReceipts(year)) {
            if (each.event().file().hasSameBytes(file) && ledger.holds(each)) {
                transaction.remarks.add(name + " is in the book already, as "
                        + each.event().path() + " (entry " + each.number() + ").");
                return true;
            }
        }
        if (pending.stream().anyMatch(each -> each.file().hasSameBytes(file))) {
            transaction.remarks.add(name + " is a copy of another of these files.");
            return true;
        }
        return false;
    }

    private void classifyNonSubmission(IncomingFile incoming, List<Problem> problems) {
        InputFile file = incoming.file();
        if (file.isRegister()) {
            // An operator must not be able to waive anything by sending one.
            transaction.problems.addAll(problems);
        } else if (AnswerWorkbookReader.isIn(file)) {
            workbooks.add(file);
        } else {
            storeUnreadable(incoming, problems);
        }
    }

    private void storeUnreadable(IncomingFile incoming, List<Problem> problems) {
        transaction.problems.addAll(problems);
        Event.UnreadableFileReceived entry = incoming.toUnreadable(problems);
        if (Stream.concat(
                        ledger.live(Event.UnreadableFileReceived.class).stream().map(EventEnvelope::event),
                        unreadable.stream())
                .noneMatch(each -> each.file().hasSameBytes(entry.file()))) {
            transaction.requireOpen(entry.year(), incoming.file().name());
            incoming.keep(ledger);
            unreadable.add(entry);
        }
    }

    /** Records lower revisions first, so that the version numbers follow the revisions. */
    private List<Event.SubmissionReceived> recordVersions() {
        pending.sort(Comparator.comparing(
                PendingVersion::version,
                Comparator.comparingInt(SubmissionVersion::year)
                        .thenComparing(version -> Identity.key(version.facility()))
                        .thenComparingInt(SubmissionVersion::revision)));
        List<Event.SubmissionReceived> entered = new ArrayList<>();
        pending.forEach(each -> entered.add(versions.record(each.file(), each.facility(), each.version())));
        return entered;
    }

    /** Adds a remark for each conflict, and for each unreadable file that a new file may be meant to correct. */
    private void reportOpenItems(List<Event.SubmissionReceived> entered) {
        entered.stream()
                .map(Event.SubmissionReceived::year)
                .distinct()
                .flatMap(year -> ledger.findConflicts(year).stream())
                .map(OperatorConflict::new)
                .forEach(conflict ->
                        transaction.remarks.add(conflict.describe() + "; " + OperatorConflict.REMEDY + "."));
        for (EventEnvelope<Event.UnreadableFileReceived> unreadableEntry : ledger.unreadable(any -> true)) {
            String name = unreadableEntry.event().file().name();
            if (ledger.added().stream()
                    .anyMatch(entry -> entry.event() instanceof Event.FileScoped added
                            && !(added instanceof Event.UnreadableFileReceived)
                            && added.file().name().equalsIgnoreCase(name))) {
                transaction.remarks.add(
                        "The unreadable " + name + " in entry " + unreadableEntry.number()
                                + " is still listed, as a name does not identify a file. Withdraw it if this file corrects it.");
            }
        }
    }
}
