package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.ledger.Supersessions;
import org.ventcheck.facility.Identity;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.version.SubmissionVersion;
import org.ventcheck.version.VersionPolicy;

/** Records which version counts: by {@link VersionPolicy} at receipt, and by an officer's settlement in a conflict. */
final class VersionRecorder {
    private static final int MAX_DIRECTORY_ID_LENGTH = 60;

    private final Transaction transaction;
    private final Ledger ledger;
    private final Supersessions recorded;
    /** The number of the last entry before this delivery's files. */
    private final long previousHead;

    private final Map<Integer, List<EventEnvelope<Event.SubmissionReceived>>> receiptsByYear = new HashMap<>();

    VersionRecorder(Transaction transaction) {
        this.transaction = transaction;
        this.ledger = transaction.ledger;
        this.recorded = ledger.getSupersessions();
        this.previousHead = ledger.getHeadNumber();
    }

    /** Returns every version of {@code year}, the withdrawn ones included. */
    List<EventEnvelope<Event.SubmissionReceived>> getReceipts(int year) {
        return receiptsByYear.computeIfAbsent(
                year, any -> new ArrayList<>(ledger.ever(Event.SubmissionReceived.class, year)));
    }

    /** Appends the entry of a readable file. */
    Event.SubmissionReceived record(Event.StoredFileReference file, Identity facility, SubmissionVersion version) {
        List<EventEnvelope<Event.SubmissionReceived>> receipts = getReceipts(version.year());
        List<EventEnvelope<Event.SubmissionReceived>> earlier = receipts.stream()
                .filter(each ->
                        VersionPolicy.isSameSubmission(version, each.event().toVersion()))
                .toList();
        List<EventEnvelope<Event.SubmissionReceived>> live =
                earlier.stream().filter(ledger::holds).toList();
        List<Long> supersedes = findSuperseded(version, live);
        int versionNumber = assignVersionNumber(version, earlier);
        Event.SubmissionReceived event = new Event.SubmissionReceived(
                file,
                allocateDirectory(version, versionNumber, receipts),
                facility.id(),
                facility.name(),
                facility.operator(),
                version.year(),
                facility.fields().names(),
                version.revision(),
                versionNumber,
                supersedes,
                live.stream()
                        .filter(each -> VersionPolicy.supersedes(each.event().toVersion(), version, false))
                        .map(EventEnvelope::number)
                        .filter(number -> !supersedes.contains(number))
                        .toList());
        receipts.add(transaction.add(event));
        return event;
    }

    /** A version also supersedes what its predecessors do, so that a settlement holds for the next revision. */
    private List<Long> findSuperseded(SubmissionVersion version, List<EventEnvelope<Event.SubmissionReceived>> live) {
        List<EventEnvelope<Event.SubmissionReceived>> predecessors = live.stream()
                .filter(each ->
                        VersionPolicy.supersedes(version, each.event().toVersion(), isFromEarlierDelivery(each)))
                .toList();
        return Stream.concat(
                        live.stream()
                                .filter(each -> predecessors.stream()
                                        .anyMatch(other -> other.equals(each) || recorded.supersedes(other, each))),
                        ledger.live(Event.UnreadableFileReceived.class, version.year()).stream()
                                .filter(each -> VersionPolicy.supersedes(
                                        version, each.event().toVersion(), isFromEarlierDelivery(each))))
                .map(EventEnvelope::number)
                .toList();
    }

    private boolean isFromEarlierDelivery(EventEnvelope<?> entry) {
        return entry.number() <= previousHead;
    }

    /** Duplicates in one delivery share a number. */
    private int assignVersionNumber(SubmissionVersion version, List<EventEnvelope<Event.SubmissionReceived>> earlier) {
        int highest = 0;
        for (EventEnvelope<Event.SubmissionReceived> each : earlier) {
            if (!isFromEarlierDelivery(each) && each.event().revision() == version.revision()) {
                return each.event().version();
            }
            highest = Math.max(highest, each.event().version());
        }
        return highest + 1;
    }

    /** Returns a directory name that none of {@code receipts} has, and that every file system allows. */
    private static String allocateDirectory(
            SubmissionVersion version, int versionNumber, List<EventEnvelope<Event.SubmissionReceived>> receipts) {
        String id = Identity.key(version.facility()).replaceAll("[^a-z0-9-]", "_");
        String base = version.year() + "/" + id.substring(0, Math.min(id.length(), MAX_DIRECTORY_ID_LENGTH)) + "-v"
                + versionNumber;
        Set<String> used = receipts.stream().map(each -> each.event().folder()).collect(Collectors.toSet());
        String directory = base;
        for (int suffix = 2; used.contains(directory); suffix++) {
            directory = base + "." + suffix;
        }
        return directory;
    }

    /** Lets the version in {@code entryNumber} supersede every version that conflicts with it. */
    void settle(long entryNumber, String reason) {
        Event.SubmissionReceived chosen = ledger.getVersion(entryNumber);
        int year = chosen.year();
        transaction.requireOpen(year, "entry " + entryNumber);
        if (ledger.findConflicts(year).stream().flatMap(List::stream).noneMatch(each -> each.number() == entryNumber)) {
            throw new BadInputException(
                    "entry " + entryNumber,
                    "this version is in no conflict between operators, so nothing was recorded",
                    "choose one of the entries that the casebook's status lists under conflicts");
        }
        Event.ConflictSettled settlement = new Event.ConflictSettled(
                entryNumber,
                chosen.facility(),
                year,
                String.valueOf(chosen.operator()),
                ledger.live(Event.SubmissionReceived.class, year).stream()
                        .filter(each -> chosen.conflictsWith(each.event()))
                        .map(EventEnvelope::number)
                        .toList(),
                Transaction.normalizeReason(reason));
        transaction.applyChange(
                each -> Math.abs(each - year) <= 1,
                () -> transaction.add(settlement),
                (facility, any) -> "with the settlement for entry " + entryNumber);
    }
}
