package org.ventcheck.casebook;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.check.FindingResult;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.ReadingVersion;

/** Closes and reopens years. */
final class YearClosureService {
    private final Transaction transaction;
    private final Ledger ledger;

    YearClosureService(Transaction transaction) {
        this.transaction = transaction;
        this.ledger = transaction.ledger;
    }

    void close(int year, @Nullable String reason, SnapshotSerializer serializer) {
        Location location = Location.wholeFile(String.valueOf(year));
        if (ledger.closed().containsKey(year)) {
            throw new BadInputException(location, "this year is closed already", "reopen it to change it");
        }
        if (ledger.current(year).isEmpty()) {
            throw new BadInputException(location, "the book has no submission for this year", "check the year");
        }
        String storedReason = reason == null ? null : Transaction.normalizeReason(reason);
        CasebookStatus status =
                new StatusReader(ledger, transaction.evaluator).read(year, null, transaction.stamp.on());
        if (!status.conflicts().isEmpty()) {
            throw new UnresolvedFindingsException(
                    year,
                    "a conflict between operators is not settled",
                    status.conflicts().stream().map(OperatorConflict::describe).toList(),
                    OperatorConflict.REMEDY);
        }
        List<String> obstacles = listObstacles(status, year);
        if (storedReason == null && !obstacles.isEmpty()) {
            throw new UnresolvedFindingsException(
                    year,
                    "these errors are neither corrected, accepted nor rejected",
                    obstacles,
                    "decide them, or give a reason to close the year");
        }
        status.notFiled().stream()
                .map(missing -> missing.last().facility() + " has not filed for " + year + ".")
                .distinct()
                .forEach(transaction.remarks::add);
        status.unreadable()
                .forEach(file -> transaction.remarks.add(
                        file.event().file().name() + " could not be read, and is in no figure."));
        Map<String, String> reports = new TreeMap<>();
        SnapshotSerializer.FILE_NAMES.forEach(
                name -> reports.put(name, ledger.chain().keep(serializer.render(status, name))));
        transaction.add(new Event.YearClosed(
                year,
                ledger.rules().orElseThrow().label(),
                storedReason,
                status.unsettledErrors().stream()
                        .map(FindingCase::key)
                        .distinct()
                        .toList(),
                reports,
                transaction.evaluator.gwp() == null
                        ? null
                        : status.fleet().basis().gwp(),
                ReadingVersion.CURRENT));
    }

    /** A version that the rules cannot read would drop out of the year's totals, so it counts as an error. */
    private List<String> listObstacles(CasebookStatus status, int year) {
        Set<String> obstacles = new LinkedHashSet<>();
        for (FindingCase each : status.unsettledErrors()) {
            FindingResult finding = each.finding();
            String subject = String.join(", ", each.receipt().event().facility(), finding.id(), finding.subject());
            obstacles.add(each.key() + "  " + subject + ": " + each.state().id());
        }
        List<EventEnvelope<Event.SubmissionReceived>> unjudged = new ArrayList<>(ledger.current(year));
        status.cases().forEach(each -> unjudged.remove(each.receipt()));
        unjudged.forEach(file -> obstacles.add(file.event().path() + " cannot be read by the rules in force"));
        return List.copyOf(obstacles);
    }

    /** The year is then judged by the rules and approvals in force, which may be others than it was closed with. */
    void reopen(int year, String reason) {
        EventEnvelope<Event.YearClosed> closing = closing(ledger, year);
        if (!ledger.before(closing).rules().equals(ledger.rules())) {
            transaction.remarks.add(
                    "The rules have changed since " + year + " was closed, and the new ones now judge it.");
        }
        transaction.add(new Event.YearReopened(year, Transaction.normalizeReason(reason)));
        transaction.reconcile(each -> each == year, Map.of(), (facility, any) -> "when the year was reopened");
    }

    /**
     * The closing in force.
     *
     * @throws BadInputException if the year is open
     */
    static EventEnvelope<Event.YearClosed> closing(Ledger ledger, int year) {
        NavigableMap<Integer, EventEnvelope<Event.YearClosed>> closed = ledger.closed();
        if (!closed.containsKey(year)) {
            String years = closed.keySet().stream().map(String::valueOf).collect(Collectors.joining(", "));
            throw new BadInputException(
                    String.valueOf(year),
                    "this year is not closed",
                    years.isEmpty() ? "no year is" : "the closed years are " + years);
        }
        return closed.get(year);
    }

    static byte[] readFrozenJson(Ledger ledger, EventEnvelope<Event.YearClosed> closing) {
        return ledger.chain().file(closing.event().reports().getOrDefault(SnapshotSerializer.JSON, ""));
    }

    /** Whether the frozen report has a finding with this key. */
    static boolean containsFindingKey(Ledger ledger, EventEnvelope<Event.YearClosed> closing, String key) {
        return new String(readFrozenJson(ledger, closing), StandardCharsets.UTF_8).contains("\"key\": \"" + key + "\"");
    }
}
