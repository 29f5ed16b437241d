package org.ventcheck.casebook;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.CasebookDatabase;
import org.ventcheck.casebook.store.CorruptCasebookException;
import org.ventcheck.casebook.store.EventStore;
import org.ventcheck.check.Checker;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.BadInputException;

/**
 * The regulator's record. Each method is one transaction, so several programs and threads may use one book at once.
 *
 * <p>Any of them throws {@link BadInputException} for what the user can put right, and {@link CorruptCasebookException} if
 * the book is not as it was written. Nothing is recorded then.
 */
public final class Casebook {
    private final CasebookDatabase file;
    private final StoredPackRepository rules;
    private final CasebookEvaluator evaluator;

    public Casebook(Path path, RuleTrust trust) {
        this.file = new CasebookDatabase(path);
        this.rules = new StoredPackRepository(trust, file.location());
        this.evaluator = new CasebookEvaluator(rules, null);
    }

    private Casebook(Casebook book, @Nullable String gwp) {
        this.file = book.file;
        this.rules = book.rules;
        this.evaluator = book.evaluator.withGwp(gwp);
    }

    /** Returns a view of this book whose {@link #status} and {@link #close} use the warming potentials {@code set}. */
    public Casebook withGwp(@Nullable String set) {
        return new Casebook(this, set);
    }

    public Path path() {
        return file.path();
    }

    /** Whether anything has been received. */
    public boolean isStarted() {
        return file.exists() && read(ledger -> ledger.head().isPresent());
    }

    /** Looks at the entries. */
    public <T> T read(Function<Ledger, T> query) {
        return file.read(store -> query.apply(new Ledger(store)));
    }

    private Function<EventStore, CommitResult> createTransaction(AuditStamp stamp, Consumer<Transaction> change) {
        return store -> {
            Transaction transaction = new Transaction(new Ledger(store), evaluator, stamp);
            change.accept(transaction);
            return transaction.toCommitResult();
        };
    }

    /** Makes the book if there is none. */
    public CommitResult receive(ImportRequest request, AuditStamp stamp) {
        return file.startOrWrite(
                createTransaction(stamp, transaction -> new SubmissionImporter(transaction, rules).receive(request)));
    }

    public CommitResult decide(DecisionRequest request, AuditStamp stamp) {
        return file.write(createTransaction(stamp, transaction -> new DecisionService(transaction).decide(request)));
    }

    /** Grants an approval, given by the keys that a register has for it. */
    public CommitResult approve(Map<String, String> terms, AuditStamp stamp) {
        return file.write(createTransaction(
                stamp,
                transaction -> new ApprovalService(transaction).approve(terms, rules.checker(transaction.ledger))));
    }

    /** Takes back an approval. The facility is needed only if several have the reference. */
    public CommitResult withdraw(String ref, @Nullable String facility, String reason, AuditStamp stamp) {
        return file.write(createTransaction(
                stamp, transaction -> new ApprovalService(transaction).withdraw(ref, facility, reason)));
    }

    /** Takes back the file, approval or standing waiver of an entry. */
    public CommitResult withdraw(long entry, String reason, AuditStamp stamp) {
        return file.write(
                createTransaction(stamp, transaction -> new ApprovalService(transaction).withdraw(entry, reason)));
    }

    /** Settles a conflict between operators, so that the version in {@code entry} counts. */
    public CommitResult settle(long entry, String reason, AuditStamp stamp) {
        return file.write(
                createTransaction(stamp, transaction -> new VersionRecorder(transaction).settle(entry, reason)));
    }

    /**
     * Freezes a year.
     *
     * @throws UnresolvedFindingsException if operators conflict, or an error is undecided and {@code reason} is null
     */
    public CommitResult close(int year, @Nullable String reason, SnapshotSerializer serializer, AuditStamp stamp) {
        return file.write(createTransaction(
                stamp, transaction -> new YearClosureService(transaction).close(year, reason, serializer)));
    }

    public CommitResult reopen(int year, String reason, AuditStamp stamp) {
        return file.write(
                createTransaction(stamp, transaction -> new YearClosureService(transaction).reopen(year, reason)));
    }

    /** Where the work stands. Null asks for every year, or every facility. */
    public CasebookStatus status(@Nullable Integer year, @Nullable String facility, LocalDate today) {
        return read(ledger -> new StatusReader(ledger, evaluator).read(year, facility, today));
    }

    /** Calculates a closed year again from the entries before its closing. */
    public ReplayResult replay(int year, SnapshotSerializer serializer) {
        return read(ledger -> {
            EventEnvelope<Event.YearClosed> closing = YearClosureService.closing(ledger, year);
            CasebookStatus replayed = new StatusReader(
                            ledger.before(closing),
                            evaluator.withGwp(closing.event().gwp()))
                    .read(year, null, closing.on());
            return ReportComparison.of(
                    closing,
                    YearClosureService.readFrozenJson(ledger, closing),
                    serializer.render(replayed, SnapshotSerializer.JSON));
        });
    }

    /** Every entry, the earliest first. */
    public List<EventEnvelope<? extends Event>> log() {
        return read(Casebook::log);
    }

    private static List<EventEnvelope<? extends Event>> log(Ledger ledger) {
        return ledger.chain().all().stream()
                .<EventEnvelope<? extends Event>>map(Ledger::read)
                .toList();
    }

    /** Checks all of the book, and that its chain still holds a hash that was filed elsewhere, if one is given. */
    public IntegrityCheckResult verify(@Nullable String filedHead) {
        return file.read(store -> IntegrityCheckResult.of(store, filedHead));
    }

    /** Hands over the book's files, and gives the log as it was at that moment. */
    public List<EventEnvelope<? extends Event>> export(BiConsumer<String, byte[]> sink) {
        return read(ledger -> {
            new CasebookExporter(ledger, rules, sink).write();
            return log(ledger);
        });
    }

    /** One version by its entry, with its working, judged alone by the rules and decisions of its year. */
    public LoadedVersion check(long entry) {
        return read(ledger -> {
            Event.SubmissionReceived version = ledger.getVersion(entry);
            EventEnvelope<Event.YearClosed> closing = ledger.closed().get(version.year());
            return new LoadedVersion(
                    evaluator
                            .withGwp(closing == null ? null : closing.event().gwp())
                            .checker(ledger.governing(version.year()), List.of(version.year())),
                    // The file is read after this transaction has ended.
                    ledger.openFile(version, sha256 -> new ByteArrayInputStream(file.read(store -> store.file(sha256))))
                            .withReadingVersion(ledger.getReadingVersion(version.year())));
        });
    }

    /** A stored version, with the rules that judge it. */
    public record LoadedVersion(Checker checker, InputFile file) {}
}
